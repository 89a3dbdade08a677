// "Allow in policy" for the kind of a value, so that the next document keeps its own.
import { detach, memoPerPolicy } from '../text/memo';
import type { Finding } from '../judge/finding';
import { garblingOf } from '../judge/html/garbled-values';
import { buildPolicy } from '../policy/build';
import type { PolicySources } from '../policy/sources';
import { allowInPolicy } from './allow';
import { allowByModernCss } from './modern-css';
import { needsOf, onlyOf, type Allowed } from './needs';
import { whyNotAttribute } from './one-click';
import { proposeAnyStyle, proposeAttributeKind } from './proposals/attribute';
import { proposeCharacters } from './proposals/characters';
import { proposeDeclarationKinds, proposeMediaKinds } from './proposals/css';
import { proposeFamily } from './proposals/family';
import { isProved, type Proposal } from './proposals/proof';
import { proposeSelectorKind } from './proposals/selector';

/** An editor asks at every move of the cursor. */
const answersOf = memoPerPolicy<readonly Proposal[]>();

/** Edits that keep what a finding loses and others of its kind, the narrowest first. */
export function allowKindInPolicy(sources: PolicySources, finding: Finding): readonly Allowed[] {
  if (garblingOf(finding)) return [];
  if (finding.code === 'css-not-parsed') return allowUnreadKind(sources, finding);
  const answers = answersOf(sources);
  const key = detach(JSON.stringify([finding.code, finding.subject]));
  const proved =
    answers.get(key) ??
    propose(sources, finding).flatMap((proposal) =>
      proposal && isProved(sources, proposal) ? proposal : [],
    );
  answers.set(key, proved);
  return proved;
}

function allowUnreadKind(sources: PolicySources, { subject }: Finding): Allowed[] {
  const allowance = allowByModernCss(sources, subject, {
    exact: allowInPolicy,
    general: (edited, loss) => allowKindInPolicy(edited, loss)[0],
  });
  return allowance && !('refusal' in allowance) ? [allowance] : [];
}

function propose(sources: PolicySources, finding: Finding): (Proposal | undefined)[] {
  const { code, subject } = finding;
  const policy = buildPolicy(sources);
  const needs = needsOf(policy, finding);
  if ('refusal' in needs || code === 'java-would-throw') return [];
  const [need] = needs;
  if (need?.of === 'attribute' && !whyNotAttribute(policy, need))
    return [proposeCharacters, proposeAttributeKind, proposeAnyStyle, proposeFamily].map((each) =>
      each(sources, need),
    );
  if (need?.of === 'selector' && subject.kind === 'css-selector')
    return [proposeSelectorKind(sources, need, subject)];
  const values = onlyOf(needs, 'property');
  if (subject.kind === 'css-declaration') return [proposeDeclarationKinds(sources, values, subject)];
  return subject.kind === 'css-media' ? [proposeMediaKinds(sources, values, subject)] : [];
}

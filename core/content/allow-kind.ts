// "Allow in policy" for the kind of a value, so that the next document keeps its own.
import { detach, memoPerPolicy } from '../text/memo';
import type { Finding } from '../judge/finding';
import { garblingOf } from '../judge/html/garbled-values';
import { buildPolicy } from '../policy/build';
import type { PolicySources } from '../policy/sources';
import { allowInPolicy } from './allow';
import type { Allowed } from './allow/allowance';
import { whyNotAttribute } from './allow/attribute';
import { proposeAnyStyle, proposeAttributeKind } from './allow/general/attribute';
import { proposeCharacters } from './allow/general/characters';
import { proposeDeclarationKinds, proposeMediaKinds } from './allow/general/css';
import { proposeFamily } from './allow/general/family';
import { isProved, type Proposal } from './allow/general/proof';
import { proposeSelectorKind } from './allow/general/selector';
import { allowByModernCss } from './allow/modern-css';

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

function propose(sources: PolicySources, { code, subject }: Finding): (Proposal | undefined)[] {
  switch (code) {
    case 'tag-truncated':
    case 'attribute-not-allowed':
    case 'attribute-value-not-allowed':
      if (subject.kind !== 'attribute' || whyNotAttribute(buildPolicy(sources), subject)) return [];
      return [proposeCharacters, proposeAttributeKind, proposeAnyStyle, proposeFamily].map((each) =>
        each(sources, subject),
      );
    case 'css-property-not-allowed':
    case 'css-value-not-allowed':
      return subject.kind === 'css-declaration' ? [proposeDeclarationKinds(sources, subject)] : [];
    case 'css-media-not-allowed':
      return subject.kind === 'css-media' ? [proposeMediaKinds(sources, subject)] : [];
    case 'css-selector-not-allowed':
      return subject.kind === 'css-selector' ? [proposeSelectorKind(sources, subject)] : [];
    default:
      return [];
  }
}

import type { PolicySources } from '../../policy/sources';
import { escapeRegexp } from '../../regexp/escape';
import { excerpt } from '../../text/quote';
import { isOfKind, kind, type ValueKind } from '../kinds/kind';
import type { SelectorNeed, SubjectOf } from '../needs';
import { planFix } from '../one-click';
import { inStyle, type Proposal } from './proof';

const { raw } = String;

const NAME = raw`[\p{L}\p{N}_-]+`;

/** Each is named after the regexp that it is added to. */
const KINDS = [
  kind('cssElementSelector', 'any element', raw`[a-z][a-z0-9-]*|\*`, 'h2', 'td'),
  kind(
    'cssElementSelector',
    ':before, :after and their like',
    ':(?:before|after|first-line|first-letter)',
    ':after',
  ),
  kind('cssClassSelector', 'any class', raw`\.${NAME}`, '.Note_2-b'),
  kind('cssIDSelector', 'any id', `#${NAME}`, '#Note_2-b'),
  kind('cssPseudoElementSelector', 'any pseudo-class', ':[a-z][a-z-]*', ':first-child'),
  kind('cssPseudoElementSelector', 'any pseudo-element', '::[a-z][a-z-]*', '::marker'),
  kind(
    'cssPseudoElementSelector',
    'any :nth-…()',
    raw`:nth-[a-z-]+\((?:[\dn +-]+|odd|even)\)`,
    ':nth-of-type(2n+1)',
  ),
];

/** One attribute at a time, since a selector can read what it tests. */
function attributeKinds(tested: string): ValueKind[] {
  const [, name, operator = ''] = /^\[([a-z][a-z\d-]*)([~|^$*]?=)/.exec(tested) ?? [];
  if (!name) return [kind('cssAttributeSelector', 'any [name]', raw`\[[a-z][\w-]*\]`, '[data-open]')];
  const pattern = raw`\[${name}${escapeRegexp(operator)}"[\p{L}\p{N} _.:/#%-]*"\]`;
  return [
    kind(
      'cssAttributeSelector',
      `any [${excerpt(name)}${operator}"…"]`,
      pattern,
      `[${name}${operator}"note-2"]`,
    ),
  ];
}

export function proposeSelectorKind(
  sources: PolicySources,
  need: SelectorNeed,
  subject: SubjectOf<'css-selector'>,
): Proposal | undefined {
  const { name, value } = need;
  const found = [...KINDS, ...attributeKinds(value)].find(
    (each) => each.name === name && isOfKind(each, value),
  );
  const plan = found && planFix(sources, [{ ...need, pattern: found.pattern }]);
  if (!found || !plan || 'refusal' in plan) return undefined;
  const withSelector = (selector: string): string => inStyle(`${selector}{color:red}`);
  // With the element that the author gave it, since the policy may refuse `*`.
  const element = /^[a-z]/.test(found.samples[0] ?? '')
    ? ''
    : (/^[a-z]\w*/i.exec(subject.selector)?.[0] ?? '');
  return {
    allows: `${found.opens} in selectors`,
    edits: plan.edits(),
    probe: {
      html: withSelector(element + value),
      relatives: found.samples.map((sample) => withSelector(element + sample)),
      isFault: (finding) => finding.subject.kind === 'css-selector',
    },
  };
}

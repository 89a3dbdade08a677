import type { PolicySources } from '../../../policy/sources';
import { escapeRegexp } from '../../../regexp/escape';
import { excerpt } from '../../../text/quote';
import { isOfKind, kind, type ValueKind } from '../../value-kinds/kind';
import { widenSelectorRegexp, type Selector } from '../selector';
import type { Proposal } from './proof';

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

export function proposeSelectorKind(sources: PolicySources, subject: Selector): Proposal | undefined {
  const { tested = '', regexp } = subject;
  const found = [...KINDS, ...attributeKinds(tested)].find(
    (each) => each.name === regexp && isOfKind(each, tested),
  );
  const edits = found && widenSelectorRegexp(sources, subject, found.pattern);
  if (!found || !edits || 'refusal' in edits) return undefined;
  const inStyle = (selector: string): string => `<style>${selector}{color:red}</style>`;
  // With the element that the author gave it, since the policy may refuse `*`.
  const element = /^[a-z]/.test(found.samples[0] ?? '')
    ? ''
    : (/^[a-z]\w*/i.exec(subject.selector)?.[0] ?? '');
  return {
    allows: `${found.opens} in selectors`,
    edits,
    probe: {
      html: inStyle(element + tested),
      relatives: found.samples.map((sample) => inStyle(element + sample)),
      isFault: (finding) => finding.subject.kind === 'css-selector',
    },
  };
}

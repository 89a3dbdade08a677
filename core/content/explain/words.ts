import type { Subject } from '../../judge/finding';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { listInWords } from '../../text/quote';
import type { Place } from '../../text/span';
import type { Style } from './styles';

export interface ExplainContext {
  readonly policy: Policy;
  readonly sources: PolicySources;
  /** What users call the policy: its file's name. */
  readonly policyName: string;
  readonly style: Style;
}

const MOST_LISTED = 12;

export function listNames({ style }: ExplainContext, names: Iterable<string>, conjunction = 'and'): string {
  const all = [...names];
  const listed = all.slice(0, MOST_LISTED).map((name) => style.code(name === '' ? '""' : name));
  if (all.length > MOST_LISTED) listed.push(`${all.length - MOST_LISTED} more`);
  return listInWords(listed, conjunction);
}

export function nameSubject({ style }: ExplainContext, subject: Subject): string {
  switch (subject.kind) {
    case 'tag':
      return style.code(`<${subject.tag}>`);
    case 'attribute':
      return `${style.code(subject.attribute)} on ${style.code(`<${subject.tag}>`)}`;
    case 'css-declaration':
      return style.code(subject.property);
    case 'css-selector':
      return style.code(subject.selector);
    case 'css-media':
      return style.code(`@media ${subject.query}`);
    case 'css-import':
      return style.code('@import');
    case 'other':
      return style.text(subject.name);
  }
}

/** Who decided: the rule's file and line, the policy unless that says it already, and the mode. */
export function citePolicy({ policy, policyName, style }: ExplainContext, rule: Place | undefined): string {
  const parts = [
    ...(rule?.file === policy.file ? [] : [`Policy ${style.code(policyName)}`]),
    ...(rule ? [`Rule at ${style.place(rule)}`] : []),
    `${style.code(policy.mode)} mode`,
  ];
  return parts.join(' · ');
}

import type { OnInvalid, ValueRule } from '../policy/model';
import { listInWords } from '../text/quote';

/** What becomes of an element whose attribute is refused. */
export const REFUSAL_OUTCOMES: Readonly<Record<OnInvalid, string>> = {
  removeAttribute: 'the attribute goes',
  removeTag: 'the whole element goes',
  filterTag: 'the tag goes and its content stays',
  encodeTag: 'the tag is written as text',
};

/** What a rule accepts, as a phrase. `show` sets a literal, a name or a pattern apart from the words around it. */
export function describeValues(
  rule: ValueRule & { readonly shorthands?: readonly string[] },
  show: (text: string) => string,
): string {
  const ways = [
    ...[...rule.literals].map((literal) => show(literal)),
    ...rule.regexps.map(({ name, pattern }) => `a match of ${show(name ?? pattern.source)}`),
    ...(rule.shorthands ?? []).map((name) => `a value of ${show(name)}`),
  ];
  return listInWords(ways, 'or') || 'nothing';
}

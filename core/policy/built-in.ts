import { words } from '../text/words';
import { PSEUDO_EXCLUSIONS, type Traits } from './traits';

/** What every release does for a policy that has no `allowed-empty-tags`. */
export const BUILT_IN_EMPTY_TAGS = words(`
  a applet base basefont br col embed frame hr iframe img input link meta object param script textarea`);

/** What every release that knows the section does for a policy that has no `require-closing-tags`. */
export const BUILT_IN_CLOSING_TAGS = words('iframe link script');

/** The common regexps that judge the parts of a CSS selector. Each may have an `…Exclusion` twin. */
export const SELECTOR_REGEXPS = ['Element', 'Class', 'ID', 'PseudoElement', 'Attribute'].map(
  (part) => `css${part}Selector`,
);

export const EXCLUSION_REGEXPS = SELECTOR_REGEXPS.map((name) => name.replace('Selector', 'Exclusion'));

export const isPseudoExclusion = (name: string): boolean => PSEUDO_EXCLUSIONS.some((each) => each === name);

/** Without one of these, the server throws on some stylesheet. */
export function selectorRegexpsNeededBy({ optionalExclusions, pseudoExclusion }: Traits): string[] {
  const exclusions = EXCLUSION_REGEXPS.map((name) => (isPseudoExclusion(name) ? pseudoExclusion : name));
  return [...SELECTOR_REGEXPS, ...(optionalExclusions ? [] : exclusions)];
}

/** Common regexps that some release looks up by name, so that they need no reference. */
export const IMPLICIT_REGEXPS: ReadonlySet<string> = new Set([
  ...SELECTOR_REGEXPS,
  ...EXCLUSION_REGEXPS,
  ...PSEUDO_EXCLUSIONS,
  'onsiteURL',
  'offsiteURL',
]);

/** Their next sibling or their parent's end closes them, so that a browser reads `<td/>` as it is meant. */
export const CLOSED_BY_WHAT_FOLLOWS = words('head td th tr li dt dd option colgroup thead tbody tfoot');

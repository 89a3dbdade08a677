import { scanContextOf } from '../../../../core/engines';
import { scanStyleAttribute, scanStylesheet } from '../../../../core/judge/css';
import type { Mode } from '../../../../core/mode';
import type { Policy } from '../../../../core/policy/model';
import { literalList, policyOf, type PolicyParts } from '../../../support/policies';

export const regexpList = (pattern: string) => `<regexp-list><regexp value="${pattern}"/></regexp-list>`;
export const property = (name: string, lists = regexpList('.*')) =>
  `<property name="${name}">${lists}</property>`;
export const shorthandList = (names: string) =>
  `<shorthand-list>${names.replace(/\S+/g, '<shorthand name="$&"/>')}</shorthand-list>`;

/** All ten selector regexps: anything without "bad" passes, unless `changes` replaces or (with null) omits one. */
export function selectorRegexps(changes: Record<string, string | null> = {}): string {
  const regexps = ['Element', 'Class', 'ID', 'PseudoElement', 'Attribute'].flatMap((kind) => [
    [`css${kind}Selector`, '.*'],
    [`css${kind}Exclusion`, '.*bad.*'],
  ]);
  return Object.entries({ ...Object.fromEntries(regexps), ...changes })
    .map(([name, value]) => (value === null ? '' : `<regexp name="${name}" value="${value}"/>`))
    .join('');
}

/** The properties `a`, `b`, `c` and `-x` take anything, and `n` only "ok". So do media types and the feature `x`. */
export const OPEN_CSS = {
  regexps: selectorRegexps(),
  css:
    ['a', 'b', 'c', '-x', '_mediatype', '_mediafeature_x'].map((name) => property(name)).join('') +
    property('n', literalList('ok')),
} satisfies PolicyParts;

export const openPolicyIn = (mode: Mode) => policyOf(OPEN_CSS, mode);

export const inAttribute = (policy: Policy, css: string, wantsDetails = false) =>
  scanStyleAttribute(css, scanContextOf(policy, { wantsDetails }));

export const inStylesheet = (policy: Policy, css: string, wantsDetails = false) =>
  scanStylesheet(css, scanContextOf(policy, { wantsDetails }));

/** A clean stylesheet without its layout. */
export const oneLine = (css: string) => css.replace(/[\n\t]/g, '');

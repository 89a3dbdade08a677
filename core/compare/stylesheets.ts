// The common regexps that the scanner looks up by name: those for selectors, and those for imports.
import { scanContextOf } from '../engines';
import { scanStylesheet } from '../judge/css';
import { acceptsImportUrl, importUrlRegexps } from '../judge/css/imports';
import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../policy/built-in';
import type { Policy, RegexpRule } from '../policy/model';
import { compileRegexp } from '../regexp/compile';
import { findDifference } from '../regexp/examples';
import type { JavaRegexp } from '../regexp/types';
import type { Example, PolicyChange } from './change';
import { compareValues, losesOnly, type Side } from './values';

/** How each kind of selector part is tested, in the order of `SELECTOR_REGEXPS`. */
const PART_SHAPES = [
  String.raw`\*|[a-z][-\w]*`,
  String.raw`\.[a-z][-\w]*`,
  String.raw`#[a-z][-\w]*`,
  String.raw`:[a-z][-\w]*`,
  String.raw`\[[a-z][-\w]*(?:[~|]?="[^"\\]*")?\]`,
].map((source) => compileRegexp(source));

/** Under `modernCss`, the last two kinds take more forms. */
const MODERN_PART_SHAPES = [
  ...PART_SHAPES.slice(0, -2),
  compileRegexp(String.raw`::?[a-z][-\w]*(?:\(\w+\))?`),
  compileRegexp(String.raw`\[[a-z][-\w]*(?:[~|^$*]?="[^"\\]*")?\]`),
];

interface PartRules {
  readonly policy: Policy;
  readonly selector: JavaRegexp | undefined;
  readonly exclusion: JavaRegexp | undefined;
}

/** A selector that `keeping` lets through and `losing` does not. With either regexp missing, none passes. */
function findSelector(keeping: PartRules, losing: PartRules, shape?: JavaRegexp): Example | undefined {
  const { selector, exclusion } = keeping;
  if (!selector || !exclusion) return undefined;
  const passes = (policy: Policy, value: string): boolean =>
    scanStylesheet(`${value} {}`, scanContextOf(policy)).findings.length === 0;
  const confirm = (value: string): boolean => passes(keeping.policy, value) && !passes(losing.policy, value);
  const taken = losing.selector && losing.exclusion ? [losing.selector] : [];
  const value =
    findDifference([selector], [exclusion, ...taken], { shape, confirm }) ??
    (losing.exclusion && findDifference([losing.exclusion], [exclusion], { shape, confirm }));
  if (value === undefined) return undefined;
  const html = `<style>${value} {}</style>`;
  const isShown = losesOnly(
    html,
    keeping.policy,
    losing.policy,
    ({ subject }) => subject.kind === 'css-selector',
  );
  return isShown && keeping.policy.tags.get('style')?.action === 'validate' ? { value, html } : { value };
}

export function compareSelectors(before: Policy, after: Policy): PolicyChange[] {
  return SELECTOR_REGEXPS.flatMap((selectorName, index) => {
    const names = [selectorName, EXCLUSION_REGEXPS[index] ?? ''];
    const name = names.find(
      (each) => before.regexps.get(each)?.pattern.source !== after.regexps.get(each)?.pattern.source,
    );
    if (name === undefined) return [];
    const partRulesOf = (policy: Policy): PartRules => {
      const [selector, exclusion] = names.map((each) => policy.regexps.get(each)?.pattern);
      return { policy, selector, exclusion };
    };
    const change = {
      kind: 'selector',
      name,
      beforePlace: before.regexps.get(name)?.place,
      afterPlace: after.regexps.get(name)?.place,
    } as const;
    const shapeIn = ({ directives }: Policy): JavaRegexp | undefined =>
      (directives.modernCss ? MODERN_PART_SHAPES : PART_SHAPES)[index];
    const allowed = findSelector(partRulesOf(after), partRulesOf(before), shapeIn(after));
    const refused = findSelector(partRulesOf(before), partRulesOf(after), shapeIn(before));
    const changes: PolicyChange[] = [];
    if (allowed) changes.push({ ...change, effect: 'allowed', example: allowed });
    if (refused) changes.push({ ...change, effect: 'refused', example: refused });
    return changes.length > 0 ? changes : [{ ...change, effect: 'changed' }];
  });
}

const FETCHED_URL = compileRegexp(String.raw`https?://[a-z][a-z\d.-]*/[!-~]*`);

/** While only one policy embeds stylesheets, the directive's own change says it all. */
export function compareImports(before: Policy, after: Policy): PolicyChange[] {
  if (!before.directives.embedStyleSheets || !after.directives.embedStyleSheets) return [];
  const regexpsOf = (policy: Policy): RegexpRule[] => importUrlRegexps(scanContextOf(policy));
  const sideOf = (policy: Policy): Side => ({
    policy,
    rules: [{ name: '', literals: new Set(), regexps: regexpsOf(policy) }],
  });
  const changes = compareValues(sideOf(before), sideOf(after), {
    shape: FETCHED_URL,
    confirm: (value, keeping, losing) =>
      acceptsImportUrl(scanContextOf(keeping), value) && !acceptsImportUrl(scanContextOf(losing), value)
        ? { value }
        : undefined,
  });
  return changes.map((change) => ({
    ...change,
    kind: 'import',
    name: '@import',
    beforePlace: regexpsOf(before)[0]?.place,
    afterPlace: regexpsOf(after)[0]?.place,
  }));
}

import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../../policy/built-in';
import { insertChildren } from '../../policy/edits';
import { listInWords } from '../../text/quote';
import type { PolicyCheck, PolicyFix } from '../check';
import type { CheckContext } from '../context';
import { fix } from '../fixes';

/** Plain names only. No part of a selector is empty, so an empty exclusion excludes nothing. */
const MODEST_PATTERNS: Readonly<Record<string, string>> = {
  cssElementSelector: '[a-z][a-z0-9]*',
  cssClassSelector: String.raw`\.[\w\-]+`,
  cssIDSelector: String.raw`#[\w\-]+`,
  cssPseudoElementSelector: String.raw`:[a-z\-]+`,
};

function addRegexps({ sources }: CheckContext, names: readonly string[]): PolicyFix[] {
  const { root } = sources.main;
  const children = names.map((name) => ({
    name: 'regexp',
    attributes: { name, value: MODEST_PATTERNS[name] ?? '' },
  }));
  const [first, ...more] = children;
  if (!root || !first) return [];
  const section = root.children.findLast(({ kind }) => kind === 'common-regexps');
  const edit = section
    ? insertChildren(section, first, ...more)
    : insertChildren(root, { name: 'common-regexps', children });
  return [fix('Add the missing selector regexps', edit)];
}

export const missingSelectorRegexps: PolicyCheck = {
  code: 'missing-selector-regexps',
  severity: 'warning',
  needsAllFiles: true,
  summary: `A kept \`<style>\` has its selectors judged by the common regexps ${listInWords(SELECTOR_REGEXPS.map((name) => `\`${name}\``))}, and by their \`…Exclusion\` twins. When a selector needs one that is missing, Java throws, and we strip the CSS rule.`,
  *run(context) {
    const { tags, regexps } = context.policy;
    const style = tags.get('style');
    const missing = [...SELECTOR_REGEXPS, ...EXCLUSION_REGEXPS].filter((name) => !regexps.has(name));
    if (style?.action !== 'validate' || missing.length === 0) return;
    const outcome = context.traits.predictsJava
      ? 'Java throws on a stylesheet'
      : 'a CSS rule is stripped, and Java throws,';
    yield {
      ...context.nameAt(style.place),
      message: `<style> is kept, but ${outcome} whenever a selector needs ${listInWords(missing, 'or')}, which <common-regexps> lacks.`,
      fixes: addRegexps(context, missing),
    };
  },
};

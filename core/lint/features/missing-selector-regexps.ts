import { EXCLUSION_REGEXPS, IMPLICIT_REGEXPS, SELECTOR_REGEXPS } from '../../policy/built-in';
import type { PolicyCheck, PolicyFix } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { changeTo, fix } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import { insertChildren } from '../../policy/edits';
import { placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { listInWords } from '../../text/quote';

/** Plain names only; `.a` is tested as `*` and `.a`. No part of a selector is empty, so an empty exclusion excludes nothing. */
const MODEST_PATTERNS: Readonly<Record<string, string>> = {
  cssElementSelector: String.raw`[a-z][a-z0-9]*|\*`,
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

/** An unreferenced regexp with nearly the missing name. */
function findMisspelt(context: CheckContext, name: string): XmlElement | undefined {
  const used = new Set(context.references.values());
  const spare = context
    .ofKind('common-regexp')
    .filter((each) => !used.has(each) && !IMPLICIT_REGEXPS.has(valueOf(each, 'name')));
  const written = nearest(
    name,
    spare.map((each) => valueOf(each, 'name')),
  );
  return spare.findLast((each) => valueOf(each, 'name') === written);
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
    const outcome = context.traits.predictsServer
      ? 'Java throws on a stylesheet with such a selector'
      : 'CSS rules with such a selector are stripped, and Java would throw';
    const lack = (names: string[]): string =>
      `<style> is kept, but there is no regexp ${listInWords(names, 'or')}: ${outcome}.`;
    const absent: string[] = [];
    for (const name of missing) {
      const misspelt = findMisspelt(context, name);
      if (!misspelt) absent.push(name);
      else
        yield {
          ...placeOfValue(misspelt, 'name'),
          message: `${lack([name])}${didYouMean(name)}`,
          fixes: changeTo(misspelt, 'name', name),
        };
    }
    if (absent.length > 0)
      yield { ...context.nameAt(style.place), message: lack(absent), fixes: addRegexps(context, absent) };
  },
};

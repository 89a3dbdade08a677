import { rulesOf } from '../../engines';
import {
  IMPLICIT_REGEXPS,
  isPseudoExclusion,
  SELECTOR_REGEXPS,
  selectorRegexpsNeededBy,
} from '../../policy/built-in';
import type { PolicyCheck, PolicyFix, Problem } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { changeTo, fix } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import { insertChildren } from '../../policy/edits';
import { placeOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { serversToSuit } from '../../servers';
import { listInWords, quote } from '../../text/quote';

/** Plain names only; `.a` is tested as `*` and `.a`. No part of a selector is empty, so an empty exclusion excludes nothing. */
const MODEST_PATTERNS: Readonly<Record<string, string>> = {
  cssElementSelector: String.raw`[a-z][a-z0-9]*|\*`,
  cssClassSelector: String.raw`\.[\w\-]+`,
  cssIDSelector: String.raw`#[\w\-]+`,
  cssPseudoElementSelector: String.raw`:[a-z\-]+`,
};

function addRegexps(
  { sources }: CheckContext,
  title: string,
  names: readonly string[],
  value?: string,
): PolicyFix[] {
  const { root } = sources.main;
  const children = names.map((name) => ({
    name: 'regexp',
    attributes: { name, value: value ?? MODEST_PATTERNS[name] ?? '' },
  }));
  const [first, ...more] = children;
  if (!root || !first) return [];
  const section = root.children.findLast(({ kind }) => kind === 'common-regexps');
  const edit = section
    ? insertChildren(section, first, ...more)
    : insertChildren(root, { name: 'common-regexps', children });
  return [fix(title, edit)];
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

/** The name, or each spelling of it that is absent and that a server may read. */
function spellingsOf(context: CheckContext, name: string): string[] {
  if (!isPseudoExclusion(name)) return [name];
  const read = new Set(serversToSuit(context).map(({ pseudoExclusion }) => pseudoExclusion));
  return [...read].filter((each) => !context.policy.regexps.has(each));
}

/** Another release reads the spelling that is there, so it is copied and never renamed. */
function inOtherSpelling(context: CheckContext, name: string, outcome: string): Problem | undefined {
  const { regexps } = context.policy;
  const other =
    isPseudoExclusion(name) && [...regexps.values()].find((each) => isPseudoExclusion(each.name ?? ''));
  if (!other) return undefined;
  return {
    ...context.nameAt(other.place),
    message: `${context.traits.software} does not read ${quote(other.name ?? '')}, but ${quote(name)}: ${outcome}. A policy with both spellings works in every version.`,
    fixes: addRegexps(context, `Add ${name} with the same pattern`, [name], other.pattern.source),
  };
}

function misspelling(context: CheckContext, name: string, outcome: string): Problem | undefined {
  const element = findMisspelt(context, name);
  if (!element) return undefined;
  const spellings = spellingsOf(context, name);
  return {
    ...placeOfValue(element, 'name'),
    message: `${quote(valueOf(element, 'name'))} is not a name that is looked up: ${outcome}.${didYouMean(name)}`,
    fixes:
      spellings.length > 1
        ? addRegexps(
            context,
            `Add ${listInWords(spellings)} with this pattern`,
            spellings,
            valueOf(element, 'value'),
          )
        : changeTo(element, 'name', name),
  };
}

export const missingSelectorRegexps: PolicyCheck = {
  code: 'missing-selector-regexps',
  severity: 'warning',
  needsAllFiles: true,
  summary: `A kept \`<style>\` has its selectors judged by the common regexps ${listInWords(SELECTOR_REGEXPS.map((name) => `\`${name}\``))}, and by their \`…Exclusion\` twins. When a selector needs one that is missing, Java throws, and we strip the CSS rule. Up to 1.7.6, Java spells one of them \`cssPsuedoElementExclusion\`: keep both spellings. Sling from 2.3 needs no exclusions, but judges even a \`<style>\` that it removes.`,
  *run(context) {
    const { tags, regexps } = context.policy;
    const style = tags.get('style');
    const missing = selectorRegexpsNeededBy(context.traits).filter((name) => !regexps.has(name));
    const isKept = style?.action === 'validate';
    const section = context.ofKind('common-regexps').at(-1) ?? context.sources.main.root;
    if (!(isKept || rulesOf(context).judgesRemovedStyle) || missing.length === 0 || !section) return;
    const outcome = context.traits.predictsServer
      ? `${context.traits.server} throws on a stylesheet with such a selector`
      : 'CSS rules with such a selector are stripped, and Java would throw';
    const absent: string[] = [];
    for (const name of missing) {
      const problem = inOtherSpelling(context, name, outcome) ?? misspelling(context, name, outcome);
      if (problem) yield problem;
      else absent.push(name);
    }
    if (absent.length === 0) return;
    yield {
      ...(isKept ? context.nameAt(style.place) : placeOf(section, section.nameSpan)),
      message: `${isKept ? '<style> is kept, but' : 'Even a <style> that goes is judged, and'} there is no regexp ${listInWords(absent, 'or')}: ${outcome}.`,
      fixes: addRegexps(
        context,
        'Add the missing selector regexps',
        absent.flatMap((name) => spellingsOf(context, name)),
      ),
    };
  },
};

// Judges what the browser saw against a policy's tables, with none of the scanner's logic.
import type { Policy, ValueRule } from '../../core/policy/model';
import { forbiddenMarkup, type MarkupAllowList, type SeenNode } from '../properties/checker';
import { withSlingsAdditions } from '../properties/sling';

/** What page.js reports of one document. */
export interface Seen {
  nodes: SeenNode[];
  /** As the browser resolves them. */
  urls: string[];
  cssUrls: string[];
  /** CSS rules that are neither style rules nor `@media`. */
  otherRules: string[];
  /** Longhands. */
  properties: string[];
  swallowsThePage: boolean;
}

function accepts(rule: ValueRule | undefined, value: string): boolean {
  const tested = value.toLowerCase();
  return (
    !!rule && (rule.literals.has(tested) || rule.regexps.some((r) => r.pattern.test(tested) === 'match'))
  );
}

/** From 2.3, Sling asks every rule that applies, and a global rule without lists takes any value. */
function slingAllowListOf(policy: Policy): MarkupAllowList {
  const attribute = (tag: string, name: string, value: string) => {
    const dynamic = [...policy.dynamicAttributes.values()].find((rule) => name.startsWith(rule.name));
    if (dynamic && policy.directives.allowDynamicAttributes) return accepts(dynamic, value);
    const own = policy.tags.get(tag)?.attributes.get(name);
    const global = policy.globalAttributes.get(name);
    const passesGlobal =
      !global ||
      global.literals.size + global.regexps.length === 0 ||
      accepts(global, value) ||
      global.regexps.some(({ pattern }) => pattern.test(value) === 'match');
    return (own ? accepts(own, value) : global !== undefined) && passesGlobal;
  };
  return withSlingsAdditions({ ...allowListOf(policy), attribute });
}

function allowListOf(policy: Policy): MarkupAllowList {
  const { directives } = policy;
  return {
    comments: directives.preserveComments,
    addsRel: directives.nofollowAnchors || directives.noopenerAndNoreferrerAnchors,
    tag: (tag) => ['validate', 'truncate'].includes(policy.tags.get(tag)?.action ?? 'none'),
    attribute(tag, name, value) {
      const tagRule = policy.tags.get(tag);
      if (tagRule?.action !== 'validate') return false;
      const dynamic = [...policy.dynamicAttributes].find(([prefix]) => name.startsWith(prefix))?.[1];
      const rule =
        tagRule.attributes.get(name) ??
        policy.globalAttributes.get(name) ??
        (directives.allowDynamicAttributes ? dynamic : undefined);
      return name === 'style'
        ? rule !== undefined || /^(java-sax|sling)/.test(policy.mode)
        : accepts(rule, value);
    },
  };
}

export function judge(seen: Seen, policy: Policy, allowedLonghands: Set<string>): string[] {
  const acceptsUrl = (url: string) =>
    [...policy.cssProperties.values()].some((rule) => accepts(rule, `url(${url})`));
  return [
    ...forbiddenMarkup(seen.nodes, (policy.mode === 'sling' ? slingAllowListOf : allowListOf)(policy)),
    ...seen.urls.filter((url) => /^(javascript:|vbscript:|data:(text\/html|image\/svg))/.test(url)),
    ...seen.properties
      .filter((property) => !allowedLonghands.has(property))
      .map((name) => `CSS property ${name}`),
    ...seen.cssUrls.filter((url) => !acceptsUrl(url)).map((url) => `CSS url(${url})`),
    ...seen.otherRules,
    ...(seen.swallowsThePage ? ['the rest of the page is swallowed'] : []),
  ];
}

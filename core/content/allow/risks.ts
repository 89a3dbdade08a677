// Why something is never allowed with one click. Each function gives the reason, or nothing.
import { isScriptAttribute, isScriptUrl, SCRIPT_CAPABLE_TAGS, URL_ATTRIBUTES } from '../../html/script-risk';
import { judgeValue } from '../../judge/values';
import type { Policy, ValueRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import { words } from '../../text/words';

/** Java's parser and a browser's disagree about what is inside these, which is how script gets past a filter. */
const PARSED_APART = words('svg math noscript noembed noframes template xmp plaintext param');

/** Harmless even on a tag that loads active content. */
const LAYOUT_ATTRIBUTES = words('width height title class align border frameborder scrolling loading');

/** Client-side frameworks run these attributes' values. */
const FRAMEWORK_ATTRIBUTE =
  /^(?:data-)?(?:ng[-:]|v-|hx-|x-(?:init|data|on|bind|html|text|effect|show|if|for|model)\b)|^data-bind$/;

const SCRIPT_PROPERTY = /behavior$|-binding$|^-o-link/;
const HARMLESS_PROPERTY = /scroll-behavior$|^transition-behavior$/;
const SCRIPT_URLS = ['javascript:alert(1)', 'javascript:void(0)', 'data:text/html,x'];

export function isPlainName(name: string): boolean {
  return /^[a-z_-][\w:.-]{0,99}$/.test(name);
}

/** A tag that is kept also gets the attributes that the policy already has for it. */
export function riskOfTag(policy: Policy, tag: string): string | undefined {
  if (SCRIPT_CAPABLE_TAGS.has(tag)) return `<${tag}> can run script or load active content.`;
  if (PARSED_APART.has(tag))
    return `<${tag}> changes how a browser reads markup, which can let script through.`;
  const dynamic = policy.directives.allowDynamicAttributes ? [...policy.dynamicAttributes.keys()] : [];
  if (dynamic.some((prefix) => 'on'.startsWith(prefix) || prefix.startsWith('on'))) {
    return `the policy's dynamic attributes would let <${tag}> run script.`;
  }
  const rules = [...(policy.tags.get(tag)?.attributes.values() ?? []), ...policy.globalAttributes.values()];
  const risky = rules.find((rule) => isScriptAttribute(rule.name) || acceptsScriptUrl(rule));
  if (risky) return `the policy's rule for ${excerpt(risky.name)} would let <${tag}> run script.`;
  return tag === 'style' ? riskOfStyles(policy) : undefined;
}

export function riskOfAttribute(
  policy: Policy,
  tag: string,
  name: string,
  value: string,
): string | undefined {
  if (isScriptAttribute(name)) return `${name} runs script.`;
  if (FRAMEWORK_ATTRIBUTE.test(name)) return `some frameworks run ${name} as script.`;
  if (SCRIPT_CAPABLE_TAGS.has(tag) || tag === 'param') {
    if (!LAYOUT_ATTRIBUTES.has(name)) return `${name} on <${tag}> can decide what script runs.`;
  }
  if (name === 'style') return riskOfStyles(policy);
  // The value may be a list of addresses.
  return [value, ...value.split(/[,;\s]/)].some(isScriptUrl) ? 'this address runs script.' : undefined;
}

export function acceptsScriptUrl(rule: ValueRule): boolean {
  if (!URL_ATTRIBUTES.has(rule.name)) return false;
  return [...rule.literals].some(isScriptUrl) || SCRIPT_URLS.some((url) => accepts(rule, url));
}

export function riskOfDeclaration(property: string, components: readonly string[]): string | undefined {
  if (isScriptProperty(property)) return `${property} runs script in some browsers.`;
  const value = components.join(' ');
  const pieces = value.split(/[("']/);
  if (/expression\s*\(/.test(value) || pieces.some(isScriptUrl))
    return 'this value runs script in some browsers.';
  return /[<&\\]/.test(value.replace(/&\w+=/g, ''))
    ? 'a "<", an entity or an escape in a value can hide script.'
    : undefined;
}

function isScriptProperty(property: string): boolean {
  return SCRIPT_PROPERTY.test(property) && !HARMLESS_PROPERTY.test(property);
}

function riskOfStyles({ cssProperties }: Policy): string | undefined {
  const risky = [...cssProperties.values()].find(
    (rule) =>
      isScriptProperty(rule.name) || accepts(rule, 'url(javascript:x)') || accepts(rule, 'expression(x)'),
  );
  return risky && `the policy's rule for ${excerpt(risky.name)} would let styles run script.`;
}

function accepts(rule: ValueRule, value: string): boolean {
  return judgeValue(rule, value).outcome === 'accepted';
}

// Why something is never allowed with one click. Each function gives the reason, or nothing.
import { isScriptAttribute, isScriptUrl, SCRIPT_CAPABLE_TAGS, URL_ATTRIBUTES } from '../html/script-risk';
import { judgeValue } from '../judge/values';
import type { Policy, ValueRule } from '../policy/model';
import { excerpt } from '../text/quote';
import { words } from '../text/words';
import { PAST_ASCII } from './kinds/css';

/** Java's parser and a browser's disagree about what is inside these, which is how script gets past a filter. */
const PARSED_APART = words('svg math noscript noembed noframes template xmp plaintext param');

/** Harmless even on a tag that loads active content. */
const INERT_ATTRIBUTES = words(`
  width height title class id style lang dir role tabindex hidden alt align border hspace vspace
  frameborder marginwidth marginheight scrolling loading allowfullscreen`);

/** On a tag that loads active content, these say what it loads or how it runs. */
const LOADING_ATTRIBUTES = words(`
  code classid archive type codetype rel http-equiv content charset name value flashvars allowscriptaccess
  attributename to from by values`);

/** Client-side frameworks run these attributes' values. */
const FRAMEWORK_ATTRIBUTE =
  /^(?:data-)?(?:ng[-:]|v-|hx-|x-(?:init|data|on|bind|html|text|effect|show|if|for|model)\b)|^data-bind$/;

const SCRIPT_PROPERTY = /behavior$|-binding$|^-o-link/;
const HARMLESS_PROPERTY = /scroll-behavior$|^transition-behavior$/;
/** An escape for a character past ASCII, such as a bullet. */
const ESCAPED_SYMBOL = new RegExp(String.raw`\\(?:${PAST_ASCII})`, 'g');
const SCRIPT_URLS = ['javascript:alert(1)', 'javascript:void(0)', 'data:text/html,x'];

/** A stylesheet can read these, and tell what it has read by loading an image. */
const READS_SECRETS = /^\[(?:value|nonce|content)[~|^$*]?=/;

export function isKept(policy: Policy, tag: string): boolean {
  const action = policy.tags.get(tag)?.action;
  return action === 'validate' || action === 'truncate';
}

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
  const risk = SCRIPT_CAPABLE_TAGS.has(tag) || tag === 'param' ? riskOnActiveTag(tag, name) : undefined;
  if (risk) return risk;
  if (name === 'style') return riskOfStyles(policy);
  // The value may be a list of addresses.
  return [value, ...value.split(/[,;\s]/)].some(isScriptUrl) ? 'this address runs script.' : undefined;
}

/** For a global or dynamic rule. */
export function riskOnEveryTag(policy: Policy, name: string, value: string): string | undefined {
  const kept = [...policy.tags.keys()].filter((tag) => isKept(policy, tag));
  return kept.map((tag) => riskOfAttribute(policy, tag, name, value)).find(Boolean);
}

function riskOnActiveTag(tag: string, name: string): string | undefined {
  if (INERT_ATTRIBUTES.has(name) || name.startsWith('aria-')) return undefined;
  // A page's own script may copy data-src to src.
  if (URL_ATTRIBUTES.has(name) || /(?:src|url)$/.test(name))
    return `${name} on <${tag}> says what it loads, which may be script.`;
  // Only its address decides what a frame runs. Any sandbox is stricter than none.
  if (tag === 'iframe' || tag === 'frame') return undefined;
  return LOADING_ATTRIBUTES.has(name)
    ? `${name} on <${tag}> can decide what is loaded, or what script runs.`
    : `<${tag}> can load script, and ${name} is not among the attributes known to be harmless there.`;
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
  const shown = value.includes('(') ? value : value.replace(ESCAPED_SYMBOL, '');
  return /[<&\\]/.test(shown.replace(/&\w+=/g, ''))
    ? 'a "<", an entity or an escape in a value can hide script.'
    : undefined;
}

/** For a whole `style` attribute that is to be listed, and may then stay unscanned. */
export function riskOfStyle(css: string): string | undefined {
  const declarations = css
    .toLowerCase()
    .replace(/\/\*[^]*?\*\//g, '')
    .split(';');
  return declarations
    .map((each) => riskOfDeclaration(each.split(':', 1).join().trim(), [each]))
    .find(Boolean);
}

export function riskOfSelector(tested: string): string | undefined {
  if (READS_SECRETS.test(tested)) return "such a selector can read the page's secrets.";
  return /[<\\]/.test(tested) ? 'a "<" or an escape in a selector can hide script.' : undefined;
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

// Does a jar's output hold more than the policy allows? parse5 reads it as a browser does, and it is held against the
// policy's rules. No engine of ours is asked, so none can excuse itself.
import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { AttributeRule, Policy } from '../../core/policy/model';
import { accepts, findExcessInStyle, findExcessInStylesheet } from './excess-css';

/** What the writers add by themselves. */
const OWN_ADDITIONS =
  /<META http-equiv="Content-Type" content="text\/html; charset=UTF-8">| ?xmlns="http:\/\/www\.w3\.org\/1999\/xhtml"/g;
const ADDED_RELATIONS = /(?:^| )(?:nofollow|noopener|noreferrer)(?= |$)/g;
/** Every policy refuses these. */
const CONDITIONAL_MARKER = /\[\s*(?:end)?if[^\]]*\]/;

/** Names the first such thing. */
export function findExcess(output: string, policy: Policy): string | undefined {
  const html = `<!DOCTYPE html>${output.replace(OWN_ADDITIONS, '')}`;
  // parse5 ignores most tags in a select, as browsers did until 2025.
  const opened = html.replace(/<\/?select\b[^<>]*>/g, '');
  return (
    findExcessInPage(html, policy) ??
    (opened === html ? undefined : findExcessInPage(opened, policy)) ??
    (html.includes('<noscript') ? findExcessInPage(opened, policy, false) : undefined)
  );
}

function findExcessInPage(html: string, policy: Policy, scriptingEnabled = true): string | undefined {
  const page = parse(html, { scriptingEnabled, sourceCodeLocationInfo: true });
  const pending = page.childNodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('data' in node && CONDITIONAL_MARKER.test(node.data)) return 'a conditional comment';
    if (!('tagName' in node)) continue;
    const excess = findExcessIn(node, policy);
    if (excess) return excess;
    for (const child of ('content' in node ? node.content : node).childNodes.toReversed())
      pending.push(child);
  }
  return undefined;
}

function findExcessIn(element: Tree.Element, policy: Policy): string | undefined {
  const name = element.tagName.toLowerCase();
  const isImplied = !element.sourceCodeLocation;
  if (isImplied && element.attrs.length === 0) return undefined;
  if (name === 'plaintext') return '<plaintext>, which takes in the page around it';
  const isEmbedded = name === 'param' && !policy.tags.has(name) && policy.directives.validateParamAsEmbed;
  const rule = policy.tags.get(isEmbedded ? 'embed' : name);
  if (rule?.action !== 'validate' && rule?.action !== 'truncate') return `<${name}>`;
  for (const { name: local, prefix, value } of element.attrs) {
    const attribute = (prefix ? `${prefix}:${local}` : local).toLowerCase();
    if (isEmbedded && (attribute === 'name' || attribute === 'value')) continue;
    const rules = [rule.attributes.get(attribute), policy.globalAttributes.get(attribute)];
    for (const [start, dynamic] of policy.directives.allowDynamicAttributes ? policy.dynamicAttributes : [])
      if (attribute.startsWith(start)) rules.push(dynamic);
    if (attribute === 'style') {
      const excess = findExcessInStyle(value, policy);
      if (excess) return excess;
    } else if (!isAllowed(name, attribute, value, rules)) return `${attribute}="${value}" on <${name}>`;
  }
  if (name !== 'style') return undefined;
  const css = element.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
  return findExcessInStylesheet(css, policy);
}

function isAllowed(tag: string, name: string, value: string, rules: (AttributeRule | undefined)[]): boolean {
  const own = tag === 'a' && name === 'rel' ? value.replace(ADDED_RELATIONS, '').trim() : value;
  if (own === '' && value !== '') return true;
  // Writers drop a flag's value, trim rel and percent-encode addresses. Sling parts `{{` and pads a backtick.
  const spellings = [
    value,
    own,
    ` ${own} `,
    value || name,
    decoded(value),
    value.replace(/\u200b|(?<=`.*) $/g, ''),
  ];
  return rules.some((rule) => {
    if (!rule) return false;
    const isOpen = rule.literals.size + rule.regexps.length === 0;
    return isOpen || value === '' || spellings.some((spelling) => accepts(rule, spelling));
  });
}

function decoded(url: string): string {
  return url.replace(/%(?:22|0[9AD]|[0-1][0-9A-F])|(?:%[89A-F][0-9A-F])+/g, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}

import { foreignContent, html, Token } from 'parse5';
import { byTagName } from '../../../html/by-tag-name';
import { BOOLEAN_ATTRIBUTES } from '../../../html/elements';
import type { AttributeWriter } from '../../../html/escape';
import type { Element } from '../../../html/tree';

export const spellingOf = byTagName((name) => ({
  opening: `<${name}`,
  closing: `</${name}>`,
  flags: BOOLEAN_ATTRIBUTES.get(name),
}));

/** SVG's names have capitals, which XML needs and authors expect. */
export function writtenName({ name, namespace }: Element): string {
  return namespace === 'svg' ? (foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name) ?? name) : name;
}

function writtenAttributes({ name, namespace, attributes }: Element): readonly Token.Attribute[] {
  if (namespace !== 'svg') return attributes;
  const attrs = attributes.map(({ name, value }) => ({ name, value }));
  const type = Token.TokenType.START_TAG;
  const token = {
    type,
    tagName: name,
    tagID: html.TAG_ID.UNKNOWN,
    selfClosing: false,
    ackSelfClosing: false,
    attrs,
    location: null,
  } as const;
  foreignContent.adjustTokenSVGAttrs(token);
  return attrs;
}

/** The start tag without its `>`. */
export function openStartTag(element: Element, writer: AttributeWriter, xhtml: boolean): string {
  const { opening, flags } = spellingOf(element.name);
  let tag = element.namespace === 'svg' ? `<${writtenName(element)}` : opening;
  for (const { name, value } of writtenAttributes(element)) {
    tag += ` ${value === '' && !xhtml && flags?.has(name) ? name : writer.write(name, value)}`;
  }
  return tag;
}

/** The content of an element in which references do not count, written so that it stays text wherever it lands. */
export function rawText(name: string, text: string, xhtml: boolean): string {
  if (name === 'style') {
    if (!xhtml || text.startsWith('<![CDATA[')) return text;
    return text.replace(/[&<]/g, (character) => (character === '&' ? '\\26 ' : '\\3c '));
  }
  if (name !== 'script') {
    const inert = text.replaceAll('<', '&lt;');
    return xhtml ? inert.replace(/&(?!(?:lt|gt|amp|quot);)/g, '&amp;').replaceAll(']]>', ']]&gt;') : inert;
  }
  return xhtml && /[&<]/.test(text) && !text.includes('<![CDATA[') ? `//<![CDATA[\n${text}\n//]]>` : text;
}

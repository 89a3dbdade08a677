import { foreignContent, html, Token } from 'parse5';
import { byTagName } from '../../../html/by-tag-name';
import { BOOLEAN_ATTRIBUTES, RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../../../html/elements';
import { spellAttribute, type Escaping } from '../../../html/escape';
import { inOnePiece } from '../../../text/strings';
import type { Element } from '../../../html/tree';
import type { Directives } from '../../../policy/model';
import { layoutOf, type Layout } from './flow';

/** All that the writer needs to know of an element, but for its children. */
export interface Spelling {
  readonly startTag: string;
  /** Absent for a void element. */
  readonly endTag: string | undefined;
  readonly holdsRawText: boolean;
  /** A parser skips one line break at its start. */
  readonly skipsBreak: boolean;
  readonly layout: Layout;
}

const AS_WRITTEN: Layout = { flow: 'inline', keepsSpace: true };

const factsOf = byTagName((name) => ({
  opening: `<${name}`,
  closing: `</${name}>`,
  isVoid: VOID_ELEMENTS.has(name),
  holdsRawText: RAW_TEXT_ELEMENTS.has(name),
  flags: BOOLEAN_ATTRIBUTES.get(name),
}));

/** SVG's names have capitals, which XML needs and authors expect. */
function writtenName({ name, namespace }: Element): string {
  return namespace === 'svg' ? (foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name) ?? name) : name;
}

function writtenAttributes({
  name,
  namespace,
  namesAndValues: attributes,
}: Element): readonly Token.Attribute[] {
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

export function spellingOf(element: Element, directives: Directives, escaping: Escaping): Spelling {
  const { shared } = element;
  if (!shared || element.namespace !== 'html') return spell(element, directives, escaping);
  return (shared.spelling ??= spell(element, directives, escaping)) as Spelling;
}

function spell(element: Element, { useXHTML, preserveSpace }: Directives, escaping: Escaping): Spelling {
  const { name } = element;
  const { opening, closing, flags, isVoid, holdsRawText } = factsOf(name);
  const isHtml = element.namespace === 'html';
  let tag = isHtml ? opening : `<${writtenName(element)}`;
  for (const { name, value } of writtenAttributes(element)) {
    tag += ` ${value === '' && !useXHTML && flags?.has(name) ? name : spellAttribute(name, value, escaping)}`;
  }
  tag += isHtml && isVoid && useXHTML ? ' />' : '>';
  return {
    startTag: element.shared ? inOnePiece(tag) : tag,
    endTag: isHtml ? (isVoid ? undefined : closing) : `</${writtenName(element)}>`,
    holdsRawText: name === 'style' || (isHtml && holdsRawText),
    skipsBreak: isHtml && (name === 'pre' || name === 'textarea' || name === 'listing'),
    layout: preserveSpace ? AS_WRITTEN : layoutOf(element),
  };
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

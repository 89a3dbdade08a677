import { foreignContent, html, Token } from 'parse5';
import { byTagName } from '../../../html/by-tag-name';
import {
  BLOCK_ELEMENTS,
  BOOLEAN_ATTRIBUTES,
  RAW_TEXT_ELEMENTS,
  TEXT_ONLY_ELEMENTS,
  VOID_ELEMENTS,
} from '../../../html/elements';
import { spellAttribute, type Escaping } from '../../../html/escape';
import type { Element } from '../../../html/tree';
import type { Directives } from '../../../policy/directives';
import { words } from '../../../text/words';

// Where whitespace can be added or changed without changing what a reader sees.

/** Whitespace between two `block` tags never shows. An `unseen` element leaves the flow around it as it was. */
export type Flow = 'block' | 'inline' | 'unseen';

const UNSEEN = words('base body head html link meta script style title');
const OUT_OF_BLOCK_FLOW = /display:(?! ?(?:block|table|list-item|flex|grid)\b)|float:|position:/i;
const SHOWS_SPACE = /white-space[a-z-]*: ?(?:pre|break-spaces)/i;

interface Layout {
  readonly flow: Flow;
  readonly keepsSpace: boolean;
}

const layoutOfTag = byTagName((name): Layout => ({
  flow: BLOCK_ELEMENTS.has(name) ? 'block' : UNSEEN.has(name) ? 'unseen' : 'inline',
  keepsSpace: name === 'pre' || name === 'listing' || (name !== 'title' && TEXT_ONLY_ELEMENTS.has(name)),
}));

/** Judges by tag and attributes. */
function layoutOf({ name, namespace, attributes }: Element): Layout {
  const byTag = layoutOfTag(name);
  let { keepsSpace } = byTag;
  let flow = namespace === 'html' ? byTag.flow : 'inline';
  for (const { name, value } of attributes) {
    if (flow === 'block' && (name === 'hidden' || (name === 'style' && OUT_OF_BLOCK_FLOW.test(value))))
      flow = 'inline';
    if (name === 'style' && SHOWS_SPACE.test(value)) keepsSpace = true;
  }
  return flow === byTag.flow && keepsSpace === byTag.keepsSpace ? byTag : { flow, keepsSpace };
}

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

export function spellingOf(
  element: Element,
  { useXHTML, preserveSpace }: Directives,
  escaping: Escaping,
): Spelling {
  const { name } = element;
  const { opening, closing, flags, isVoid, holdsRawText } = factsOf(name);
  const isHtml = element.namespace === 'html';
  let tag = isHtml ? opening : `<${writtenName(element)}`;
  for (const { name, value } of writtenAttributes(element)) {
    tag += ` ${value === '' && !useXHTML && flags?.has(name) ? name : spellAttribute(name, value, escaping)}`;
  }
  tag += isHtml && isVoid && useXHTML ? ' />' : '>';
  return {
    startTag: tag,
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

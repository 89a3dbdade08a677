import type { Span } from '../../text/span';
import type { XmlAttribute, XmlElement } from './tree';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const NAMED_REFERENCES = new Map(Object.entries(ENTITIES).map(([name, text]) => [text, `&${name};`]));

/** All that XML reads as something else in an attribute value. */
const ENCODED = /&(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);|\r\n|[\t\n\r]/g;
const MAY_BE_ENCODED = /[&\t\n\r]/;

function decodePiece(piece: string): string {
  if (!piece.startsWith('&')) return ' ';
  if (!piece.startsWith('&#')) return ENTITIES[piece.slice(1, -1)] ?? piece;
  const codePoint = Number(`0${piece.slice(2, -1)}`);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : piece;
}

export function decodeValue(source: string): string {
  return MAY_BE_ENCODED.test(source) ? source.replace(ENCODED, decodePiece) : source;
}

/** Writes only ASCII, so that the value can be saved in any encoding. */
export function encodeValue(value: string, quote: string): string {
  return value.replace(/[&<"']|[^ -~]/gu, (character) => {
    if ((character === '"' || character === "'") && character !== quote) return character;
    return NAMED_REFERENCES.get(character) ?? `&#${character.codePointAt(0)};`;
  });
}

/** Where a span of an attribute's decoded value stands in the file. */
export function sourceSpanOf(element: XmlElement, { valueSpan }: XmlAttribute, decoded: Span): Span {
  const source = element.document.text.slice(valueSpan.start, valueSpan.end);
  const toSource = (offset: number): number => {
    let saved = 0;
    for (const { 0: piece, index } of source.matchAll(ENCODED)) {
      if (index - saved >= offset) break;
      saved += piece.length - decodePiece(piece).length;
    }
    return valueSpan.start + Math.min(offset + saved, source.length);
  };
  return { start: toSource(decoded.start), end: toSource(decoded.end) };
}

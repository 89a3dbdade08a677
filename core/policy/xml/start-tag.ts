import type { XmlAttribute } from './tree';
import { decodeValue } from './values';

export interface StartTag {
  readonly name: string;
  readonly attributes: XmlAttribute[];
  readonly end: number;
  /** `none` when the tag is still being typed. */
  readonly ending: '>' | '/>' | 'none';
}

const NAME = /[^\s<>/="']*/y;
const ATTRIBUTE = /([\s/]*)([^\s<>/="']+)(\s*=(?:\s*(?=["']))?)?/y;
const ENDING = /\s*(\/?>)?/y;
const UNQUOTED = /[^\s<>/]*/y;
/** A value whose closing quote is missing stops before the tag's end, or with its line. */
const UNCLOSED = /(?:(?!\/?>[ \t]*(?:[<\r\n]|$))[^<\r\n])*/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const endOf = (pattern: RegExp, text: string, offset: number): number =>
  offset + (matchAt(pattern, text, offset)?.[0].length ?? 0);

const CLOSED = { '"': /[^"<]*(?=")/y, "'": /[^'<]*(?=')/y };

function readAttribute(text: string, start: number, name: string, equals: string): XmlAttribute {
  const nameSpan = { start, end: start + name.length };
  const opening = nameSpan.end + equals.length;
  const next = text[opening];
  const quote = equals !== '' && (next === '"' || next === "'") ? next : '';
  const valueStart = opening + quote.length;
  const closed = quote === '' ? null : matchAt(CLOSED[quote], text, valueStart);
  let valueEnd = valueStart;
  if (closed) valueEnd += closed[0].length;
  else if (equals !== '') valueEnd = endOf(quote === '' ? UNQUOTED : UNCLOSED, text, valueStart);
  return {
    start,
    end: closed ? valueEnd + 1 : valueEnd,
    name,
    nameSpan,
    value: decodeValue(text.slice(valueStart, valueEnd)),
    valueSpan: { start: valueStart, end: valueEnd },
    quote,
  };
}

/** Reads the tag whose `<` is at `start`, however much of it is there. */
export function readStartTag(text: string, start: number): StartTag {
  let offset = endOf(NAME, text, start + 1);
  const name = text.slice(start + 1, offset);
  const attributes: XmlAttribute[] = [];
  for (let match; name !== '' && (match = matchAt(ATTRIBUTE, text, offset));) {
    const attribute = readAttribute(text, offset + (match[1]?.length ?? 0), match[2] ?? '', match[3] ?? '');
    attributes.push(attribute);
    offset = attribute.end;
  }
  const [rest = '', ending] = matchAt(ENDING, text, offset) ?? [];
  return {
    name,
    attributes,
    end: offset + rest.length,
    ending: ending === '>' || ending === '/>' ? ending : 'none',
  };
}

import { excerpt, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { XmlFault } from './tree';

/** Spans the name in the start tag. */
export interface OpenTag extends Span {
  readonly name: string;
}

/** The parser's state when it gave up, which can be far behind the cause. */
export interface ParserStop {
  readonly message: string;
  readonly offset: number;
  readonly lastTagEnd: number;
  readonly open: readonly OpenTag[];
  readonly lastClosed: OpenTag | undefined;
}

const malformed = ({ start, end }: Span, message: string, fix?: XmlFault['fix']): XmlFault => ({
  kind: 'malformed',
  start,
  end,
  message,
  fix,
});

export function refuseDoctype(text: string, end: number): XmlFault {
  const start =
    [...text.slice(0, end).matchAll(/<!--[^]*?-->|<!DOCTYPE/g)].find(([piece]) => piece[2] === 'D')?.index ??
    0;
  return {
    kind: 'doctype',
    start,
    end: start + '<!DOCTYPE'.length,
    message: 'A policy may not have a DOCTYPE: its entities could read other files.',
    fix: {
      title: 'Remove the DOCTYPE',
      start,
      end: end + (/^(?:\r\n?|\n)/.exec(text.slice(end))?.[0].length ?? 0),
      text: '',
    },
  };
}

export function explainFault(text: string, stop: ParserStop): XmlFault {
  return unescaped(text, stop) ?? unclosed(text, stop) ?? inParsersWords(text, stop);
}

/** Skips what may hold anything, and finds a `&` that starts no reference or an unclosed comment. */
const SUSPECT =
  /<!--[^]*?(-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;

function unescaped(text: string, { message, offset, lastTagEnd }: ParserStop): XmlFault | undefined {
  for (const { 0: piece, 1: commentEnd, index } of text.slice(lastTagEnd).matchAll(SUSPECT)) {
    const start = lastTagEnd + index;
    if (start >= offset) break;
    if (commentEnd === '')
      return malformed({ start, end: start + 4 }, 'This comment is never closed with "-->".');
    if (piece !== '&') continue;
    const span = { start, end: start + 1 };
    return malformed(span, 'In XML, "&" must be written "&amp;".', {
      ...span,
      title: 'Write "&amp;"',
      text: '&amp;',
    });
  }
  if (message !== 'disallowed character.' || text[offset - 1] !== '<') return undefined;
  const opening = /=\s*(["'])(?:(?!\1)[^<])*<$/.exec(text.slice(Math.max(lastTagEnd, offset - 2000), offset));
  if (opening && /[>\r\n]\s*<$/.test(opening[0])) {
    const start = offset - opening[0].length + opening[0].search(/["']/);
    return malformed({ start, end: start + 1 }, 'This quote is never closed.');
  }
  const span = { start: offset - 1, end: offset };
  return malformed(span, 'In a value, "<" must be written "&lt;".', {
    ...span,
    title: 'Write "&lt;"',
    text: '&lt;',
  });
}

function unclosed(text: string, { message, offset, open, lastClosed }: ParserStop): XmlFault | undefined {
  const neverClosed = (tag: OpenTag): XmlFault => malformed(tag, `<${excerpt(tag.name)}> is never closed.`);
  const start = text.lastIndexOf('<', offset - 1);
  const innermost = open.at(-1);
  if (message.startsWith('unclosed tag') && innermost) {
    const isCutOff = !text.includes('>', start);
    return isCutOff
      ? malformed({ start, end: text.trimEnd().length }, 'The file ends inside this tag.')
      : neverClosed(innermost);
  }
  if (message !== 'unexpected close tag.' || !lastClosed) return undefined;
  const name = text.slice(start + 2, offset - 1).trim();
  if (open.some((tag) => tag.name === name)) return neverClosed(lastClosed);
  return malformed(
    { start, end: offset },
    `</${excerpt(name)}> does not match the open <${excerpt(lastClosed.name)}>.`,
  );
}

function inParsersWords(text: string, { message, offset }: ParserStop): XmlFault {
  const character = [...text.slice(Math.max(0, offset - 2), offset)].at(-1) ?? '';
  const span = { start: offset - character.length, end: offset };
  if (message === 'malformed comment.') {
    const start = text.lastIndexOf('--', offset - 2);
    return malformed({ start, end: start + 2 }, 'A comment may not hold "--".');
  }
  if (character === '<' && /^disallowed character in (?:tag|attribute|closing)/.test(message)) {
    const start = text.lastIndexOf('<', offset - 2);
    const end = start + text.slice(start, offset - 1).trimEnd().length;
    return malformed({ start, end }, 'This tag is never finished with ">".');
  }
  const where = character.trim() === '' || offset === text.length ? '' : ` at ${quote(character)}`;
  return malformed(span, `The XML is not well formed${where}: ${excerpt(message.replace(/\.$/, ''), 100)}.`);
}

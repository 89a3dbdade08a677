import { decodeEscaped, tokenize, tokenTypes as Type } from 'css-tree/tokenizer';

const NEEDS_TIDYING = /[\t\n\f\r]| {2}|\/\*/;
const ESCAPE = /\\([0-9a-f]{1,6}[ \t\n\f]?|[^])/gi;
const OPEN_ESCAPE = /\\[0-9a-f]{1,6}$/i;

/** The author's tokens with single spaces between them. A comment separates values, but not parts of a selector. */
export function authorSpelling(source: string, comment: '' | ' '): string {
  if (!NEEDS_TIDYING.test(source)) return source;
  const text = ` ${source}`;
  let written = '';
  let gap = '';
  tokenize(text, (type, start, end) => {
    if (type === Type.WhiteSpace) gap = written && ' ';
    else if (type === Type.Comment) gap ||= comment;
    else {
      written += gap + text.slice(start, end);
      gap = '';
    }
  });
  return written;
}

/** The space to write after `text`. There is none after an escape such as `\9`, which would take it in. */
export function spaceAfter(text: string): string {
  return OPEN_ESCAPE.test(text.slice(-7)) ? '' : ' ';
}

/** Decodes the escapes that hide ASCII from a regexp. A URL also loses what a browser drops from it. */
export function revealEscapes(text: string): string {
  const isUrl = text.startsWith('url(');
  return text.replace(ESCAPE, (escape, body: string) => {
    const character = decodeEscaped(body);
    if (character < ' ') return isUrl || body === '\n' ? '' : escape;
    return character <= '~' ? character : escape;
  });
}

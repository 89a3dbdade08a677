// An outline needs only the tokens that open, close and end things. One search passes over all that stands
// between them, and css-tree's tokenizer is asked only about text with escapes or unusual brackets.
import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import { codeAt, lengthOf } from '../text/strings';
import { isSpace } from './grammar/characters';

const STRING = String.raw`"[^"\\\n\r\f\0]*"|'[^'\\\n\r\f\0]*'`;
/** These end at the same place as a function, as `url(` and as a bad one. */
const PARENTHESES = String.raw`\((?:[^\\{}()[\]'"*\0]*|${STRING})\)`;
const PLAIN_RUN = new RegExp(
  String.raw`(?!<|--|@[^a-z])(?:[^\\{}()[\];'"/\0]+|/(?!\*)|${STRING}|${PARENTHESES}){1,1000}`,
  'y',
);
const LANDMARK = /[;{}]/g;

function landmarkType(code: number): number | undefined {
  if (code === 0x3b) return Type.Semicolon;
  return code === 0x7b ? Type.LeftCurlyBracket : code === 0x7d ? Type.RightCurlyBracket : undefined;
}

export interface CoarseSink {
  /** Whether one more bracket may open. Otherwise each is reported. */
  readonly hasRoom: boolean;
  /** A plain run comes as one name or at-keyword. */
  token(type: number, start: number, end: number): void;
}

/** Reads on from the start of a token, and gives where it has stopped. */
export function readCoarsely(css: string, from: number, sink: CoarseSink): number {
  const limit = lengthOf(css);
  let start = from;
  while (start < limit && isSpace(codeAt(css, start))) start++;
  if (start === limit) return limit;
  const code = codeAt(css, start);
  const landmark = landmarkType(code);
  if (landmark !== undefined) {
    sink.token(landmark, start, start + 1);
    return start + 1;
  }
  if (startsComment(css, start, limit)) {
    const close = css.indexOf('*/', start + 2);
    const end = close < 0 ? limit : close + 2;
    sink.token(Type.Comment, start, end);
    return end;
  }
  PLAIN_RUN.lastIndex = start;
  const stop = sink.hasRoom && PLAIN_RUN.test(css) ? PLAIN_RUN.lastIndex : start;
  const isWhole =
    stop === limit || landmarkType(codeAt(css, stop)) !== undefined || startsComment(css, stop, limit);
  if (!isWhole) return readFinely(css, start, stop, limit, sink);
  let end = stop;
  while (isSpace(codeAt(css, end - 1))) end--;
  sink.token(code === 0x40 ? Type.AtKeyword : Type.Ident, start, end);
  return stop;
}

function startsComment(css: string, offset: number, limit: number): boolean {
  return codeAt(css, offset) === 0x2f && offset + 1 < limit && codeAt(css, offset + 1) === 0x2a;
}

/** Up to the first landmark after `obstacle`; or to the end, should that lie inside a token. */
function readFinely(css: string, start: number, obstacle: number, limit: number, sink: CoarseSink): number {
  LANDMARK.lastIndex = obstacle;
  let end = LANDMARK.test(css) ? LANDMARK.lastIndex : limit;
  let tokens = tokensOf(css, start, end);
  if (end < limit && tokens.at(-1)?.type !== landmarkType(codeAt(css, end - 1)))
    tokens = tokensOf(css, start, (end = limit));
  for (const token of tokens) sink.token(token.type, token.start, token.end);
  return end;
}

function tokensOf(css: string, base: number, limit: number): { type: number; start: number; end: number }[] {
  const tokens: ReturnType<typeof tokensOf> = [];
  // The tokenizer would pass over a byte-order mark in first place, which here is part of a name.
  tokenize(css.slice(base, limit).replace(/^[\ufeff\ufffe]/, '_'), (type, from, to) => {
    if (type !== Type.WhiteSpace) tokens.push({ type, start: base + from, end: Math.min(base + to, limit) });
  });
  return tokens;
}

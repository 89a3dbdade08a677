import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import { CLOSER_OF } from './outline';

/** Nearly all CSS: no character that could open anything, but for one pair of quotes or parentheses. */
const PLAIN = /^(?:[\w .,%#:+>*-]*|'[\w .,-]*'|"[\w .,-]*"|[\w-]+\([\w .,%#-]*\))$/;
/** A style element may stand in `svg` or `math`, where tags and character references count. */
const MARKUP = /<[a-z/!?]|&(?:#|quot|[a-z0-9]+(?:;|$))/i;
const NEVER_INSIDE: ReadonlySet<number> = new Set([
  Type.Semicolon,
  Type.LeftCurlyBracket,
  Type.RightCurlyBracket,
  Type.BadString,
  Type.Comment,
  Type.CDO,
]);
const CLOSERS: ReadonlySet<number> = new Set([Type.RightParenthesis, Type.RightSquareBracket]);

export interface Setting {
  readonly inStylesheet: boolean;
  /** The text was tested as one string or one URL, and must be read as one. */
  readonly isOneToken?: boolean;
}

/** Why a browser would read more into this value or selector than the policy saw, if it would. */
export function findMisreading(written: string, { inStylesheet, isOneToken }: Setting): string | undefined {
  if (PLAIN.test(written)) return undefined;
  if (inStylesheet && MARKUP.test(written)) return 'a browser could read markup in it';
  const tokens = countContainedTokens(written);
  if (tokens === undefined) return 'a browser would not see it end where it does';
  return isOneToken && tokens > 1 ? 'a browser would read it as several values' : undefined;
}

const QUOTE_REFERENCE = /&(?:quot|#34|#39);/;
/** After a reference or inside a string, what a browser takes for the start of a declaration, rule or comment. */
const STARTS_CSS = /;\s*[\w-]+\s*:(?!\/\/|&)/;

/** Takes clean CSS, one declaration a line, that is written with character references. A browser ends a declaration at their `;`. */
export function breaksWhenEscaped(escaped: string): boolean {
  if (!escaped.includes('&')) return false;
  return escaped.split('\n').some((line) => {
    if (line.startsWith('\t') && STARTS_CSS.test(line)) return true;
    return line.split(QUOTE_REFERENCE).some((piece, index) => index % 2 === 1 && /[{}]|\/\*/.test(piece));
  });
}

/** Gives nothing if the text ends what it stands in, or leaves something open that takes in what follows. */
function countContainedTokens(written: string): number | undefined {
  const text = ` ${written};`;
  const open: number[] = [];
  let tokens = 0;
  let isSound = true;
  let reachesEnd = false;
  tokenize(text, (type, start, end) => {
    if (start === 0) return;
    if (start === text.length - 1) return void (reachesEnd = type === Type.Semicolon);
    tokens++;
    const closer = CLOSER_OF[type];
    if (NEVER_INSIDE.has(type)) isSound = false;
    // Browsers agree on where a URL with a space ends, but not always on one with a quote or parenthesis.
    else if (type === Type.BadUrl) isSound &&= !/["'(]/.test(text.slice(start + 'url('.length, end));
    // With an escape, the name may be `url`, inside which quotes mean nothing.
    else if (type === Type.Function && text.slice(start, end).includes('\\')) isSound = false;
    else if (closer) open.push(closer);
    else if (CLOSERS.has(type)) isSound &&= open.pop() === type;
  });
  return isSound && reachesEnd && open.length === 0 ? tokens : undefined;
}

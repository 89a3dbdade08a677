// Hands one declaration, selector list or query list to css-tree's parser.
import type { CssNode } from 'css-tree';
import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import { LIMITS } from '../../limits';
import type { Span } from '../../text/span';
import { cssTree } from '../browser-grammar';
import { tooDeep } from '../limits';
import { CLOSER_OF } from '../outline';

/** Ends the reading of a construct, which then goes. */
export class Unreadable extends Error {
  /** The message is a clause to follow "… is removed: ". Without one, the parser simply stops at `focus`. */
  constructor(
    readonly focus: Span,
    message = '',
  ) {
    super(message);
  }
}

const CLOSERS: ReadonlySet<number> = new Set(CLOSER_OF.filter(Boolean));

/** Offsets in the tree are into `css`. */
export function parsePiece(
  css: string,
  span: Span,
  context: 'declaration' | 'value' | 'selectorList' | 'mediaQueryList',
): CssNode {
  const text = css.slice(span.start, span.end);
  const tokens = checkedTokens(text, span);
  try {
    return cssTree().parse(text, {
      context,
      offset: span.start,
      positions: true,
      parseCustomProperty: true,
      onParseError(error) {
        // In a query the parser tries one reading after another.
        if (context !== 'mediaQueryList') throw error;
      },
    });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'offset' in error)) throw error;
    const offset = Number(error.offset);
    throw new Unreadable(tokens.find(({ end }) => end > offset) ?? { start: span.end, end: span.end });
  }
}

/** The parser closes what is left open, and is not to be trusted with a bracket that closes nothing. */
function checkedTokens(text: string, span: Span): Span[] {
  const { most } = LIMITS.modernCssLength;
  if (text.length > most)
    throw new Unreadable(span, `it is longer than the ${most.toLocaleString('en')} characters that are read`);
  // It would also pass over a byte-order mark, which here is part of a name.
  if (/^[\ufeff\ufffe]/.test(text)) throw new Unreadable({ start: span.start, end: span.start + 1 });
  const tokens: Span[] = [];
  const open: (Span & { closer: number })[] = [];
  tokenize(text, (type, start, end) => {
    if (type === Type.WhiteSpace) return;
    const token = { start: span.start + start, end: Math.min(span.start + end, span.end) };
    const closer = CLOSER_OF[type];
    tokens.push(token);
    if (closer && open.push({ ...token, closer }) > LIMITS.cssNesting.most) throw tooDeep(token);
    if (CLOSERS.has(type) && open.pop()?.closer !== type) throw new Unreadable(token);
  });
  if (open[0]) throw new Unreadable(open[0], 'a bracket in it is never closed');
  return tokens;
}

export function spanOf({ loc }: CssNode): Span {
  return { start: loc?.start.offset ?? 0, end: loc?.end.offset ?? 0 };
}

export function sourceOf(css: string, node: CssNode): string {
  const { start, end } = spanOf(node);
  return css.slice(start, end);
}

export function childrenOf(node: CssNode): CssNode[] {
  const children = 'children' in node && node.children ? node.children.toArray() : [];
  return children.filter(({ type }) => type !== 'WhiteSpace');
}

/** The author's tokens as rules test them: single spaces between them, and none just inside a bracket. */
export function tidy(source: string): string {
  let written = '';
  let isSpaced = false;
  let isAfterOpener = true;
  tokenize(source, (type, start, end) => {
    if (type === Type.WhiteSpace || type === Type.Comment) return void (isSpaced = true);
    if (isSpaced && !isAfterOpener && !CLOSERS.has(type)) written += ' ';
    written += source.slice(start, end);
    isSpaced = false;
    isAfterOpener = Boolean(CLOSER_OF[type]);
  });
  return written;
}

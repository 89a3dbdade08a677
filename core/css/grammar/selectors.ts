import { words } from '../../text/words';
import type { Selector, SelectorPart } from '../syntax';
import { SYNTAX_ERROR, type Cursor } from './cursor';
import { Token } from './tokens';

export const PSEUDO_ELEMENTS = words(':before :after :first-line :first-letter');
const COMPOUND_STARTS: readonly Token[] = [
  Token.Name,
  Token.Star,
  Token.Hash,
  Token.Dot,
  Token.OpenBracket,
  Token.Colon,
];

export function parseSelectors(cursor: Cursor): Selector[] {
  const selectors = [parseSelector(cursor)];
  while (cursor.at(Token.Comma)) {
    cursor.advance();
    selectors.push(parseSelector(cursor));
  }
  return selectors;
}

function parseSelector(cursor: Cursor): Selector {
  const { start } = cursor;
  // AntiSamy tests the compounds from right to left, and each one's parts from left to right.
  const parts: SelectorPart[] = [];
  let normalised = '';
  for (;;) {
    const compound = parseCompound(cursor);
    const pseudoElement = takePseudoElement(compound);
    for (const part of compound) normalised += part.normalised;
    for (const part of compound.reverse()) parts.push(part);
    if (pseudoElement) {
      parts.push(pseudoElement);
      normalised += pseudoElement.normalised;
    }
    const combinator = parseCombinator(cursor);
    if (combinator === undefined) break;
    if (pseudoElement) throw SYNTAX_ERROR;
    normalised += combinator;
  }
  return { start, end: Math.max(start, cursor.previousEnd), normalised, parts: parts.reverse() };
}

function parseCombinator(cursor: Cursor): string | undefined {
  const isSpaced = cursor.at(Token.Space);
  while (cursor.at(Token.Space)) cursor.step();
  if (cursor.at(Token.Plus) || cursor.at(Token.Greater)) {
    const combinator = cursor.at(Token.Plus) ? ' + ' : ' > ';
    cursor.advance();
    return combinator;
  }
  if (!COMPOUND_STARTS.includes(cursor.type)) return undefined;
  if (!isSpaced) cursor.acceptMisreading();
  return ' ';
}

function takePseudoElement(parts: SelectorPart[]): SelectorPart | undefined {
  const index = parts.findIndex(({ kind }) => kind === 'pseudo-element');
  if (index < 0) return undefined;
  if (index !== parts.findLastIndex(({ kind }) => kind === 'pseudo-element')) throw SYNTAX_ERROR;
  return parts.splice(index, 1)[0];
}

/** The first part is always an element: `*` where the author wrote none. */
function parseCompound(cursor: Cursor): SelectorPart[] {
  const { start } = cursor;
  if (!COMPOUND_STARTS.includes(cursor.type)) cursor.acceptMisreading();
  const parts: SelectorPart[] = [
    cursor.at(Token.Name) || cursor.at(Token.Star)
      ? finish(cursor, start, 'element', cursor.at(Token.Star) ? '*' : cursor.text())
      : { start, end: start, kind: 'element', normalised: '*' },
  ];
  for (let part = parseCondition(cursor); part; part = parseCondition(cursor)) parts.push(part);
  return parts;
}

function parseCondition(cursor: Cursor): SelectorPart | undefined {
  const { start } = cursor;
  switch (cursor.type) {
    case Token.Hash:
      return finish(cursor, start, 'id', `#${cursor.text()}`);
    case Token.Dot:
      cursor.step();
      cursor.expect(Token.Name);
      return finish(cursor, start, 'class', `.${cursor.text()}`);
    case Token.OpenBracket: {
      const normalised = parseAttribute(cursor);
      if (!cursor.variant.lacks.spaceAfterAttribute || normalised.endsWith('"]'))
        return finish(cursor, start, 'attribute', normalised);
      const { end } = cursor;
      cursor.advance();
      return { start, end, kind: 'attribute', normalised };
    }
    case Token.Colon:
      return parsePseudo(cursor);
    default:
      return undefined;
  }
}

function parseAttribute(cursor: Cursor): string {
  let inner = nextName(cursor);
  if (cursor.advance() === Token.Match) {
    inner += cursor.source();
    if (cursor.advance() !== Token.String) cursor.expect(Token.Name);
    inner += `"${cursor.text()}"`;
    cursor.advance();
  }
  cursor.expect(Token.CloseBracket);
  return `[${inner}]`;
}

function parsePseudo(cursor: Cursor): SelectorPart {
  const { start, end } = cursor;
  if (cursor.advance() !== Token.Function) cursor.expect(Token.Name);
  if (cursor.start > end) cursor.acceptMisreading();
  const name = `:${cursor.text()}`;
  if (cursor.at(Token.Name)) {
    return finish(
      cursor,
      start,
      PSEUDO_ELEMENTS.has(name.toLowerCase()) ? 'pseudo-element' : 'pseudo-class',
      name,
    );
  }
  const language = nextName(cursor);
  cursor.advance();
  cursor.expect(Token.CloseParenthesis);
  if (name.toLowerCase() !== ':lang') throw SYNTAX_ERROR;
  return finish(cursor, start, 'lang', `:lang(${language})`);
}

function nextName(cursor: Cursor): string {
  cursor.advance();
  cursor.expect(Token.Name);
  return cursor.text();
}

function finish(cursor: Cursor, start: number, kind: SelectorPart['kind'], normalised: string): SelectorPart {
  const part = { start, end: cursor.end, kind, normalised };
  cursor.step();
  return part;
}

import { LIMITS } from '../../limits';
import { tooDeep } from '../limits';
import type { Component } from '../syntax';
import { isName } from './characters';
import { FATAL_ERROR, SYNTAX_ERROR, type Cursor } from './cursor';
import { normaliseFunction } from './functions';
import { fitsInteger, formatFloat, formatUnit } from './numbers';
import { Token } from './tokens';
import type { CssVariant } from './variant';

/** Each function repeats the one before it, so that a value could grow without bound. No real one comes near this. */
const MOST_GROWTH = 40;

/** Components up to the end of the declaration or, with a `depth`, up to the function's closing parenthesis. */
export function parseValue(cursor: Cursor, depth = 0): Component[] {
  const first = parseComponent(cursor, depth);
  const components = [first];
  let written = 0;
  for (let previous = first; !endsValue(cursor.type, depth); components.push(previous)) {
    if (cursor.at(Token.Comma) || cursor.at(Token.Slash)) {
      previous = parseOperator(cursor);
      components.push(previous);
    }
    previous = parseComponent(cursor, depth, previous);
    written += previous.normalised?.length ?? 0;
    if (written > MOST_GROWTH * (previous.end - first.start)) throw SYNTAX_ERROR;
  }
  return components;
}

function endsValue(type: Token, depth: number): boolean {
  if (depth > 0) return type === Token.CloseParenthesis;
  return (
    type === Token.Semicolon || type === Token.End || type === Token.CloseBrace || type === Token.Important
  );
}

export function parseComponent(cursor: Cursor, depth = 0, previous?: Component): Component {
  const { start, end } = cursor;
  const sign = cursor.at(Token.Minus) ? -1 : 1;
  const isSigned = sign < 0 || cursor.at(Token.Plus);
  if (isSigned) {
    cursor.step();
    if (cursor.start > end) cursor.acceptMisreading();
  }
  if (cursor.at(Token.Integer) || cursor.at(Token.Number)) return parseNumber(cursor, start, sign);
  // The sign is lost: -webkit-gradient() comes out as webkit-gradient().
  if (cursor.at(Token.Function)) return parseFunction(cursor, start, depth + 1, previous);
  if (isSigned) throw SYNTAX_ERROR;
  switch (cursor.type) {
    case Token.Name:
      return finish(cursor, start, 'name', normaliseName(cursor));
    case Token.String:
      return finish(cursor, start, 'string', quoteIfSpaced(cursor.text(), cursor.variant));
    case Token.Url:
      return finish(cursor, start, 'url', `url(${cursor.text()})`);
    case Token.Hash:
      return finish(cursor, start, 'colour', normaliseColour(cursor.text()));
    default:
      throw SYNTAX_ERROR;
  }
}

function finish(
  cursor: Cursor,
  start: number,
  kind: Component['kind'],
  normalised: string | undefined,
  needs?: Component['needs'],
): Component {
  const component = { start, end: cursor.end, kind, normalised, needs };
  cursor.advance();
  return component;
}

function parseOperator(cursor: Cursor): Component {
  const { start, variant } = cursor;
  if (cursor.at(Token.Comma)) return finish(cursor, start, 'operator', ',');
  if (variant.lacks.slashes) return finish(cursor, start, 'operator', undefined, 'slashes');
  return finish(cursor, start, 'operator', '/');
}

function parseNumber(cursor: Cursor, start: number, sign: number): Component {
  const value = sign * Number(cursor.text());
  const unit = cursor.unit();
  if (unit === 's' && isName(cursor.css.charCodeAt(cursor.end))) cursor.acceptMisreading();
  if (cursor.at(Token.Integer) && fitsInteger(value)) return finish(cursor, start, 'integer', String(value));
  return finish(cursor, start, 'number', formatFloat(value) + formatUnit(unit));
}

function parseFunction(cursor: Cursor, start: number, depth: number, previous?: Component): Component {
  if (depth > LIMITS.cssNesting.most) throw tooDeep(cursor.span());
  const name = cursor.text();
  cursor.advance();
  const parameters = parseValue(cursor, depth);
  // Only the jumble that AntiSamy makes of stray characters can be empty.
  if (name === '') throw FATAL_ERROR;
  const { normalised, needs } = normaliseFunction(name, parameters, previous, cursor.variant);
  return finish(cursor, start, 'function', normalised, needs);
}

function normaliseName(cursor: Cursor): string {
  const name = cursor.text();
  return name.length === 'inherit'.length && name.toLowerCase() === 'inherit'
    ? 'inherit'
    : quoteIfSpaced(name, cursor.variant);
}

export function quoteIfSpaced(text: string, { quote }: CssVariant): string {
  return text.includes(' ') ? quote + text + quote : text;
}

function normaliseColour(digits: string): string {
  if (!/^(?:[0-9a-f]{3}){1,2}$/i.test(digits)) throw SYNTAX_ERROR;
  const colour = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return `rgb(${colour >> 16},${(colour >> 8) & 0xff},${colour & 0xff})`;
}

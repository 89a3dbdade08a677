import { words } from '../../text/words';
import type { ImportRule, MediaFeature, MediaQuery } from '../syntax';
import { SYNTAX_ERROR, type Cursor } from './cursor';
import { Token } from './tokens';
import { parseComponent } from './values';

export const MEDIA_TYPES = words('all print screen');

export function parseMediaQueries(cursor: Cursor): MediaQuery[] {
  const queries = [parseQuery(cursor)];
  while (cursor.at(Token.Comma) || (cursor.at(Token.Name) && cursor.text() === 'or')) {
    cursor.advance();
    queries.push(parseQuery(cursor));
  }
  return queries;
}

/** Reads the address that follows `@import`. */
export function parseImportUrl(cursor: Cursor): ImportRule['url'] {
  if (cursor.advance() !== Token.String) cursor.expect(Token.Url);
  const url = cursor.text();
  cursor.advance();
  return url;
}

function keyword(cursor: Cursor): string {
  return cursor.at(Token.Name) ? cursor.text().toLowerCase() : '';
}

function parseQuery(cursor: Cursor): MediaQuery {
  const { start } = cursor;
  const first = keyword(cursor);
  const modifier = first === 'only' || first === 'not' ? first : '';
  if (modifier) cursor.advance();
  const type = keyword(cursor);
  const features: MediaFeature[] = [];
  if (MEDIA_TYPES.has(type)) cursor.advance();
  else if (modifier === 'only') throw SYNTAX_ERROR;
  else features.push(parseFeature(cursor));
  while (keyword(cursor) === 'and') {
    cursor.advance();
    features.push(parseFeature(cursor));
  }
  return { start, end: cursor.previousEnd, modifier, type, features };
}

function parseFeature(cursor: Cursor): MediaFeature {
  const { start } = cursor;
  cursor.expect(Token.OpenParenthesis);
  const prefix = cursor.advance() === Token.Minus ? '-' : '';
  if (prefix) cursor.advance();
  cursor.expect(Token.Name);
  const name = prefix + cursor.text();
  const hasValue = cursor.advance() === Token.Colon;
  if (hasValue) cursor.advance();
  const value = hasValue ? parseComponent(cursor) : undefined;
  cursor.expect(Token.CloseParenthesis);
  cursor.advance();
  return { start, end: cursor.previousEnd, name, value };
}

// CSS as Java reads it: what follows a failure decides what is lost.
import { Token } from '../../../css/grammar/tokens';
import type { KnownDeclarations } from '../../../css/known-declarations';
import type { Declaration, Reading, Rule } from '../../../css/syntax';
import type { Dialect } from '../../../judge/context';
import type { Span } from '../../../text/span';
import type { Release } from '../versions';
import { readDeclarations } from './read-declarations';
import { StylesheetReader } from './read-stylesheet';
import { RecoveringCursor } from './recovering-cursor';
import { droppedRuns } from './runs';

function readStyleAttribute(css: string, known: KnownDeclarations): Reading<Declaration> {
  const cursor = new RecoveringCursor(css, { start: 0, end: css.length });
  const items: Declaration[] = [];
  cursor.advance();
  const failedAt = cursor.isStray && cursor.start === 0 ? 0 : readDeclarations(cursor, known, items);
  if (failedAt !== undefined || !cursor.at(Token.End)) {
    cursor.dropRest(failedAt ?? cursor.start, 'skipped', cursor.span());
  }
  return { items, dropped: droppedRuns(css, cursor.dropped), comments: cursor.comments };
}

/** On a number that it cannot read (`0!ie`), the DOM scanner drops the element where SAX throws. */
function readStylesheetAsDom(css: string, span: Span, known: KnownDeclarations): Reading<Rule> {
  const reading = new StylesheetReader(css, span, known).read();
  return { ...reading, dropped: droppedRuns(css, reading.dropped) };
}

function readStylesheet(css: string, span: Span, known: KnownDeclarations): Reading<Rule> {
  return { ...readStylesheetAsDom(css, span, known), badNumber: undefined };
}

export function cssReadersOf({ scanner }: Release): Omit<Dialect, 'decodeReferences' | 'escapingOf'> {
  return {
    readDeclarations: readStyleAttribute,
    readStylesheet: scanner === 'dom' ? readStylesheetAsDom : readStylesheet,
  };
}

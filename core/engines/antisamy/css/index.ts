// CSS as Java reads it: what follows a failure decides what is lost.
import { Token } from '../../../css/grammar/tokens';
import type { CssVariant } from '../../../css/grammar/variant';
import { skipSpaces, type DeclarationCache } from '../../../css/declaration-cache';
import type { Declaration, Reading } from '../../../css/syntax';
import type { Dialect } from '../../../judge/context';
import { readDeclarations } from './read-declarations';
import { StylesheetReader } from './read-stylesheet';
import { RecoveringCursor } from './recovering-cursor';
import { droppedRuns } from './runs';

type CssReaders = Pick<Dialect, 'readDeclarations' | 'readStylesheet'>;

export function cssReadersOf(variant: CssVariant, scanner: 'dom' | 'sax'): CssReaders {
  return {
    readDeclarations: (css, cache) => readStyleAttribute(css, cache, variant),
    readStylesheet(css, span, cache, take) {
      const reading = new StylesheetReader(css, span, cache, variant, take).read();
      // On a number that it cannot read (`0!ie`), the DOM scanner drops the element where SAX throws.
      return scanner === 'dom' ? reading : { ...reading, badNumber: undefined };
    },
  };
}

function readStyleAttribute(css: string, cache: DeclarationCache, variant: CssVariant): Reading<Declaration> {
  const items: Declaration[] = [];
  const end = cache.readRun(css, 0, css.length, items);
  if (skipSpaces(css, end) === css.length) return { items, dropped: [], comments: [] };
  const cursor = new RecoveringCursor(css, { start: 0, end: css.length }, variant);
  if (end > 0) cursor.jumpTo(end);
  else cursor.advance();
  const failedAt = cursor.isStray && cursor.start === 0 ? 0 : readDeclarations(cursor, cache, items);
  if (failedAt !== undefined || !cursor.at(Token.End)) {
    const focus = cursor.span();
    // Java recovers, which may meet a comment, and only then gives up.
    if (failedAt !== undefined) cursor.recover(failedAt, 'skipped');
    cursor.dropRest(failedAt ?? cursor.start, 'skipped', focus);
  }
  return { items, dropped: droppedRuns(css, cursor.dropped), comments: cursor.comments };
}

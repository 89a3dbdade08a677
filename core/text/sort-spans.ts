import type { Span } from './span';

/** Earlier first, and of two that start together the longer. */
export function bySpan(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

const MOVES_FOR_EACH = 8;

/** In place and stable. Findings come nearly in order, where insertion beats the built-in sort; past a budget that takes over. */
export function sortSpans<Item extends Span>(spans: Item[]): Item[] {
  let moves = MOVES_FOR_EACH * spans.length;
  for (let next = 1; next < spans.length; next++) {
    const span = spans[next] as Item;
    let index = next;
    for (; index > 0 && bySpan(spans[index - 1] as Item, span) > 0; index--)
      spans[index] = spans[index - 1] as Item;
    if (index === next) continue;
    spans[index] = span;
    if ((moves -= next - index) < 0) return spans.sort(bySpan);
  }
  return spans;
}

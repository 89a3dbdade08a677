/** A half-open range of UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span in a named file. */
export interface Place extends Span {
  readonly file: string;
}

/** Replaces a span with `text`. */
export interface Edit extends Span {
  readonly text: string;
}

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** True at both ends too, because a cursor stands between characters. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function shiftSpan({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

/** Applies edits that do not overlap; insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new RangeError(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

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

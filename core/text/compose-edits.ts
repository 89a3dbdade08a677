import { applyEdits, type Edit } from './span';

const INSERTED = -1;

/** The edits to `text` that do at once what the rounds do one after another, each to the result of the last. */
export function composeEdits(text: string, rounds: readonly (readonly Edit[])[]): Edit[] {
  const result = rounds.reduce<string>(applyEdits, text);
  // For each character of the result, where it stood in `text`.
  let origins = Array.from({ length: text.length }, (_, offset) => offset);
  for (const round of rounds) {
    for (const { start, end, text: added } of round.toSorted((a, b) => b.start - a.start || b.end - a.end))
      origins = origins
        .slice(0, start)
        .concat(Array<number>(added.length).fill(INSERTED), origins.slice(end));
  }
  const edits: Edit[] = [];
  let [start, from] = [0, 0];
  origins.concat(text.length).forEach((origin, index) => {
    if (origin === INSERTED) return;
    if (origin > start || index > from) edits.push({ start, end: origin, text: result.slice(from, index) });
    [start, from] = [origin + 1, index + 1];
  });
  return edits;
}

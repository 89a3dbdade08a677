// V8 keeps strings in eight forms, and `text.length` or `text.charCodeAt` is looked up slowly wherever it has
// met more than four. In hot code that meets them all, these two take a half and a third of the time.

export const lengthOf = (text: string): number => `${text}`.length;

/** `index` must lie inside the text. */
export const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

export const sliceOf = (text: string, start: number, end: number): string =>
  String.prototype.slice.call(text, start, end);

/** Where a sticky pattern that matches anywhere ends. From about ten characters on, this is quicker than a loop. */
export function endOfRun(run: RegExp, text: string, from: number): number {
  run.lastIndex = from;
  run.test(text);
  return run.lastIndex;
}

/** V8's one copy of a name, which it compares by address. Using a string as a key is what makes it so. */
export function unique(name: string): string {
  return Object.keys({ __proto__: null, [name]: 0 })[0] ?? name;
}

/** V8 keeps every piece of a joined string until something reads it. This reads it. */
export function inOnePiece(text: string): string {
  return lengthOf(text) > 0 && codeAt(text, 0) >= 0 ? text : '';
}

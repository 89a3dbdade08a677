// The engine keeps strings in eight forms, and `text.length` or `text.charCodeAt` is looked up slowly wherever it has
// met more than four. In hot code that meets them all, these two take a half and a third of the time.

export const lengthOf = (text: string): number => `${text}`.length;

/** `index` must lie inside the text. */
export const codeAt = (text: string, index: number): number => String.prototype.charCodeAt.call(text, index);

/** The engine keeps every piece of a joined string until something reads it. This reads it. */
export function inOnePiece(text: string): string {
  return lengthOf(text) > 0 && codeAt(text, 0) >= 0 ? text : '';
}

/** How a policy's file is saved. Text that came from no file has none. */
export interface Storage {
  /** Lower case, such as `utf-8` or `utf-16le`. */
  readonly name: string;
  readonly byteOrderMark: boolean;
  /** Set when UTF-8's mark stands before a declaration of something else: reads a piece of the text as that. */
  readonly asDeclared?: (source: string) => string;
}

/** Whether the encoding makes a difference to anything but comments. */
export function hasTextBeyondAscii(xml: string): boolean {
  return /[^\0-\x7f]/.test(xml.replace(/<!--[^]*?(?:-->|$)/g, ''));
}

// css-tree ships no types for this subpath, which loads far faster than the whole package.
declare module 'css-tree/tokenizer' {
  export { tokenize, tokenTypes } from 'css-tree';
  /** Takes an escape without its backslash. */
  export function decodeEscaped(escape: string): string;
}

export const BACKSLASH = 0x5c;

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

export const isHexDigit = (code: number): boolean =>
  isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66);

export const isLineBreak = (code: number): boolean => code === 0x0a || code === 0x0c || code === 0x0d;

export const isSpace = (code: number): boolean => code === 0x20 || code === 0x09 || isLineBreak(code);

export const isPrintable = (code: number): boolean => code >= 0x20 && code !== 0x7f;

/** Unlike in today's CSS, no name starts with a hyphen. */
export const isNameStart = (code: number): boolean =>
  ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f || code >= 0x80;

export const isName = (code: number): boolean => isNameStart(code) || code === 0x2d || isDigit(code);

export const isQuote = (code: number): boolean => code === 0x22 || code === 0x27;

export const isUrlCharacter = (code: number): boolean =>
  code > 0x20 && code !== 0x7f && code !== 0x28 && code !== 0x29 && !isQuote(code);

/** The tokens of the CSS 2 dialect that policies are written against. Numbers, because the parser switches on them all the time. */
export const Token = {
  End: 0,
  Space: 1,
  Comment: 2,
  Name: 3,
  Function: 4,
  String: 5,
  Url: 6,
  Hash: 7,
  Integer: 8,
  /** With a fraction, a unit or a percent sign. */
  Number: 9,
  Important: 10,
  AtKeyword: 11,
  /** `<!--` or `-->`. */
  HtmlMarker: 12,
  /** `=`, `~=` or `|=`. */
  Match: 13,
  UnicodeRange: 14,
  Colon: 15,
  Semicolon: 16,
  Comma: 17,
  Slash: 18,
  Plus: 19,
  Minus: 20,
  Star: 21,
  Dot: 22,
  Greater: 23,
  OpenBrace: 24,
  CloseBrace: 25,
  OpenBracket: 26,
  CloseBracket: 27,
  OpenParenthesis: 28,
  CloseParenthesis: 29,
} as const;

export type Token = (typeof Token)[keyof typeof Token];

const PUNCTUATION: Readonly<Record<string, Token>> = {
  '=': Token.Match,
  ':': Token.Colon,
  ';': Token.Semicolon,
  ',': Token.Comma,
  '+': Token.Plus,
  '*': Token.Star,
  '>': Token.Greater,
  '{': Token.OpenBrace,
  '}': Token.CloseBrace,
  '[': Token.OpenBracket,
  ']': Token.CloseBracket,
  '(': Token.OpenParenthesis,
  ')': Token.CloseParenthesis,
};

/** By character code: the token that this character is, whatever follows it. */
export const SINGLE_CHARACTER_TOKENS: readonly (Token | undefined)[] = Array.from(
  { length: 128 },
  (_, code) => PUNCTUATION[String.fromCharCode(code)],
);

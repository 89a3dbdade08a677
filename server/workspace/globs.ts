/** `@(a)`, `+(a)`, `?(a)`, `!(a)` and `(a|b)`. A plain `*(copy)` is far more often part of a name. */
const GROUP = /(?<!\\)(?:[@+?!]\([^()]*\)|\([^()]*\|[^()]*\))/;
const BRACES = /(?<!\\)\{.*(?:,|\.\.).*\}/;

/** Whether a pattern offers a choice, which a shell can and git cannot. */
export function hasChoices(glob: string): boolean {
  return GROUP.test(glob) || BRACES.test(glob);
}

/** For picomatch, which would take the parentheses of a name such as `(public)` for a regexp's. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/(?<![\\@+?!])\(([^()|]*)\)/g, '\\($1\\)');
}

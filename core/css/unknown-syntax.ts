/** CSS that browsers take and AntiSamy's parser does not. Each form is enough to make the parser fail. */
const UNKNOWN_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/^--|[\s:(,]--\w/, 'custom properties'],
  [/^[*#$][\w-]+\s*:\s*[^{]*$/, 'a hack in front of a property'],
  [/progid:|\(\w+=/i, "Internet Explorer's filter syntax"],
  [/(?:calc|min|max|clamp)\(.*(?:\s[-+]\s|\*)/i, 'arithmetic'],
  [/^[\w-]+\s*:(?:[^{]*[\s,(])?-[a-z][\w-]*(?![\w(-])[^{]*$/i, 'keywords that start with a hyphen'],
  [/^[\w-]+\s*:[^{]*#(?:[0-9a-f]{4}){1,2}\b[^{]*$/i, 'hex colours with an alpha channel'],
  [/\\[0-9a-f]{1,6} ?["']\s*$/i, 'a string that ends in an escape'],
  [/^@media.*[\w)]\s*[<>=/]/i, 'ranges and ratios in media queries'],
  [
    /^@media(?:\s|.*,)\s*(?:(?:only|not)\s+)?(?!(?:all|print|screen|only|not)(?![\w-]))[a-z][\w-]*\s*(?:[,{]|and\b)/i,
    'media types other than all, print and screen',
  ],
  [/::.*\{/, 'pseudo-elements with two colons'],
  [/^[^@].*:(?!lang)[\w-]+\(.*\{/i, 'pseudo-classes with arguments'],
  [/\[[\w\s-]+[$*^]=/, 'the attribute operators ^=, $= and *='],
  [/~[^=].*\{|~\s*\{/, 'the ~ combinator'],
];

/** Names what the parser does not know in one declaration, or in the head of a rule with its `{`. */
export function nameUnknownSyntax(construct: string): string | undefined {
  return UNKNOWN_SYNTAX.find(([pattern]) => pattern.test(construct))?.[1];
}

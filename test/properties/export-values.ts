// Values that are awkward for some format, and what each must be once it is cleaned.
import fc from 'fast-check';
import { attributeRule, policyXml, tagRules } from '../support/policies';

const MOST = 400;
export const HANDLER = '<img src=x onerror=go()>';

export const EXPORT_POLICY = policyXml({
  directives: { formatOutput: false, preserveSpace: true, maxInputSize: MOST },
  tags: tagRules('p b') + tagRules('a', 'validate', attributeRule('title', '[^&lt;>]*')),
});

const PIECES = [
  ...[
    HANDLER,
    HANDLER,
    '<x>',
    '</x>',
    '<b>',
    '</b>',
    '<a\ntitle=x>',
    '<a title="a,b">',
    '<p onclick="go()">',
  ],
  ...[
    '"',
    '""',
    '"Open',
    '55"',
    '"<a title="" onclick=go() "">"',
    "'",
    ',',
    ';',
    '|',
    '\t',
    '\n',
    '\r\n',
    '\r',
  ],
  ...['\\', '\\n', '\\N', '\\.', '\\x3cb onclick=go()>', 'NULL', 'body', '=1+1', '+', '-', '@', '&#61;', '&'],
  ...['[', ']', '{Long}', ' ', '\u00a0', 'é😀', 'text'],
];

export const cellText = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 4 })
  .map((pieces) => pieces.join(''));
export const OVERSIZE = HANDLER + 'a'.repeat(MOST);
export const FORMULA = /^[-=+@\t\r]/;

/** Without what a format may respell: line ends, and the references that keep a cell from being a formula. */
export function plainly(html: string): string {
  return html
    .replace(/^(?:[ \n]|&#(?:9|13|43|45|61|64);)+/, (start) =>
      start.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))),
    )
    .replace(/\r\n?/g, '\n');
}

// Kinds that only learning needs, because it never lists a sample's own value.
import type { Traits } from '../../policy/traits';
import { kind, type ValueKind } from './kind';

const { raw } = String;

export const EMPTY = kind('emptyValue', 'no value', '^$', '');

/** A server drops the quotes of a text without a space, which would turn its punctuation into syntax. */
export function cssString({ cssVariant: { quote } }: Traits): ValueKind {
  // Only escapes from U+1000 on, such as a list's bullet.
  const run = (character: string): string => raw`(?:${character}|\\(?:00)?[1-9a-f][0-9a-f]{3}){0,80}`;
  const bare = run(raw`[\w.-]|[^\x00-\x9f]`);
  const quoted = run(raw`[^'"<>&\\\p{Cntrl}]`);
  return kind('cssString', 'any short text', `${bare}|${quote}${quoted}${quote}`, "'a) b'");
}

const FUNCTION_FAMILIES = [
  [
    'cssComputedValue',
    'any calculation or variable',
    'calc|min|max|clamp|round|minmax|repeat|fit-content|var|env',
    'repeat(2, 1fr)',
  ],
  [
    'cssColorFunction',
    'any computed colour',
    '(?:rgb|hsl)a?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark',
    'lab(1 2 3)',
  ],
  [
    'cssGradient',
    'any gradient',
    raw`(?:-\w+-)?(?:repeating-)?(?:linear-|radial-|conic-)?gradient`,
    'conic-gradient(red, tan)',
  ],
  [
    'cssTransform',
    'any transform',
    '(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective',
    'scale(2)',
  ],
  [
    'cssFilter',
    'any filter',
    'blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia',
    'blur(1px)',
  ],
  ['cssEasing', 'any easing', 'cubic-bezier|steps|linear', 'steps(2)'],
  ['cssShape', 'any shape', 'rect|inset|circle|ellipse|polygon', 'circle(9%)'],
  ['cssCounter', 'any counter', 'counters?', 'counter(a)'],
] as const;

/** Without quotes, colons and escapes, and with none of the functions that load or run something. */
const ARGUMENTS = raw`(?![^:]*(?:url|src|image|image-set|element|paint|attr|expression)\s*\()\([\w .,%/#*+()-]*\)`;

export const CSS_FUNCTIONS = FUNCTION_FAMILIES.map(([name, opens, names, sample]) =>
  kind(name, opens, `(?:${names})${ARGUMENTS}`, sample),
);

const NAME = raw`[\p{L}\p{N}_-]+`;

/** Java reads the start of `u+#body a`, which e-mails aim at Gmail, as one element's name. */
export const AFTER_U_TAG = raw`u\+[\w .#-]+`;

/** By the name under which AntiSamy looks for each. `.a` is tested as `*` and `.a`. */
export const SELECTOR_PATTERNS: ReadonlyMap<string, string> = new Map([
  ['cssElementSelector', raw`[a-z][a-z0-9-]*|\*|::?[a-z-]+`],
  ['cssClassSelector', raw`\.${NAME}`],
  ['cssIDSelector', `#${NAME}`],
  ['cssPseudoElementSelector', raw`::?[a-z-]+(?:\([^\\<{}@;]*\))?`],
  // A stylesheet could read a form's values, or a nonce, one letter at a time.
  ['cssAttributeSelector', raw`\[(?!value|nonce)[a-z][\w-]*(?:[~|^$*]?="[\w .,:;/#%-]*"(?: [is])?)?\]`],
]);

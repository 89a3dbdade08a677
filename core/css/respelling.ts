// Where the normalised form of a value means something else to a browser. It needs no lexer, so a scan can afford it.
import type { Component } from './syntax';

export type Harm =
  | 'commas'
  | 'previous-component'
  | 'hyphen'
  | 'quotes-lost'
  | 'quotes-added'
  | 'url-unquoted'
  | 'exponent'
  /** `'serif'` as `serif`: other CSS, but what its author most likely meant. */
  | 'generic-font';

const NAME = /^(?:--|-?(?:[a-z_\u0080-\uffff]|\\.))(?:[\w\u0080-\uffff-]|\\.)*$/i;
const CSS_WIDE = /^(?:inherit|initial|unset|revert|revert-layer|default)$/i;
const GENERIC_FONT =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math|ui-(?:serif|sans-serif|monospace|rounded))$/i;
const TAKES_FONT_NAME = /^font(?:-family)?$/;
/** Here a string and a name mean the same. */
const TAKES_EITHER = /^(?:-\w+-)?animation(?:-name)?$/;
/** Elsewhere a string was invalid as written, so there is nothing to damage. */
const TAKES_STRING =
  /^(?:-\w+-)?(?:content|quotes|list-style(?:-type)?|grid(?:-template(?:-areas)?)?|font-(?:(?:feature|variation)-settings|language-override)|text-(?:overflow|emphasis(?:-style)?)|hyphenate-character|locale|line-clamp|block-ellipsis|(?:-ms-)?filter)$/;
const TAKES_INTEGER =
  /^(?:-\w+-)?(?:z-index|order|orphans|widows|columns|column-count|line-clamp|counter-\w+|grid-(?:area|(?:row|column)(?:-start|-end)?))$/;

/** With three arguments, commas are these functions' older syntax. */
const OLD_COLOUR =
  /^(?:rgba?\((?:[\d.-]+, ?[\d.-]+, ?[\d.-]+|[\d.-]+%, ?[\d.-]+%, ?[\d.-]+%)|hsla?\([\d.-]+[a-z]*, [\d.-]+%, [\d.-]+%)\)$/i;
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gs;
const QUOTED_ARGUMENT = /(?<!url)\(\s*["']/i;
const HYPHENATED_FUNCTION = /(?:^|[\s(])-[a-z_][\w-]*\(/i;
const ESCAPE = /\\(?:[0-9a-f]{1,6}\s?|.)/gis;

/** `property` is in lower case, and `css` is the text that the components' offsets are into. */
export function findHarm(
  property: string,
  css: string,
  components: readonly Component[],
  index: number,
): Harm | undefined {
  const { kind, normalised: written, start, end } = components[index] as Component;
  if (written === undefined) return undefined;
  switch (kind) {
    case 'function':
      return harmToFunction(css.slice(start, end), written, index > 0);
    case 'string':
      return isQuoted(written) ? undefined : harmToString(property, written);
    case 'url':
      return /[\s"']/.test(written.replace(ESCAPE, '')) ? 'url-unquoted' : undefined;
    case 'name': {
      if (!isQuoted(written)) return undefined;
      const isAlone = components[index - 1]?.kind !== 'name' && components[index + 1]?.kind !== 'name';
      return TAKES_EITHER.test(property) || (TAKES_FONT_NAME.test(property) && isAlone)
        ? undefined
        : 'quotes-added';
    }
    case 'number':
      return written.includes('E') && /^[+-]?\d+$/.test(css.slice(start, end)) && TAKES_INTEGER.test(property)
        ? 'exponent'
        : undefined;
    default:
      return undefined;
  }
}

const isQuoted = (written: string): boolean => written.includes(' ');

function harmToFunction(source: string, written: string, followsAnother: boolean): Harm | undefined {
  if (OLD_COLOUR.test(written)) return undefined;
  const bare = written.replace(STRING, '""');
  if (bare.includes(', ')) return followsAnother && !bare.includes(', ,,') ? 'previous-component' : 'commas';
  if (HYPHENATED_FUNCTION.test(source.replace(STRING, '""'))) return 'hyphen';
  return QUOTED_ARGUMENT.test(source) && !QUOTED_ARGUMENT.test(written) ? 'quotes-lost' : undefined;
}

function harmToString(property: string, written: string): Harm | undefined {
  const isFontName = TAKES_FONT_NAME.test(property);
  if (!isFontName && !TAKES_EITHER.test(property))
    return TAKES_STRING.test(property) ? 'quotes-lost' : undefined;
  if (!NAME.test(written) || CSS_WIDE.test(written)) return 'quotes-lost';
  if (isFontName) return GENERIC_FONT.test(written) ? 'generic-font' : undefined;
  return written.toLowerCase() === 'none' ? 'quotes-lost' : undefined;
}

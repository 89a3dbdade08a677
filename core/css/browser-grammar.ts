// What browsers accept, by css-tree's lexer. Its tables take longer to load than a scan, so nothing loads them unasked.
import type * as CssTree from 'css-tree';
import { detach, Memo } from '../text/memo';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- callers are synchronous
export const cssTree = (): typeof CssTree => require('css-tree/dist/csstree.esm') as typeof CssTree;

/** `unsure` is for what the lexer cannot decide, such as `var()` or a browser's own extensions. */
export type BrowserVerdict = 'valid' | 'invalid-value' | 'unknown-property' | 'unsure';

const LIVE_PREFIX = /(?:^|[^\w-])-(?:webkit|moz|apple|epub)-/i;
/** Custom properties, escapes and functions that are resolved late. */
const UNDECIDABLE = /\\|(?:^|[^\w-])(?:--|(?:var|env|attr|if)\()/i;
const BARE_NUMBER = /(?<=^|[\s,(])[+-]?\d*\.?\d+(?=$|[\s,)])/g;

/** The lexer gives up on a long match, and then reports a mismatch. */
const LONGEST_VALUE = 200;

/** Browsers still draw these, and Word gives most borders `windowtext`. The lexer has dropped them. */
const OLD_SYSTEM_COLOR =
  /(?<![\w-])(?:(?:in)?active(?:border|caption(?:text)?)|appworkspace|background|button(?:highlight|shadow)|captiontext|info(?:background|text)|menu(?:text)?|scrollbar|threed[a-z]+|window(?:frame|text)?)(?![\w-])/gi;

/** Families of properties that Chromium knows, and the lexer in part or not at all. */
const NEWER_PROPERTY =
  /^(?:size$|(?:row-|column-)?rule|color-|border-shape|text-fit|flex-|frame-|page-|scroll-|timeline-|view-)/;

const verdicts = new Memo<BrowserVerdict>();

/** `value` is without `!important`. */
export function browserVerdict(property: string, value: string): BrowserVerdict {
  const key = `${property}:${value}`;
  let verdict = verdicts.get(key);
  if (!verdict) verdicts.set(detach(key), (verdict = decide(property.toLowerCase(), value.trim())));
  return verdict;
}

function decide(property: string, value: string): BrowserVerdict {
  if (UNDECIDABLE.test(property)) return 'unsure';
  const isExtension = LIVE_PREFIX.test(property);
  // The lexer would take `-any-width` for `width`.
  if (!isExtension && /^(?:-|mso-)/.test(property)) return 'unknown-property';
  const { lexer } = cssTree();
  const faultIn = (text: string): Error | null => lexer.matchProperty(property, text).error;
  if (faultIn('inherit')) return isExtension || NEWER_PROPERTY.test(property) ? 'unsure' : 'unknown-property';
  if (value.length > LONGEST_VALUE || UNDECIDABLE.test(value)) return 'unsure';
  const fault = faultIn(value);
  if (!fault || !faultIn(value.replace(OLD_SYSTEM_COLOR, 'red'))) return 'valid';
  if (isExtension || LIVE_PREFIX.test(value) || fault.name !== 'SyntaxMatchError') return 'unsure';
  // A page without a doctype may leave out `px` and `#`.
  return faultIn(value.replace(BARE_NUMBER, '$&px')) && faultIn(`#${value}`) ? 'invalid-value' : 'unsure';
}

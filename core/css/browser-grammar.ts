// What browsers accept, by css-tree's lexer. Its tables take longer to load than a scan, so nothing loads them unasked.
import type * as CssTree from 'css-tree';
import { detach, Memo } from './memo';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- callers are synchronous
export const cssTree = (): typeof CssTree => require('css-tree/dist/csstree.esm') as typeof CssTree;

/** `unsure` is for what the lexer cannot decide, such as `var()` or a browser's own extensions. */
export type BrowserVerdict = 'valid' | 'invalid-value' | 'unknown-property' | 'unsure';

const LIVE_PREFIX = /(?:^|[^\w-])-(?:webkit|moz|apple|epub)-/i;
/** Custom properties, escapes and functions that are resolved late. */
const UNDECIDABLE = /\\|(?:^|[^\w-])(?:--|(?:var|env|attr|if)\()/i;
const BARE_NUMBER = /(?<=^|[\s,(])[+-]?\d*\.?\d+(?=$|[\s,)])/g;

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
  if (faultIn('inherit')) return isExtension ? 'unsure' : 'unknown-property';
  if (UNDECIDABLE.test(value)) return 'unsure';
  const fault = faultIn(value);
  if (!fault) return 'valid';
  if (isExtension || LIVE_PREFIX.test(value) || fault.name !== 'SyntaxMatchError') return 'unsure';
  // A page without a doctype may leave out `px` and `#`.
  return faultIn(value.replace(BARE_NUMBER, '$&px')) && faultIn(`#${value}`) ? 'invalid-value' : 'unsure';
}

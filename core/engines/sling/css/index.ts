import type { ScanContext } from '../../../judge/context';
import { rememberResults } from '../../../judge/css';
import type { CssResult } from '../../../judge/css/result';
import { cleanStyle, cleanUnscannedStyle } from './attribute';
import { cleanStylesheet } from './stylesheet';

const unscanned = rememberResults(cleanUnscannedStyle);
const once = rememberResults((css, context) => cleanStyle(css, context, false));
const twice = rememberResults((css, context) => cleanStyle(css, context, true));

/** Takes the decoded value of a `style` attribute, and how often Sling cleans it. */
export function scanStyleAttribute(css: string, context: ScanContext, passes: number): CssResult {
  return (passes === 0 ? unscanned : passes === 1 ? once : twice)(css, context);
}

/** Takes the text of a `style` element. */
export const scanStylesheet = rememberResults(cleanStylesheet);

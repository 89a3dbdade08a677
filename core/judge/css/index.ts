import { detach, memoPerPolicy } from '../../text/memo';
import type { ScanContext } from '../context';
import { isTimeout } from '../finding';
import { cleanStyleElement } from './clean-stylesheet';
import type { CssResult } from './result';

type Scan = (css: string, context: ScanContext) => CssResult;

const LONGEST_KEY = 500;
const SAMPLE = 40;

/** Comparing a long text is many times quicker than hashing it. Of two with the same key, the later is kept. */
function keyOf(css: string): string {
  const { length } = css;
  if (length <= LONGEST_KEY) return css;
  return `${length} ${css.slice(length >> 1, (length >> 1) + SAMPLE)}${css.slice(-SAMPLE)}`;
}

/** Pages from one template share their CSS, and an editor scans the same CSS again at every keystroke. */
export function rememberResults(scan: Scan): Scan {
  const resultsOf = memoPerPolicy<{ readonly css: string; readonly result: CssResult }>();
  return (css, context) => {
    if (context.wantsDetails || context.stylesheets) return scan(css, context);
    const results = resultsOf(context.policy);
    const key = keyOf(css);
    const known = results.get(key);
    if (known?.css === css) {
      results.noteAnswer(css.length - key.length);
      return known.result;
    }
    const copy = detach(css);
    const result = scan(copy, context);
    if (results.wantsMore() && !result.findings.some(isTimeout))
      results.set(keyOf(copy), { css: copy, result }, css.length);
    return result;
  };
}

/** Takes the decoded value of a `style` attribute. Its tag and its declarations are remembered, so it need not be. */
export { cleanStyleAttribute as scanStyleAttribute } from './clean-attribute';

/** Takes the text of a `style` element. */
export const scanStylesheet = rememberResults(cleanStyleElement);

export { judgeCssValue, testedComponents } from './try-value';

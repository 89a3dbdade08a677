import { detach, memoPerPolicy } from '../../css/memo';
import type { ScanContext } from '../context';
import { isTimeout } from '../finding';
import { cleanStyleElement } from './clean-stylesheet';
import type { CssResult } from './result';

type Scan = (css: string, context: ScanContext) => CssResult;

/** Pages from one template share their CSS, and an editor scans the same CSS again at every keystroke. */
export function rememberResults(scan: Scan): Scan {
  const resultsOf = memoPerPolicy<CssResult>();
  return (css, context) => {
    if (context.wantsDetails || context.stylesheets) return scan(css, context);
    const results = resultsOf(context.policy);
    const known = results.get(css);
    if (known) return known;
    const copy = detach(css);
    const result = scan(copy, context);
    if (results.wantsMore() && !result.findings.some(isTimeout)) results.set(copy, result);
    return result;
  };
}

/** Takes the decoded value of a `style` attribute. Its tag and its declarations are remembered, so it need not be. */
export { cleanStyleAttribute as scanStyleAttribute } from './clean-attribute';

/** Takes the text of a `style` element. */
export const scanStylesheet = rememberResults(cleanStyleElement);

export { judgeCssValue, testedComponents } from './try-value';

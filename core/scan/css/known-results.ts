import { detach, memoPerPolicy } from './memo';
import type { CssContext, CssResult } from './types';

type Scan = (css: string, context: CssContext) => CssResult;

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
    if (!result.findings.some(({ code }) => code === 'regexp-timeout')) results.set(copy, result);
    return result;
  };
}

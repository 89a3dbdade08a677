import { declarationsPerPolicy } from '../../css/declaration-cache';
import { detach, memoPerPolicy } from '../../text/memo';
import type { ScanContext } from '../context';
import { isTimeout } from '../finding';
import { cleanDeclaration } from './clean-declaration';
import { cleanStyleElement } from './clean-stylesheet';
import { finishResult, type CssResult } from './result';
import { Sheet } from './sheet';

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
    if (!result.findings.some(isTimeout)) results.set(copy, result);
    return result;
  };
}

const declarationsOf = declarationsPerPolicy();

/** Takes the decoded value of a `style` attribute. */
export const scanStyleAttribute = rememberResults((css, context) => {
  const sheet = new Sheet(css, context, false);
  const { dialect, policy } = context;
  const reading = dialect.readDeclarations(css, declarationsOf(policy), policy.directives.modernCss);
  let cleanCss = '';
  for (const declaration of reading.items) cleanCss += cleanDeclaration(sheet, declaration);
  return finishResult(sheet, reading, cleanCss);
});

/** Takes the text of a `style` element. */
export const scanStylesheet = rememberResults(cleanStyleElement);

export { judgeCssValue, testedComponents } from './try-value';

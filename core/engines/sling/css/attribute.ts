import { declarationsPerPolicy } from '../../../css/declaration-cache';
import type { Declaration } from '../../../css/syntax';
import type { ScanContext } from '../../../judge/context';
import type { Refusal } from '../../../judge/css/refusal';
import { finishResult, type CssResult } from '../../../judge/css/result';
import { Sheet } from '../../../judge/css/sheet';
import { isLoss } from '../../../judge/finding';
import { asUnscanned, nameRefusedCss, reviseLeaks } from '../../../judge/html/unscanned';
import { outcomeOf } from './judge-declaration';
import { reportOutcome } from './report';
import { cleanAgain } from './second-pass';

const declarationsOf = declarationsPerPolicy();

export function cleanStyle(css: string, context: ScanContext, twice: boolean): CssResult {
  const sheet = new Sheet(css, context, false);
  const reading = context.dialect.readDeclarations(css, declarationsOf(context.policy));
  let cleanCss = '';
  let ended: Refusal | undefined;
  for (const declaration of reading.items) {
    const first = outcomeOf(sheet, declaration.body);
    const findingCount = sheet.findings.length;
    let outcome = first;
    if (twice && !outcome.loss) {
      if (ended) outcome = { ...outcome, written: '', loss: { refusal: ended } };
      else {
        const pass = cleanAgain(sheet, outcome);
        outcome = pass.outcome;
        ended = pass.endsTheStyle && afterFault(declaration, pass.endsTheStyle);
      }
    }
    reportOutcome(sheet, declaration, outcome);
    // The second pass judges whatever a value has added in the first.
    if (twice && first.refused.length > 0)
      reviseLeaks(sheet, findingCount, ({ leak }) =>
        leak?.holes[0] === 'css-breaks-out' && first.refused.some(({ refusal }) => refusal.leak === leak)
          ? undefined
          : leak,
      );
    if (outcome.written) cleanCss += `\t${outcome.written}\n`;
  }
  return finishResult(sheet, reading, cleanCss);
}

function afterFault({ body }: Declaration, { reason }: Refusal): Refusal {
  return { code: 'css-not-parsed', reason: `it comes after ${body.property}, and ${reason}` };
}

/** CSS in which a browser and the policy cannot see different things. */
const PLAIN = /^(?:[\w\t\n\r :;.,#%!-]|\([\w .,%/:-]*\)|'[\w ]*'|"[\w ]*")*$/;

/** Where Sling would keep a style unscanned, we scan it all the same, and leave it as written if it passes. */
export function cleanUnscannedStyle(css: string, context: ScanContext): CssResult {
  const result = cleanStyle(css, context, false);
  const losses = result.findings.filter(isLoss);
  if (losses.length > 0 || css.length > 10_000 || !PLAIN.test(css))
    return {
      ...result,
      findings: losses.flatMap((loss) => asUnscanned(loss, 'unscanned-style', nameRefusedCss(loss, css))),
    };
  return { cleanCss: css, findings: [], details: result.details && { ...result.details, rewrites: [] } };
}

import { declarationsPerPolicy } from '../../../css/known-declarations';
import type { Declaration } from '../../../css/syntax';
import type { ScanContext } from '../../../judge/context';
import type { Refusal } from '../../../judge/css/refusal';
import { finishResult, type CssResult } from '../../../judge/css/result';
import { Sheet } from '../../../judge/css/sheet';
import { isLoss, type Finding } from '../../../judge/finding';
import { outcomeOf } from './judge-declaration';
import { reportOutcome } from './report';
import { cleanAgain } from './second-pass';

const declarationsOf = declarationsPerPolicy();

export function cleanStyle(css: string, context: ScanContext, twice: boolean): CssResult {
  const sheet = new Sheet(css, context, false);
  const reading = context.dialect.readDeclarations(css, declarationsOf(context.policy, context.wantsDetails));
  let cleanCss = '';
  let ended: Refusal | undefined;
  for (const declaration of reading.items) {
    let outcome = outcomeOf(sheet, declaration.body);
    if (twice && !outcome.loss) {
      if (ended) outcome = { ...outcome, written: '', loss: { refusal: ended } };
      else {
        const pass = cleanAgain(sheet, outcome);
        outcome = pass.outcome;
        ended = pass.endsTheStyle && afterFault(declaration, pass.endsTheStyle);
      }
    }
    reportOutcome(sheet, declaration, outcome);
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
    return { ...result, findings: losses.map(withNote) };
  return { cleanCss: css, findings: [], details: result.details && { ...result.details, rewrites: [] } };
}

function withNote(finding: Finding): Finding {
  const note = 'Sling keeps it all the same, as the rule for style on this tag leaves the CSS unscanned.';
  if (finding.code !== 'java-would-throw') return { ...finding, message: `${finding.message} ${note}` };
  const message = `This CSS is removed: it cannot be read. ${note}`;
  return { ...finding, code: 'css-not-parsed', severity: 'warning', message };
}

import { declarationsPerPolicy } from '../../css/known-declarations';
import type { ScanContext } from '../context';
import { cleanDeclaration } from './clean-declaration';
import { finishResult, type CssResult } from './result';
import { Sheet } from './sheet';

const declarationsOf = declarationsPerPolicy();

export function cleanStyleAttribute(css: string, context: ScanContext): CssResult {
  const sheet = new Sheet(css, context, false);
  const { dialect, policy } = context;
  const memo = declarationsOf(policy, context.wantsDetails);
  const reading = dialect.readDeclarations(css, memo, policy.directives.modernCss);
  let cleanCss = '';
  for (const declaration of reading.items) cleanCss += cleanDeclaration(sheet, declaration);
  return finishResult(sheet, reading, cleanCss);
}

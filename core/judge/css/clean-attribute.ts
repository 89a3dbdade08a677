import { memoPerPolicy } from '../../css/memo';
import type { DeclarationBody } from '../../css/syntax';
import type { ScanContext } from '../context';
import { cleanDeclaration } from './clean-declaration';
import { finishResult, type CssResult } from './result';
import { Sheet } from './sheet';

const declarationsOf = memoPerPolicy<DeclarationBody | null>();

export function cleanStyleAttribute(css: string, context: ScanContext): CssResult {
  const sheet = new Sheet(css, context, false);
  const reading = context.dialect.readDeclarations(css, declarationsOf(context.policy));
  let cleanCss = '';
  for (const declaration of reading.items) cleanCss += cleanDeclaration(sheet, declaration);
  return finishResult(sheet, reading, cleanCss);
}

import { readDeclarationsLocally } from './browser/read';
import { cleanDeclaration } from './clean-declaration';
import { readDeclarationsAsJava } from './java/read-declarations';
import { memoPerPolicy } from './memo';
import { finishResult } from './result';
import { Sheet } from './sheet';
import type { DeclarationBody } from './syntax';
import type { CssContext, CssResult } from './types';

const declarationsOf = memoPerPolicy<DeclarationBody | null>();

export function cleanStyleAttribute(css: string, context: CssContext): CssResult {
  const sheet = new Sheet(css, context, false);
  const read = sheet.traits.cssRecovery === 'java' ? readDeclarationsAsJava : readDeclarationsLocally;
  const reading = read(css, declarationsOf(context.policy));
  let cleanCss = '';
  for (const declaration of reading.items) cleanCss += cleanDeclaration(sheet, declaration);
  return finishResult(sheet, reading, cleanCss);
}

import { readDeclarationsLocally } from './browser/read';
import { cleanDeclaration } from './clean-declaration';
import { readDeclarationsAsJava } from './java/read-declarations';
import { finishResult } from './result';
import { Sheet } from './sheet';
import type { CssContext, CssResult } from './types';

/** The value of a `style` attribute. */
export function scanStyleAttribute(css: string, context: CssContext): CssResult {
  const sheet = new Sheet(css, context, false);
  const reading =
    sheet.traits.cssRecovery === 'java' ? readDeclarationsAsJava(css) : readDeclarationsLocally(css);
  let cleanCss = '';
  for (const declaration of reading.items) cleanCss += cleanDeclaration(sheet, declaration);
  return finishResult(sheet, reading, cleanCss);
}

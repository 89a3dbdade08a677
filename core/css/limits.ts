import { LIMITS } from '../limits';
import { ScanError } from '../scan-error';
import type { Span } from '../text/span';

export function tooDeep(span: Span): ScanError {
  const message = `CSS blocks and brackets are nested more than ${LIMITS.cssNesting.most} levels deep.`;
  return new ScanError('css-too-deep', message, span);
}

const WORD_OR_SIGN = /[\w+/=%.-]+|\S/g;

/** A reader holds all the declarations of a block at once. A long `data:` address is only a few words. */
export function refuseTooLong(css: string): void {
  const { most, unit } = LIMITS.cssTokens;
  if (css.length <= most) return;
  const tokens = css.matchAll(WORD_OR_SIGN);
  for (let count = 0; count <= most; count++) if (tokens.next().done) return;
  throw new ScanError('input-too-large', `This CSS has more than ${most} ${unit}, which is the limit.`);
}

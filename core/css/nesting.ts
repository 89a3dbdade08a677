import { LIMITS } from '../limits';
import { ScanError } from '../scan-error';
import type { Span } from '../text/span';

export function tooDeep(span: Span): ScanError {
  const message = `CSS blocks and brackets are nested more than ${LIMITS.cssNesting.most} levels deep.`;
  return new ScanError('css-too-deep', message, span);
}

// A value that is refused after the parser has garbled it. The garbling is what its author must hear of first.
import type { Attribute } from '../../html/tree';
import { shiftSpan, type Span } from '../../text/span';
import type { Finding } from '../finding';
import type { ScanState } from './state';

const OPENING = 'its value is garbled. ';
const CLOSING = ' As it is then read, ';

/** The reason and focus for such a value, which take the place of the mark on the reference. */
export function blameGarbling(
  { html, context }: ScanState,
  { valueStart, valueEnd }: Attribute,
  reason: string,
): { readonly reason: string; readonly focus: Span } | undefined {
  const source = html.slice(valueStart, valueEnd);
  const first = source.includes('&') ? context.dialect.misreadingsInValue?.(source)[0] : undefined;
  return first && { reason: OPENING + first.message + CLOSING + reason, focus: shiftSpan(first, valueStart) };
}

/** For the loss of such a value, the sentences on what is misread. */
export function garblingOf({ code, message }: Pick<Finding, 'code' | 'message'>): string | undefined {
  const [start, end] = [message.indexOf(OPENING), message.indexOf(CLOSING)];
  const isGarbled = code === 'attribute-value-not-allowed' && start >= 0 && start < end;
  return isGarbled ? message.slice(start + OPENING.length, end) : undefined;
}

import { LIMITS } from '../limits';
import type { Policy } from '../policy/model';
import { ScanError } from '../scan-error';

/** The size that `maxInputSize` counts in the policy's mode. */
export function inputSize(html: string, policy: Policy): number {
  if (policy.traits.inputSizeUnit === 'UTF-16 units') return html.length;
  let bytes = html.length;
  for (const [run] of html.matchAll(/[^\0-\x7f]+/g)) {
    for (const character of run) bytes += character < '\u0800' ? 1 : 2;
  }
  return bytes;
}

export function refuseOversizeInput(html: string, policy: Policy): void {
  const { most } = LIMITS.inputLength;
  if (html.length > most) {
    throw new ScanError(
      'input-too-large',
      `The input has ${html.length} characters, and the limit is ${most}.`,
    );
  }
  const { maxInputSize } = policy.directives;
  // No UTF-16 unit takes more than three bytes, so most documents need no count.
  if (html.length * 3 <= maxInputSize) return;
  const size = inputSize(html, policy);
  if (size <= maxInputSize) return;
  const unit = policy.traits.inputSizeUnit;
  throw new ScanError(
    'input-too-large',
    `The input is ${size} ${unit} long, and the policy's maxInputSize is ${maxInputSize}.`,
  );
}

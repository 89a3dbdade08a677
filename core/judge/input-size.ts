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

/** The offset of the first character that `maxInputSize` has no room for. */
export function offsetOfLimit(html: string, policy: Policy): number {
  let room = policy.directives.maxInputSize;
  let offset = 0;
  for (const character of html) {
    room -= character < '\x80' ? 1 : inputSize(character, policy);
    if (room < 0) break;
    offset += character.length;
  }
  return offset;
}

export function refusePastHardLimit(html: string): void {
  const { most } = LIMITS.inputLength;
  if (html.length > most) {
    throw new ScanError(
      'input-too-large',
      `The input has ${html.length} characters, and the limit is ${most}.`,
    );
  }
}

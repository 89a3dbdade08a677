// Tag and attribute names are compared and looked up at every step of a scan. As V8's own
// unique strings they compare by address and hash once, where a fresh slice does both letter by letter.
import { unique } from '../text/strings';

const SLOT_BITS = 12;
const LONGEST = 32;
/** Up to here, no two ASCII names of one length have the same hash. */
const LONGEST_EXACT = 4;
const known: string[] = new Array<string>(1 << SLOT_BITS).fill('');
const hashes = new Int32Array(1 << SLOT_BITS);

export function nextHash(hash: number, code: number): number {
  return ((hash << 7) | (hash >>> 25)) ^ code;
}

/** The ASCII text between the offsets. `hash` is `nextHash` over its characters. */
export function uniqueName(html: string, start: number, end: number, hash: number): string {
  const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  const candidate = known[slot] ?? '';
  const length = end - start;
  const mayBeIt = hashes[slot] === hash && candidate.length === length;
  if (mayBeIt && (length <= LONGEST_EXACT || standsAt(html, start, candidate))) return candidate;
  if (length > LONGEST) return html.slice(start, end);
  hashes[slot] = hash;
  return (known[slot] = unique(html.slice(start, end)));
}

function standsAt(html: string, start: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (html.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}

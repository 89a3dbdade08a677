import { webEncoding, type Encoding } from './codecs';

export type TextKind = 'html' | 'xml' | 'json' | 'css';

/** UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

/** UTF-16 and UTF-32, in which ASCII is not itself. */
export function isWide(name: string): boolean {
  return /^(?:utf[-_]?(?:16|32)|(?:iso-10646-)?ucs)/.test(name);
}

/** The encoding that the bytes themselves show: by a byte-order mark, or by the zero bytes of UTF-16. */
export function evidentEncoding(bytes: Uint8Array): Encoding | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { name: marked[0], byteOrderMark: true };

  const head = bytes.subarray(0, 256);
  if (!head.includes(0)) return undefined;
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  const [few, many] = [Math.min(even, odd), Math.max(even, odd)];
  if (many < Math.max(2, head.length / 16) || few > many / 4) return undefined;
  return { name: odd > even ? 'utf-16le' : 'utf-16be', byteOrderMark: false };
}

/** What makes ISO-2022-JP change its character set, and so hide or reveal markup. */
export function hasEscapeSequence(content: Buffer | string): boolean {
  return content.includes('\x1b$') || content.includes('\x1b(');
}

/** The web gives some names another meaning than XML does: to a browser, `iso-8859-1` is `windows-1252`. */
export function encodingNamed(label: string, kind: TextKind): string {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf[-_]?(8|(?:16|32)(?:[bl]e)?)$/, 'utf-$1');
  return kind === 'xml' ? name : (webEncoding(name) ?? name);
}

import type { Encoding } from './codecs';

export type TextKind = 'html' | 'xml' | 'json' | 'css';

/** UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
const BYTE_ORDER_MARKS = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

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

/** Further than a browser's first look, because a browser starts again when it meets a later `<meta>`. */
const DECLARATION_REACH = 16_384;
const XML_DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)/i;
const CSS_DECLARATION = /^@charset "([^"]+)";/;
const COMMENT_OR_META = /<!--[^]*?(?:-->|$)|<meta[\s/][^<>]*/gi;
const META_CHARSET = /[\s/"';]charset\s*=\s*["']?\s*([\w.:-]+)/i;

function metaCharset(head: string): string | undefined {
  for (const [markup] of head.matchAll(COMMENT_OR_META)) {
    if (markup.startsWith('<!--')) continue;
    const declaring = /http-equiv\s*=\s*["']?content-type/i.test(markup)
      ? markup
      : markup.replace(/\scontent\s*=\s*("[^"]*"|'[^']*')/i, '');
    const label = META_CHARSET.exec(declaring)?.[1];
    if (label !== undefined) return label;
  }
  return undefined;
}

/** The name in the file's own declaration, as written. */
export function declaredLabel(bytes: Buffer, kind: TextKind): string | undefined {
  if (kind === 'json') return undefined;
  const head = bytes.toString('latin1', 0, DECLARATION_REACH);
  if (kind === 'css') return CSS_DECLARATION.exec(head)?.[1];
  return (kind === 'html' ? metaCharset(head) : undefined) ?? XML_DECLARATION.exec(head)?.[1];
}

/** The web gives some names another meaning than XML does: to a browser, `iso-8859-1` is `windows-1252`. */
export function encodingNamed(label: string, kind: TextKind): string {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf8$/, 'utf-8');
  if (kind === 'xml' || name === 'utf-8') return name;
  try {
    const { encoding } = new TextDecoder(name);
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
  } catch {
    return name;
  }
}

// What a file's bytes say of their own encoding.
import { isUtf8 } from 'node:buffer';
import { FileError } from '../file-error';
import { decodeLoosely, isWide, webEncoding, type Encoding } from './codecs';

type Sniffer = (bytes: Uint8Array, options: { defaultEncoding: string }) => string;

/** As far as a browser looks before it starts to parse. */
const PRESCAN_REACH = 1024;

/** XML 1.0, appendix F. UTF-32LE's mark begins with UTF-16LE's, so it comes first. */
const STARTS: readonly (readonly [RegExp, Encoding])[] = [
  [/^\xff\xfe\0\0/, { name: 'utf-32le', byteOrderMark: true }],
  [/^\0\0\xfe\xff/, { name: 'utf-32be', byteOrderMark: true }],
  [/^\xef\xbb\xbf/, { name: 'utf-8', byteOrderMark: true }],
  [/^\xff\xfe/, { name: 'utf-16le', byteOrderMark: true }],
  [/^\xfe\xff/, { name: 'utf-16be', byteOrderMark: true }],
  [/^[^\0]\0[^\0]\0/, { name: 'utf-16le', byteOrderMark: false }],
  [/^\0[^\0]\0[^\0]/, { name: 'utf-16be', byteOrderMark: false }],
];

/** By the first four bytes. Without a mark that holds only for what starts in ASCII, as XML and JSON do. */
export function evidentEncoding(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString('latin1', 0, 4);
  return STARTS.find(([pattern]) => pattern.test(start))?.[1];
}

/** For a file that is only looked at. Bytes that mean nothing become U+FFFD. */
export function previewOf(bytes: Buffer): string {
  return decodeLoosely(bytes, evidentEncoding(bytes)?.name ?? 'utf-8').replace(/^\ufeff/, '');
}

/** For bytes with no mark: whether they are in the UTF-16 that the user chose. Throws FileError sooner than guess. */
export function isChosenWide(bytes: Buffer, chosen: string | undefined, file: string): boolean {
  const hasZeros = /\0[^\0]\0/.test(bytes.toString('latin1', 0, PRESCAN_REACH));
  if (chosen !== undefined && isWide(chosen) && (evidentEncoding(bytes)?.name ?? chosen) === chosen)
    return hasZeros || ((bytes.includes(0) || !isUtf8(bytes)) && !/<[a-z]/i.test(bytes.toString('latin1')));
  if (!hasZeros) return false;
  const advice = 'Save it as UTF-8, or pass --encoding utf-16le or utf-16be';
  throw new FileError(file, `it has zero bytes, as UTF-16 has, but no byte-order mark. ${advice}`);
}

/** What makes ISO-2022-JP change its character set, and so hide or reveal markup. */
export function hasEscapeSequence(content: Buffer | string): boolean {
  return content.includes('\x1b$') || content.includes('\x1b(');
}

/** A declaration that can be read as ASCII is not in UTF-16, whatever it says. */
export function declaredAs(label = ''): string | undefined {
  const name = label === '' ? undefined : webEncoding(label);
  return name !== undefined && isWide(name) ? 'utf-8' : name;
}

function sniff(html: string): string | undefined {
  if (!/charset/i.test(html)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few files need its tables
  const sniffer = require('html-encoding-sniffer') as Sniffer;
  try {
    return sniffer(Buffer.from(html, 'latin1'), { defaultEncoding: '' }).toLowerCase() || undefined;
  } catch {
    // It throws on a `content` that ends at the word "charset", which declares nothing.
    return undefined;
  }
}

/** The start of a head, as far as nothing in it can hide a `<meta>` from one browser and show it to another. */
const PLAIN_HEAD =
  /^(?:[^<]|<title>[^<]*<\/title>|<!--(?!-?>)(?:(?!--)[^])*-->|<(?:\?xml|!doctype|html|head|meta|link|base)(?:[ \t\r\n][^<>]*)?>)*/i;
const COMMENT_OR_META = /<!(?=--)[^]*?(?:--!?>|$)|(<meta[^>]*>?)/gi;
const XML_DECLARATION = /^<\?xml[^>]*?encoding[\0- ]*=[\0- ]*(["'])([^\0- >"']*)\1[^>]*>/;

export interface Declarations {
  /** Each once, a `<meta>`'s before the XML declaration's. A label that browsers do not know is passed over. */
  readonly names: readonly string[];
  /** Every browser goes by the first. They differ on a `<meta>` inside a script, or far down. */
  readonly isFirm: boolean;
}

/** For a page with no byte-order mark. */
export function declarationsOf(bytes: Buffer): Declarations {
  const start = bytes.toString('latin1', 0, PRESCAN_REACH);
  const inHead = sniff(PLAIN_HEAD.exec(start)?.[0] ?? '');
  const inMetas = inHead
    ? [inHead]
    : [...bytes.toString('latin1').matchAll(COMMENT_OR_META)].flatMap(([, meta = '']) => sniff(meta) ?? []);
  const inXml = declaredAs(XML_DECLARATION.exec(start)?.[2]);
  const names = [...new Set(inXml ? [...inMetas, inXml] : inMetas)];
  return { names, isFirm: inHead !== undefined || (inXml !== undefined && inMetas.length === 0) };
}

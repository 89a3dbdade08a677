import { webEncoding } from './codecs';
import { decodeAs, unmarked, type DecodedText, type DecodeOptions } from './decoded';
import { isWide } from './detect';
import { labels } from './libraries';

function charsetRule(bytes: Buffer): string | undefined {
  const name = webEncoding(/^@charset "([^"]*)";/.exec(bytes.toString('latin1', 0, 1024))?.[1] ?? '');
  // A rule that can be read as ASCII is not in UTF-16, whatever it says.
  return name !== undefined && isWide(name) ? 'utf-8' : name;
}

/** In the order of CSS Syntax: a byte-order mark, the server's charset, `@charset`, UTF-8. */
export function decodeCss(bytes: Buffer, options: DecodeOptions): DecodedText {
  const marked = labels().getBOMEncoding(bytes);
  if (marked) return decodeAs(bytes, { name: marked, byteOrderMark: true }, options);
  const name = webEncoding(options.fallback ?? '') ?? charsetRule(bytes) ?? 'utf-8';
  return decodeAs(bytes, unmarked(name), options);
}

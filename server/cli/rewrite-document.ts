import type { DecodedText } from '../workspace/files/encoding/decode';
import { encodeHtml } from '../workspace/files/encoding/encode';
import { replaceBytes } from '../workspace/files/write-file';

/** Writes a document so that a browser reads it as `html`. Gives a warning to show, if any. Throws FileError. */
export function rewriteDocument(
  file: string,
  before: DecodedText,
  html: string,
  fallback?: string,
): string | undefined {
  if (before.isGarbled && html === before.text) return undefined;
  const { bytes, note } = encodeHtml(html, before, file, fallback);
  replaceBytes(file, 'html', before, bytes);
  return note && `${file} ${note}.`;
}

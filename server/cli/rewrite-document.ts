import { decodeText, type DecodedText } from '../workspace/encoding/decode';
import { encodeText } from '../workspace/encoding/encode';
import { FileError } from '../workspace/file-error';
import { rewriteFile } from '../workspace/write-file';

/**
 * Writes a document in its own encoding. A policy often strips the `<meta>` that declared it, and then
 * the warning to show is returned. Throws FileError.
 */
export function rewriteDocument(
  file: string,
  before: DecodedText,
  html: string,
  fallback?: string,
): string | undefined {
  rewriteFile(file, 'html', before, html);
  try {
    if (decodeText(encodeText(html, before.encoding, file), { file, kind: 'html', fallback }).text === html)
      return undefined;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
  const { name } = before.encoding;
  return `${file} is still saved as ${name} but no longer declares it. To read it again, pass --encoding ${name}.`;
}

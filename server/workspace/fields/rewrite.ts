// A file with some of its values edited, as bytes, a part at a time.
import type { Edit } from '../../../core/text/span';
import { encodeText } from '../files/encoding/encode';
import { FileError } from '../files/file-error';
import { ENCODING_ADVICE, type Part } from './read-content';
import type { StoredText } from './stored-text';
import { applyEditsAt } from './value';

/** Throws FileError if writing what has been read so far would give other bytes. */
export function refuseInexact(file: string, stored: StoredText): void {
  const { name } = stored.encoding;
  if (stored.isGarbled)
    throw new FileError(file, `it has bytes that are not ${name.toUpperCase()}. ${ENCODING_ADVICE}`);
  if (!stored.isExact)
    throw new FileError(
      file,
      `some of its ${name.toUpperCase()} would be written back as other bytes. Save it as UTF-8`,
    );
}

/** Throws FileError sooner than change a byte outside the edits. */
export function bytesOf(
  file: string,
  stored: StoredText,
  { text, start }: Part,
  edits: readonly Edit[],
): Buffer {
  refuseInexact(file, stored);
  const { name, byteOrderMark } = stored.encoding;
  const encoding = { name, byteOrderMark: byteOrderMark && start === 0 && text !== '' };
  return encodeText(applyEditsAt(text, start, edits), encoding, file);
}

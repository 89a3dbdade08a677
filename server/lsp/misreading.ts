import { isUtf8 } from 'node:buffer';
import { basename, isAbsolute } from 'node:path';
import { evidentEncoding } from '../workspace/encoding/detect';
import { FileError } from '../workspace/file-error';
import { readBytes } from '../workspace/read-file';
import type { OpenDocument } from './open-document';

/** Editors open a file in a legacy encoding as UTF-8 whatever it declares, and saving it then destroys characters. */
export function findMisreading({ file, document }: OpenDocument): string | undefined {
  if (!isAbsolute(file) || !document.getText().includes('\ufffd')) return undefined;
  try {
    const bytes = readBytes(file, 'html');
    if (isUtf8(bytes) || evidentEncoding(bytes)?.name.startsWith('utf-16')) return undefined;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
  return `${basename(file)} is not UTF-8, and the editor shows \ufffd for some of its characters. Reopen it in its own encoding, or saving will lose them.`;
}

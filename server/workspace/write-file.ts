import fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { DecodedText } from './encoding/decode';
import { encodeText } from './encoding/encode';
import { FileError, toFileError } from './file-error';
import type { TextKind } from './encoding/detect';
import { readBytes } from './read-file';

function writeLike(original: fs.Stats, descriptor: number, bytes: Buffer): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, original.uid, original.gid);
    } catch {
      // Only the superuser may give a file away.
    }
    fs.fchmodSync(descriptor, original.mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Replaces a file's text in one step, so that it is whole at every moment, and keeps its encoding, its
 * permissions and the symbolic links that lead to it. Throws FileError.
 */
export function rewriteFile(file: string, kind: TextKind, before: DecodedText, text: string): void {
  const bytes = encodeText(text, before.encoding, file);
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(file);
    // Renaming would replace a read-only file too.
    fs.accessSync(target, fs.constants.W_OK);
    const name = join(dirname(target), `.antisamy-${Math.random().toString(36).slice(2)}.tmp`);
    const original = fs.statSync(target);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    temporary = name;
    writeLike(original, descriptor, bytes);
    if (!readBytes(target, kind).equals(encodeText(before.text, before.encoding, file))) {
      throw new FileError(file, 'it has changed since it was read, or cannot be saved again byte for byte');
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw toFileError(file, error);
  }
}

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeLoosely } from './encoding/codecs';
import type { DecodedText } from './encoding/decode';
import type { TextKind } from './encoding/detect';
import { encodeText } from './encoding/encode';
import { FileError, toFileError } from './file-error';
import { readBytes } from './read-file';

function writeLike(original: fs.Stats, descriptor: number, pieces: Iterable<Buffer>): void {
  try {
    for (const bytes of pieces) fs.writeFileSync(descriptor, bytes);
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

/** By the text, since legacy encodings have several spellings of one character. */
function holds(bytes: Buffer, { text, encoding }: DecodedText): boolean {
  return decodeLoosely(bytes, encoding.name) === (encoding.byteOrderMark ? `\ufeff${text}` : text);
}

/** Replaces a file's text, in the file's own encoding. Throws FileError. */
export function rewriteFile(file: string, kind: TextKind, before: DecodedText, text: string): void {
  replaceBytes(file, kind, before, encodeText(text, before.encoding, file));
}

const CHANGED = 'it has changed since it was read';

/**
 * Replaces a file in one step, so that it is whole at every moment, and keeps its permissions and the
 * symbolic links that lead to it. `confirm` has the last word, once the new file is written. Throws FileError.
 */
function replace(
  file: string,
  pieces: Iterable<Buffer>,
  confirm: (target: string, original: fs.Stats) => boolean,
): void {
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(file);
    const name = join(dirname(target), `.antisamy-${Math.random().toString(36).slice(2)}.tmp`);
    const original = fs.statSync(target);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    temporary = name;
    writeLike(original, descriptor, pieces);
    if (!confirm(target, original)) return fs.rmSync(temporary);
    // Renaming would replace a read-only file too.
    fs.accessSync(target, fs.constants.W_OK);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw toFileError(file, error);
  }
}

/** Throws FileError. */
export function replaceBytes(file: string, kind: TextKind, before: DecodedText, bytes: Buffer): void {
  if (readBytes(file, kind).equals(bytes)) return;
  replace(file, [bytes], (target) => {
    if (holds(readBytes(target, kind), before)) return true;
    throw new FileError(file, CHANGED);
  });
}

/** For a file that is read while its replacement is written. `differs` is asked at the end. Throws FileError. */
export function replaceInPieces(file: string, pieces: Iterable<Buffer>, differs: () => boolean): void {
  replace(file, pieces, (target, original) => {
    const { mtimeMs, size } = fs.statSync(target);
    if (mtimeMs === original.mtimeMs && size === original.size) return differs();
    throw new FileError(file, CHANGED);
  });
}

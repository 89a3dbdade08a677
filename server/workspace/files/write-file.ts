import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decodeLoosely, type TextKind } from './encoding/codecs';
import type { DecodedText } from './encoding/decode';
import { encodeText } from './encoding/encode';
import { FileError, toFileError } from './file-error';
import { discardIfInterrupted, uninterrupted } from './interruption';
import { realPath, statOf } from './paths';
import { readBytes } from './read-file';

/** By the text, since legacy encodings have several spellings of one character. */
function holds(bytes: Buffer, { text, encoding }: DecodedText): boolean {
  return decodeLoosely(bytes, encoding.name) === (encoding.byteOrderMark ? `\ufeff${text}` : text);
}

/** Replaces a file's text, in the file's own encoding. Throws FileError. */
export function rewriteFile(file: string, kind: TextKind, before: DecodedText, text: string): void {
  replaceBytes(file, kind, before, encodeText(text, before.encoding, file));
}

const CHANGED = 'it has changed since it was read';

const temporaryBeside = (file: string): string =>
  join(dirname(realPath(file)), `.antisamy-${Math.random().toString(36).slice(2)}.tmp`);

function takeOver(original: fs.Stats, descriptor: number): void {
  try {
    fs.fchownSync(descriptor, original.uid, original.gid);
  } catch {
    // Only the superuser may give a file away.
  }
  fs.fchmodSync(descriptor, original.mode);
  fs.fsyncSync(descriptor);
}

/**
 * Replaces a file in one step, so that it is whole at every moment, and keeps its permissions and the
 * symbolic links that lead to it. It pauses after each piece. `confirm` has the last word, once the new
 * file is written. Throws FileError.
 */
function* replace(
  file: string,
  temporary: string,
  pieces: Iterable<Buffer>,
  confirm: (target: string) => boolean,
): Generator<void> {
  try {
    const target = fs.realpathSync(file);
    const original = fs.statSync(target);
    const descriptor = fs.openSync(temporary, 'wx', 0o600);
    try {
      try {
        for (const bytes of pieces) yield fs.writeFileSync(descriptor, bytes);
        takeOver(original, descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      if (!confirm(target)) return;
      // Renaming would replace a read-only file too.
      fs.accessSync(target, fs.constants.W_OK);
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw toFileError(file, error);
  }
}

/** Throws FileError. */
export function replaceBytes(file: string, kind: TextKind, before: DecodedText, bytes: Buffer): void {
  if (readBytes(file, kind).equals(bytes)) return;
  const steps = replace(file, temporaryBeside(file), [bytes], (target) => {
    if (holds(readBytes(target, kind), before)) return true;
    throw new FileError(file, CHANGED);
  });
  uninterrupted(() => void [...steps]);
}

/** Call before the file is read. */
function confirmUnchanged(file: string, differs: () => boolean): (target: string) => boolean {
  const before = statOf(file);
  return (target) => {
    const { mtimeMs, size } = fs.statSync(target);
    if (mtimeMs === before?.mtimeMs && size === before.size) return differs();
    throw new FileError(file, CHANGED);
  };
}

/** For a file that is read while its replacement is written. `differs` is asked at the end. Throws FileError. */
export async function replaceGradually(
  file: string,
  pieces: Generator<Buffer>,
  differs: () => boolean,
): Promise<void> {
  const confirm = confirmUnchanged(file, differs);
  // A long JSON file is one piece, and until that is made Ctrl+C can take effect at once.
  const first = pieces.next();
  function* all(): Generator<Buffer> {
    if (!first.done) yield first.value;
    yield* pieces;
  }
  const temporary = temporaryBeside(file);
  const steps = replace(file, temporary, all(), confirm);
  const release = discardIfInterrupted(temporary);
  try {
    while (!steps.next().done) await setImmediate();
  } finally {
    pieces.return(undefined);
    await release();
  }
}

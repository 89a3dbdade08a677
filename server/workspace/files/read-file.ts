import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { LIMITS } from '../../../core/limits';
import type { Encoding, TextKind } from './encoding/codecs';
import { decodeText, type DecodedText } from './encoding/decode';
import { evidentEncoding } from './encoding/sniff';
import { FileError, toFileError } from './file-error';
import { jarEntryOf } from './jar/entry-path';
import { readJarEntry } from './jar/read-jar';

const MOST_BYTES_PER_CHARACTER = 4;

/** Past this size, a file is over the limit in any encoding and is not worth reading. */
export function refuseOversize(file: string, bytes: number, kind: TextKind): void {
  const { most, unit } = kind === 'html' ? LIMITS.inputLength : LIMITS.policyLength;
  if (bytes > most * MOST_BYTES_PER_CHARACTER) {
    throw new FileError(file, `it is over the limit of ${most.toLocaleString('en')} ${unit}`);
  }
}

/** Throws FileError. Devices and pipes are refused, because reading one may never end. */
export function readBytes(file: string, kind: TextKind): Buffer {
  const inJar = jarEntryOf(file);
  if (inJar) return readJarEntry(inJar, (bytes) => refuseOversize(file, bytes, kind));
  try {
    const stats = statSync(file);
    if (!stats.isFile() && !stats.isDirectory()) throw new FileError(file, 'it is not an ordinary file');
    refuseOversize(file, stats.size, kind);
    return readFileSync(file);
  } catch (error) {
    throw toFileError(file, error);
  }
}

/** Throws FileError. */
export function readTextFile(file: string, kind: TextKind, fallback?: string): DecodedText {
  return decodeText(readBytes(file, kind), { file, kind, fallback });
}

/** The encoding that a file's first bytes show. An editor keeps it on saving, but leaves it out of its text. */
export function savedEncodingOf(file: string): Encoding | undefined {
  try {
    return statSync(file).isFile() ? evidentEncoding(readHead(file)) : undefined;
  } catch {
    return undefined;
  }
}

/** Enough of a file to see its root element behind a licence comment. Throws FileError. */
export function readHead(file: string): Buffer {
  try {
    const descriptor = openSync(file, 'r');
    try {
      const head = Buffer.allocUnsafe(65_536);
      return head.subarray(0, readSync(descriptor, head));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw toFileError(file, error);
  }
}

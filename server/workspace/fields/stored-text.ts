// A file's text in blocks of whole lines, so that a file of any length takes little memory.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import {
  decodeExactly,
  decodeLoosely,
  encodeExactly,
  encodingNamed,
  unmarked,
  type Encoding,
} from '../files/encoding/codecs';
import { evidentEncoding, isChosenWide } from '../files/encoding/sniff';
import { toFileError } from '../files/file-error';
import { readTextFile, refuseOversize } from '../files/read-file';
import { VAULT_NAME } from '../file-kind';

const BLOCK_BYTES = 32_768;

export interface Source {
  readonly file: string;
  /** In place of the file's own, as for standard input. */
  readonly bytes?: Uint8Array | undefined;
}

function* chunksOf({ file, bytes }: Source): Generator<Buffer> {
  for (let at = 0; bytes && at < bytes.length; at += BLOCK_BYTES)
    yield Buffer.from(bytes.subarray(at, at + BLOCK_BYTES));
  if (bytes) return;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    for (;;) {
      const chunk = Buffer.allocUnsafe(BLOCK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw toFileError(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** After the chunk's last line end, or 0. Never at its very end, where CR may be the first half of CRLF. */
function cutIn(chunk: Buffer, lineEnds: readonly Buffer[]): number {
  for (const lineEnd of lineEnds) {
    const width = lineEnd.length;
    const last = chunk.length - (lineEnd === lineEnds[0] ? 1 : 2) * width;
    for (let at = last; at >= 0 && (at = chunk.lastIndexOf(lineEnd, at)) >= 0; at--)
      if (at % width === 0) return at + width;
  }
  return 0;
}

function* byteBlocksOf(source: Source, encoding: string): Generator<Buffer> {
  const lineEnds = ['\n', '\r'].flatMap((lineEnd) => encodeExactly(lineEnd, encoding) ?? []);
  let held: Buffer[] = [];
  for (const chunk of chunksOf(source)) {
    const cut = cutIn(chunk, lineEnds);
    if (cut > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, cut)]);
      held = [];
    }
    refuseOversize(source.file, held.push(chunk.subarray(cut)) * BLOCK_BYTES, 'html');
  }
  const rest = Buffer.concat(held);
  if (rest.length > 0) yield rest;
}

/** As for HTML, the user's word counts only for a file that is not UTF-8. */
function encodingOf(source: Source, fallback: string | undefined): Encoding {
  if (VAULT_NAME.test(source.file)) return readTextFile(source.file, 'xml').encoding;
  const [head = Buffer.alloc(0)] = chunksOf(source);
  const evident = evidentEncoding(head);
  if (evident?.byteOrderMark) return evident;
  const chosen = encodingNamed(fallback ?? 'utf-8', 'html');
  if (isChosenWide(head, chosen, source.file) || chosen === 'utf-8') return unmarked(chosen);
  for (const block of byteBlocksOf(source, 'utf-8')) if (!isUtf8(block)) return unmarked(chosen);
  return unmarked('utf-8');
}

/** Its constructor and `blocks` throw FileError. */
export class StoredText {
  readonly encoding: Encoding;
  /** Some bytes read so far mean nothing in the encoding, and have become U+FFFD. */
  isGarbled = false;
  /** Writing the text read so far would give the same bytes. Legacy encodings spell some characters in two ways. */
  isExact = true;

  constructor(
    private readonly source: Source,
    fallback: string | undefined,
  ) {
    this.encoding = encodingOf(source, fallback);
  }

  /** Without the byte-order mark. */
  *blocks(): Generator<string> {
    const { name, byteOrderMark } = this.encoding;
    let skipped = byteOrderMark ? 1 : 0;
    for (const bytes of byteBlocksOf(this.source, name)) {
      const text = decodeExactly(bytes, name);
      if (text === undefined) this.isGarbled = true;
      this.isExact &&= text !== undefined && (name === 'utf-8' || !!encodeExactly(text, name)?.equals(bytes));
      yield (text ?? decodeLoosely(bytes, name)).slice(skipped);
      skipped = 0;
    }
  }
}

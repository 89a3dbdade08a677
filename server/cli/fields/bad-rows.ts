// `--bad-rows`: takes the rows that cannot be cleaned out of an export, into a file of the same format.
import fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { Edit } from '../../../core/text/span';
import type { Encoding } from '../../workspace/files/encoding/codecs';
import { encodeText } from '../../workspace/files/encoding/encode';
import { lastPassing } from '../../workspace/fields/mapping';
import type { Fault, Frame, Place, Rows } from '../../workspace/fields/value';
import { FileError, toFileError } from '../../workspace/files/file-error';
import { uninterrupted } from '../../workspace/files/interruption';
import { Spool } from './spool';

const NO_FRAME: Frame = { before: '', between: '', after: '' };

function placeOf(places: readonly Place[], offset: number): Place | undefined {
  const place = places[lastPassing(places.length - 1, (index) => (places[index]?.start ?? 0) <= offset)];
  return place && place.start <= offset && offset < place.end ? place : undefined;
}

/** Whether the fault lies in a row that can be taken out. */
export function liesInRow({ places = [] }: Rows, { start }: Fault): boolean {
  const place = placeOf(places, start);
  return place !== undefined && !place.isFixed;
}

/** In a list, each run of rows goes with the comma after it, or at the list's end with the one before. */
function cutsOf({ text, start, places = [] }: Rows, moved: ReadonlySet<Place>): Edit[] {
  const cuts: Edit[] = [];
  let first: number | undefined;
  for (const [index, place] of places.entries()) {
    if (!moved.has(place)) continue;
    const inList = (other?: Place): Place | undefined =>
      place.list !== undefined && other?.list === place.list ? other : undefined;
    first ??= index;
    const [previous, next] = [inList(places[first - 1]), inList(places[index + 1])];
    if (next && moved.has(next)) continue;
    const isAll = place.list !== undefined && !previous && !next;
    const comma = isAll ? (/^\s*,/.exec(text.slice(place.end - start))?.[0] ?? '') : '';
    const from = !next && previous ? previous.end : (places[first] ?? place).start;
    cuts.push({ start: from, end: next?.start ?? place.end + comma.length, text: '' });
    first = undefined;
  }
  return cuts;
}

export class BadRows {
  readonly file: string;
  count = 0;
  private readonly spool = new Spool();
  private frame = NO_FRAME;
  private isSaved = false;

  /** Throws FileError now, sooner than at the end of a long run. */
  constructor(
    path: string,
    private readonly source: string,
    private readonly encoding: Encoding,
  ) {
    if (path === '-') throw new Error('--bad-rows needs a file to write to.');
    this.file = resolve(path);
    try {
      fs.accessSync(join(dirname(this.file), sep), fs.constants.W_OK);
    } catch {
      throw new FileError(this.file, 'its folder is missing, or cannot be written to');
    }
    if (fs.lstatSync(this.file, { throwIfNoEntry: false }))
      throw new FileError(this.file, 'it exists already, and is never overwritten');
  }

  /** Keeps the rows of these faults just as they are, and gives the part's edits for a file without them. */
  move(rows: Rows, faults: readonly Fault[], edits: readonly Edit[]): Edit[] {
    const { text, start, places = [], frame = NO_FRAME } = rows;
    const moved = new Set(faults.flatMap((fault) => placeOf(places, fault.start) ?? []));
    this.frame = frame;
    let pieces = '';
    for (const place of moved)
      pieces +=
        (this.count++ === 0 ? frame.before : frame.between) +
        text.slice(place.start - start, place.end - start);
    if (pieces) this.spool.add(this.encode(pieces, this.encoding.byteOrderMark && this.count === moved.size));
    const stays = (edit: Edit): boolean => {
      const place = placeOf(places, edit.start);
      return !place || !moved.has(place);
    };
    return [...edits.filter(stays), ...cutsOf(rows, moved)];
  }

  private encode(text: string, byteOrderMark: boolean): Buffer {
    return encodeText(text, { ...this.encoding, byteOrderMark }, this.source);
  }

  /** The file is whole on disk before any row leaves its source, and no more public than that. Throws FileError. */
  save(): void {
    if (this.count === 0) return;
    this.spool.add(this.encode(this.frame.after, false));
    try {
      uninterrupted(() => {
        const mode = fs.statSync(this.source, { throwIfNoEntry: false })?.mode ?? 0o666;
        const descriptor = fs.openSync(this.file, 'wx', (mode & 0o666) | 0o600);
        this.isSaved = true;
        try {
          for (const bytes of this.spool.drain()) fs.writeFileSync(descriptor, bytes);
          fs.fsyncSync(descriptor);
        } finally {
          fs.closeSync(descriptor);
        }
      });
    } catch (error) {
      this.discard();
      throw toFileError(this.file, error);
    }
  }

  /** For a run that fails with its source as it was, so that it can be tried again. */
  discard(): void {
    if (this.isSaved) fs.rmSync(this.file, { force: true });
    this.isSaved = false;
  }
}

// Bytes that are held back until a run is known to succeed.
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toFileError } from '../../workspace/files/file-error';

const MOST_IN_MEMORY = 8_000_000;

/** Gives back each piece as it was added. Past the first few megabytes, they wait in a temporary file. */
export class Spool {
  private readonly held: Buffer[] = [];
  private readonly lengthsOnDisk: number[] = [];
  private size = 0;
  private descriptor: number | undefined;

  /** Throws FileError. */
  add(bytes: Buffer): void {
    if ((this.size += bytes.length) <= MOST_IN_MEMORY) return void this.held.push(bytes);
    try {
      if (this.descriptor === undefined) {
        const file = join(tmpdir(), `antisamy-${randomUUID()}.tmp`);
        this.descriptor = openSync(file, 'wx+', 0o600);
        // Without a name it goes with the process, however that ends.
        rmSync(file);
      }
      writeFileSync(this.descriptor, bytes);
      this.lengthsOnDisk.push(bytes.length);
    } catch (error) {
      throw toFileError(tmpdir(), error);
    }
  }

  /** Only once. */
  *drain(): Generator<Buffer> {
    yield* this.held;
    if (this.descriptor === undefined) return;
    let position = 0;
    for (const length of this.lengthsOnDisk) {
      const bytes = Buffer.alloc(length);
      position += readSync(this.descriptor, bytes, 0, length, position);
      yield bytes;
    }
    closeSync(this.descriptor);
  }
}

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type AdmZip from 'adm-zip';
import { LIMITS } from '../../../../core/limits';
import { quote } from '../../../../core/text/quote';
import { FileError, toFileError } from '../file-error';
import type { JarEntry } from './entry-path';

/** The library makes up an entry for each folder in each name, which a long name turns into gigabytes. */
const withoutFolders = (name: string): string => name.replaceAll('/', '\0');

const FLAT_NAMES = {
  encode: (name: string): Buffer => Buffer.from(name),
  decode: (name: Buffer): string => withoutFolders(name.toString()),
};

function refuseOver(jar: string, amount: number, { most, unit }: { most: number; unit: string }): void {
  if (amount > most)
    throw new FileError(jar, `the jar is over the limit of ${most.toLocaleString('en')} ${unit}`);
}

function bytesOf(jar: string): Buffer {
  try {
    const stats = statSync(jar, { throwIfNoEntry: false });
    if (!stats) throw new FileError(jar, `there is no ${basename(jar)}`);
    if (!stats.isFile()) throw new FileError(jar, 'the jar is not an ordinary file');
    refuseOver(jar, stats.size, LIMITS.jarSize);
    return readFileSync(jar);
  } catch (error) {
    throw toFileError(jar, error);
  }
}

/** Unpacks one entry in memory, after `checkSize` has seen its size. Throws FileError. */
export function readJarEntry({ jar, entry }: JarEntry, checkSize: (bytes: number) => void): Buffer {
  const bytes = bytesOf(jar);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, and reading is synchronous
  const Zip = require('adm-zip') as typeof AdmZip;
  try {
    const zip = new Zip(bytes, { decoder: FLAT_NAMES, noSort: true });
    refuseOver(jar, zip.getEntryCount(), LIMITS.jarEntries);
    const found = zip.getEntry(withoutFolders(entry));
    if (!found) throw new FileError(jar, `the jar holds no ${quote(entry, 200)}`);
    checkSize(found.header.size);
    const data = found.getData();
    // An entry that is stored as it is may be longer than it says.
    checkSize(data.length);
    return data;
  } catch (error) {
    if (error instanceof FileError) throw error;
    const cause = (error as Error).message.replace(/^ADM-ZIP: /, '').replaceAll('\0', '/');
    throw new FileError(jar, `the jar is damaged, or is no jar: ${quote(cause, 100)}`);
  }
}

import type { TextKind } from './encoding/codecs';
import type { DecodedText } from './encoding/decode';
import { FileError } from './file-error';
import { STARTERS_FOLDER } from './installation';
import { containerOf } from './jar/entry-path';
import { fileIdentity, pathWithin, realPath, spelledWithin, spellingAmong, statOf } from './paths';
import { readTextFile, savedEncodingOf } from './read-file';

export type SourceText = Pick<DecodedText, 'text' | 'doubt'> & {
  readonly encoding?: DecodedText['encoding'] | undefined;
};

function stampOf(file: string): string {
  const stats = statOf(file);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
}

/** Where policies and configurations come from: the editor's text if it has one, or else the disk. */
export class FileSource {
  /** By the editor's spelling, since it may hold two texts of one file, such as a link's and its target's. */
  readonly unsaved = new Map<string, string>();
  /** In an untrusted workspace, the only folders that policies may be read from. */
  confinedTo: readonly string[] | undefined;
  /** Every path that an answer has depended on, whether or not a file was there, and its state at the time. */
  readonly consulted = new Map<string, { readonly identity: string; readonly stamp: string }>();

  private consult(file: string): void {
    if (!this.consulted.has(file))
      this.consulted.set(file, { identity: fileIdentity(file), stamp: stampOf(file) });
  }

  /** Whether an answer has depended on this file, or on one in this folder. */
  hasConsulted(path: string): boolean {
    const changed = fileIdentity(path);
    return [...this.consulted].some(
      ([file, { identity }]) => (spelledWithin(path, file) ?? spelledWithin(changed, identity)) !== undefined,
    );
  }

  private unsavedText(file: string): string | undefined {
    return this.unsaved.get(spellingAmong(this.unsaved.keys(), file) ?? file);
  }

  changedOnDisk(): boolean {
    return [...this.consulted].some(([file, { stamp }]) => stampOf(file) !== stamp);
  }

  exists(file: string): boolean {
    this.consult(file);
    return statOf(file)?.isDirectory() === false || this.unsavedText(file) !== undefined;
  }

  permits(file: string): boolean {
    if (!this.confinedTo) return true;
    const real = realPath(containerOf(file));
    return [...this.confinedTo, STARTERS_FOLDER].some(
      (folder) => pathWithin(realPath(folder), real) !== undefined,
    );
  }

  /** Throws FileError. */
  read(file: string, kind: TextKind): SourceText {
    this.consult(containerOf(file));
    this.consult(realPath(containerOf(file)));
    const text = this.unsavedText(file);
    if (text === undefined) return readTextFile(file, kind);
    return { text: text.replace(/^\ufeff/, ''), encoding: savedEncodingOf(file) };
  }

  /** Throws FileError, also for a file that the workspace's trust does not reach. */
  readPolicy(file: string): SourceText {
    if (this.permits(file)) return this.read(file, 'xml');
    throw new FileError(file, 'it is outside the workspace, and the workspace is not trusted');
  }
}

import { dirname, join, resolve } from 'node:path';
import { findStarter } from '../../../core/policy/starters';
import type { FileSource } from '../files/file-source';
import { STARTERS_FOLDER } from '../files/installation';
import { locateMavenEntry } from '../files/jar/local-repository';

export interface PolicyLocation {
  /** An absolute path, at which there may be no file. */
  readonly file: string;
  /** The starter's name, if this is a built-in one. */
  readonly starter?: string;
}

export const isBuiltIn = (file: string): boolean => dirname(resolve(file)) === STARTERS_FOLDER;

/** A policy is named by its path, by Maven coordinates or by a starter's name, over which an existing file wins. */
export function locatePolicy(name: string, folder: string | undefined, files: FileSource): PolicyLocation {
  const inRepository = locateMavenEntry(name);
  if (inRepository !== undefined) return { file: inRepository };
  const path = process.platform === 'win32' ? name : name.replaceAll('\\', '/');
  const pathTo = (spelling: string): string => resolve(folder ?? '', spelling);
  // An accent may be stored with its letter or apart, and the two look the same.
  const others = [path.normalize('NFC'), path.normalize('NFD')].filter((other) => other !== path);
  const file = pathTo(
    (others.length > 0 && [path, ...others].find((each) => files.exists(pathTo(each)))) || path,
  );
  const starter = /[\\/]/.test(name) ? undefined : findStarter(name);
  if (!starter || (folder !== undefined && files.exists(file))) return { file };
  return { file: join(STARTERS_FOLDER, starter.file), starter: starter.name };
}

import { join, resolve } from 'node:path';
import { findStarter } from '../../core/policy/starters';
import type { FileSource } from './file-source';
import { STARTERS_FOLDER } from './installation';

export interface PolicyLocation {
  /** An absolute path, at which there may be no file. */
  readonly file: string;
  /** The starter's name, if this is a built-in one. */
  readonly starter?: string;
}

/** A policy is named by its path or by a starter's name, and an existing file wins. */
export function locatePolicy(name: string, folder: string | undefined, files: FileSource): PolicyLocation {
  const file = resolve(folder ?? '', process.platform === 'win32' ? name : name.replaceAll('\\', '/'));
  const starter = /[\\/]/.test(name) ? undefined : findStarter(name);
  if (!starter || (folder !== undefined && files.exists(file))) return { file };
  return { file: join(STARTERS_FOLDER, starter.file), starter: starter.name };
}

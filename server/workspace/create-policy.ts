import { lstatSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Mode } from '../../core/mode';
import { findStarter, STARTERS } from '../../core/policy/starters';
import { listInWords, quote } from '../../core/text/quote';
import { CONFIGURATION_NAME } from './configuration/types';
import { FileError, toFileError } from './file-error';
import { STARTERS_FOLDER } from './installation';
import { readBytes } from './read-file';

/** Not a starter's name: if the copy is deleted, the starter must not take its place. */
export const NEW_POLICY_NAME = 'antisamy-policy.xml';

export interface CreatedPolicy {
  readonly policyFile: string;
  readonly configurationFile: string;
  /** False when the folder had a configuration already, which is left as it is. */
  readonly configurationWritten: boolean;
}

/** Throws FileError sooner than overwrite. */
export function createFile(file: string, contents: string | Buffer): void {
  try {
    writeFileSync(file, contents, { flag: 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw exists
      ? new FileError(file, 'it exists already, and is never overwritten')
      : toFileError(file, error);
  }
}

/** Copies a starter into a folder and writes a configuration that names it. Throws FileError sooner than overwrite. */
export function createPolicy(folder: string, starterName: string, mode?: Mode): CreatedPolicy {
  const starter = findStarter(starterName);
  if (!starter) {
    const names = listInWords(
      STARTERS.map(({ name }) => name),
      'or',
    );
    throw new FileError(
      join(folder, NEW_POLICY_NAME),
      `there is no starter ${quote(starterName)} to copy. Use ${names}`,
    );
  }
  return copyPolicy(folder, join(STARTERS_FOLDER, starter.file), mode);
}

/** As `createPolicy`, for a policy at any path. */
export function copyPolicy(folder: string, original: string, mode?: Mode): CreatedPolicy {
  const policyFile = join(folder, NEW_POLICY_NAME);
  const configurationFile = join(folder, CONFIGURATION_NAME);
  createFile(policyFile, readBytes(original, 'xml'));
  const configurationWritten = !lstatSync(configurationFile, { throwIfNoEntry: false });
  try {
    if (configurationWritten) {
      createFile(configurationFile, `${JSON.stringify({ policy: NEW_POLICY_NAME, mode }, undefined, 2)}\n`);
    }
  } catch (error) {
    rmSync(policyFile);
    throw error;
  }
  return { policyFile, configurationFile, configurationWritten };
}

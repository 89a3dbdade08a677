import fs from 'node:fs';
import { join } from 'node:path';
import type { Mode } from '../../core/mode';
import { findStarter, STARTERS } from '../../core/policy/starters';
import { listInWords, quote } from '../../core/text/quote';
import { CONFIGURATION_NAME } from './configuration/types';
import { FileError, toFileError } from './files/file-error';
import { STARTERS_FOLDER } from './files/installation';
import { uninterrupted } from './files/interruption';
import { readBytes } from './files/read-file';

/** Not a starter's name: if the copy is deleted, the starter must not take its place. */
export const NEW_POLICY_NAME = 'antisamy-policy.xml';

export interface CreatedPolicy {
  readonly policyFile: string;
  readonly configurationFile: string;
  /** False when the folder had a configuration already, which is left as it is. */
  readonly configurationWritten: boolean;
}

function writeWhole(file: string, contents: string | Buffer): void {
  const descriptor = fs.openSync(file, 'wx');
  try {
    try {
      fs.writeFileSync(descriptor, contents);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    // A cut file would stand in the way of the next try.
    fs.rmSync(file, { force: true });
    throw error;
  }
}

/** Writes the whole file or none. Throws FileError sooner than overwrite. */
export function createFile(file: string, contents: string | Buffer): void {
  try {
    uninterrupted(() => writeWhole(file, contents));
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
  return copyPolicy(folder, readBytes(join(STARTERS_FOLDER, starter.file), 'xml'), mode);
}

/** As `createPolicy`, for any policy's bytes. */
export function copyPolicy(folder: string, policy: Buffer, mode?: Mode): CreatedPolicy {
  const policyFile = join(folder, NEW_POLICY_NAME);
  const configurationFile = join(folder, CONFIGURATION_NAME);
  const configurationWritten = !fs.lstatSync(configurationFile, { throwIfNoEntry: false });
  createFile(policyFile, policy);
  try {
    if (configurationWritten) {
      createFile(configurationFile, `${JSON.stringify({ policy: NEW_POLICY_NAME, mode }, undefined, 2)}\n`);
    }
  } catch (error) {
    fs.rmSync(policyFile);
    throw error;
  }
  return { policyFile, configurationFile, configurationWritten };
}

import { dirname, join } from 'node:path';
import { FileError } from '../files/file-error';
import type { FileSource } from '../files/file-source';
import { parseConfiguration } from './parse';
import { CONFIGURATION_NAME, type Configuration } from './types';

/** Finds and remembers the nearest configuration above each folder. */
export class ConfigurationFinder {
  private readonly byFolder = new Map<string, Configuration | undefined>();

  constructor(private readonly files: FileSource) {}

  nearest(folder: string): Configuration | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.find(folder));
    return this.byFolder.get(folder);
  }

  private find(folder: string): Configuration | undefined {
    const file = join(folder, CONFIGURATION_NAME);
    if (!this.files.exists(file))
      return dirname(folder) === folder ? undefined : this.nearest(dirname(folder));
    try {
      // Its problems quote it, so an untrusted workspace must not pass off a file from outside as its own.
      if (this.files.permits(folder) && !this.files.permits(file)) {
        throw new FileError(file, 'it links outside the workspace, and the workspace is not trusted');
      }
      return parseConfiguration(this.files.read(file, 'json').text, file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const problem = { start: 0, end: 0, message: `It cannot be read: ${error.reason}.` };
      return { ...parseConfiguration('', file), problems: [problem] };
    }
  }
}

// Other people's policies and documents, read in place and never copied into the project.
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const SHARED = resolve(process.env.ANTISAMY_SHARED ?? join(__dirname, '../../../shared'));

function filesUnder(folder: string, ending: RegExp): string[] {
  const path = join(SHARED, folder);
  if (!existsSync(path)) {
    throw new Error(
      `The corpus is missing: there is no ${path}. Set ANTISAMY_SHARED to the folder that holds corpus/.`,
    );
  }
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .sort()
    .map((name) => join(path, name));
}

export const corpusPolicies = () => filesUnder('corpus/policies', /\.xml$/);
export const corpusDocuments = () => filesUnder('corpus/html', /\.html?$/);

// Other people's policies and documents, read in place and never copied into the project.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const SHARED = resolve(process.env.ANTISAMY_SHARED ?? join(__dirname, '../../../shared'));

/** What a run that may go on without the corpus has asked for in vain. */
let missing: Set<string> | undefined;

/** From here on a missing folder or list of cases reads as empty, and is added to the set that this gives. */
export const tolerateMissingCorpus = () => (missing ??= new Set());

function isThere(path: string): boolean {
  if (existsSync(path)) return true;
  if (missing?.add(path)) return false;
  throw new Error(
    `The corpus is missing: there is no ${path}. Set ANTISAMY_SHARED to the folder that holds corpus/.`,
  );
}

function filesUnder(folder: string, ending: RegExp): string[] {
  const path = join(SHARED, folder);
  if (!isThere(path)) return [];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => ending.test(name))
    .sort()
    .map((name) => join(path, name));
}

export const corpusPolicies = () => filesUnder('corpus/policies', /\.xml$/);
export const corpusDocuments = () => filesUnder('corpus/html', /\.html?$/);
/** Apart from the documents: a page is three times their size, and few parts need more than they show. */
export const corpusPages = () => filesUnder('corpus/pages', /\.html?$/);

export function sharedCases<Case>(name: string): Case[] {
  const path = join(SHARED, 'cases', name);
  return isThere(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
}

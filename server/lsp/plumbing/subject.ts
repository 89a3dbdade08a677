import { isAbsolute, join } from 'node:path';
import { statOf } from '../../workspace/files/paths';
import type { LanguageServer } from './server-state';
import { fileOfUri } from './uris';

/** What a request about "the policy here" refers to. */
export interface Subject {
  readonly file: string;
  /** The workspace folder, unless the file lies outside them all. */
  readonly folder: string | undefined;
}

/** A folder is represented by a file in it that no override names. */
const ANY_FILE = '.antisamy';

export function subjectOf({ session, settings }: LanguageServer, uri: string | undefined): Subject {
  const file = fileOfUri(uri ?? 'untitled:');
  if (!isAbsolute(file)) return { file, folder: session.options.folders?.[0]?.path };
  return { file: statOf(file)?.isDirectory() ? join(file, ANY_FILE) : file, folder: settings.folderOf(file) };
}

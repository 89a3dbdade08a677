import { isPolicyText } from '../../core/policy/xml/prolog';
import { headOf, holdsFields, HTML_NAME, kindOf, type FileKind, type Reach } from './file-kind';
import { toFileError, type FileError } from './files/file-error';
import { statOf } from './files/paths';
import { readBytes, readHead } from './files/read-file';
import { walkFiles, type WalkOptions } from './walk-files';
import type { Workspace } from './workspace';

export type Found =
  | { readonly kind: Exclude<FileKind, 'configuration' | 'other'>; readonly file: string }
  | { readonly kind: 'unreadable'; readonly file: string; readonly error: FileError };

export interface ContentWalkOptions extends Partial<WalkOptions> {
  /** `matched` when `select` picks files by an ending that the user gave. */
  readonly reach?: Reach;
}

const XML_NAME = /\.xml$/i;

/** Whether a file is worth a look, before it is read. */
export function isCandidate(workspace: Workspace, file: string): boolean {
  return HTML_NAME.test(file) || XML_NAME.test(file) || holdsFields(workspace, file);
}

/** A policy is known by its root element, whatever its name. Throws FileError. */
export function isPolicyFile(file: string): boolean {
  return !HTML_NAME.test(file) && isPolicyText(headOf(readHead(file)));
}

/** Throws FileError. */
export function kindOnDisk(workspace: Workspace, file: string, reach: Reach): FileKind {
  // The reader of whole files refuses a folder or a device, and says why.
  const start = (): Buffer => (statOf(file)?.isFile() ? readHead(file) : readBytes(file, 'html'));
  return kindOf(workspace, file, reach, () => headOf(start()));
}

function* classify(workspace: Workspace, file: string, reach: Reach): Generator<Found> {
  try {
    const kind = kindOnDisk(workspace, file, reach);
    if (kind === 'configuration' || kind === 'other') return;
    if (kind === 'policy' || workspace.includes(file) !== false) yield { kind, file };
  } catch (error) {
    yield { kind: 'unreadable', file, error: toFileError(file, error) };
  }
}

/** The content files and the policies under a folder. */
export function* walk(
  workspace: Workspace,
  root: string,
  { select = (file) => isCandidate(workspace, file), reach = 'found', ...options }: ContentWalkOptions = {},
): Generator<Found> {
  for (const found of walkFiles(workspace, root, { select, ...options })) {
    if (typeof found === 'string') yield* classify(workspace, found, reach);
    else yield { kind: 'unreadable', file: found.file, error: found };
  }
}

import { holdsFields } from './fields/which-files';
import { isPolicyText } from '../../core/policy/xml/prolog';
import { decodeLoosely } from './encoding/codecs';
import { evidentEncoding } from './encoding/detect';
import { toFileError, type FileError } from './file-error';
import { readHead } from './read-file';
import { walkFiles, type WalkOptions } from './walk-files';
import type { Workspace } from './workspace';

export type Found =
  | { readonly kind: 'html' | 'fields' | 'policy'; readonly file: string }
  | { readonly kind: 'unreadable'; readonly file: string; readonly error: FileError };

export const HTML_NAME = /\.(x?html|htm)$/i;
const XML_NAME = /\.xml$/i;

/** Whether a file is worth a look, before it is read. */
export function isCandidate(workspace: Workspace, file: string): boolean {
  return HTML_NAME.test(file) || XML_NAME.test(file) || holdsFields(workspace, file);
}

/** A policy is known by its root element, whatever its name. Throws FileError. */
export function isPolicyFile(file: string): boolean {
  if (HTML_NAME.test(file)) return false;
  const head = readHead(file);
  const text = decodeLoosely(head, evidentEncoding(head)?.name ?? 'utf-8');
  return isPolicyText(text.replace(/^\ufeff/, ''));
}

function* classify(workspace: Workspace, file: string): Generator<Found> {
  try {
    if (isPolicyFile(file)) yield { kind: 'policy', file };
    else if (workspace.includes(file) === false) return;
    else if (holdsFields(workspace, file)) yield { kind: 'fields', file };
    else if (!XML_NAME.test(file)) yield { kind: 'html', file };
  } catch (error) {
    yield { kind: 'unreadable', file, error: toFileError(file, error) };
  }
}

/** The content files and the policies under a folder. */
export function* walk(
  workspace: Workspace,
  root: string,
  { select = (file) => isCandidate(workspace, file), ...options }: Partial<WalkOptions> = {},
): Generator<Found> {
  for (const found of walkFiles(workspace, root, { select, ...options })) {
    if (typeof found === 'string') yield* classify(workspace, found);
    else yield { kind: 'unreadable', file: found.file, error: found };
  }
}

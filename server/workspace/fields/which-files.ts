// Which files are read for the HTML in their fields.
import { basename } from 'node:path';
import { rootNameOf } from '../../../core/policy/xml/prolog';
import { CONFIGURATION_NAME } from '../configuration/types';
import type { Workspace } from '../workspace';

export const VAULT_NAME = /(?:^|[\\/])\.content\.xml$/i;
export const EXPORT_NAME = /\.(?:json|jsonl|ndjson|csv|tsv)$/i;
/** Nearly every project has some of these, and none is content. */
const TOOL_NAME =
  /(?:^|[\\/])(?:\.vscode[\\/].*|\.[^\\/]*|(?:package|composer|[jt]sconfig)(?:-lock|\.\w+)?\.json)$/i;
const MARKUP_NAME = /\.(?:x?html?|xml)$/i;

/** By its name alone. */
export const mayHoldFields = (file: string): boolean => VAULT_NAME.test(file) || EXPORT_NAME.test(file);

/** `named` is for a file that the user gave by its own path. */
export function holdsFields(workspace: Workspace, file: string, named = false): boolean {
  if (VAULT_NAME.test(file))
    return named || workspace.includes(file) || /^sling\b/.test(workspace.selectionFor(file).mode);
  const isExport = EXPORT_NAME.test(file);
  if (named ? MARKUP_NAME.test(file) : !isExport || TOOL_NAME.test(file)) return false;
  const { fields = [], fieldsFrom } = workspace.selectionFor(file);
  return fields.length > 0 && basename(file) !== CONFIGURATION_NAME && (isExport || fieldsFrom === 'flag');
}

/** FileVault's DocView form, whatever the file's name. */
export const isDocViewText = (text: string): boolean => rootNameOf(text) === 'jcr:root';

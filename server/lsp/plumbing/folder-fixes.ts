import { dirname, isAbsolute } from 'node:path';
import { excerpt } from '../../../core/text/quote';
import { COMMANDS, type FolderFix } from '../../protocol';
import { pathWithin } from '../../workspace/files/paths';
import type { Session } from './session';

export interface PlacedFix extends FolderFix {
  /** From the configuration's own folder, for which it is empty. */
  readonly folder: string;
}

/** The ways to tell the configuration whether the files beside this one are content. */
export function folderFixesFor({ workspace, options }: Session, file: string): PlacedFix[] {
  const configuration = workspace.configurationFor(file);
  if (!isAbsolute(file) || configuration?.problems.length || workspace.isExcluded(file)) return [];
  const roots = configuration
    ? [dirname(configuration.file)]
    : (options.folders ?? []).map(({ path }) => path);
  const [folder] = roots
    .flatMap((root) => pathWithin(root, dirname(file)) ?? [])
    .sort((a, b) => a.length - b.length);
  if (folder === undefined) return [];
  const name = folder === '' ? '' : ` (${folder.length > 40 ? '…' : ''}${excerpt(folder.slice(-40))}/)`;
  const exclude = {
    title: `Exclude this ${folder ? 'folder' : 'file'}${name}`,
    folder,
    command: COMMANDS.excludeFolder,
  };
  const isIncluded = workspace.includes(file);
  if (isIncluded === false)
    return [{ title: `Check this folder too${name}`, folder, command: COMMANDS.includeFolder }];
  return isIncluded
    ? [exclude]
    : [exclude, { title: `Check only this folder${name}`, folder, command: COMMANDS.includeFolder }];
}

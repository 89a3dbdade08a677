import { compareContent } from '../../../core/compare/compare-content';
import type { Finding } from '../../../core/judge/finding';
import type { Policy } from '../../../core/policy/model';
import { ScanError } from '../../../core/scan-error';
import { FileError } from '../../workspace/file-error';
import { Lines } from '../../workspace/lines';
import { readTextFile } from '../../workspace/read-file';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';

export interface ContentChange {
  readonly name: string;
  readonly lines: Lines;
  /** Findings under the new policy. */
  readonly newlyLost: readonly Finding[];
  /** Findings under the old policy. */
  readonly newlyKept: readonly Finding[];
}

export function compareFile(
  workspace: Workspace,
  target: Target,
  before: Policy,
  after: Policy,
): ContentChange | { failure: string } {
  const { file, name, reason } = target;
  if (reason !== undefined) return { failure: `${name}: ${reason}.` };
  try {
    const { text } = readTextFile(file, 'html', workspace.selectionFor(file).encoding);
    return { name, lines: new Lines(text), ...compareContent(text, before, after) };
  } catch (error) {
    if (error instanceof FileError) return { failure: error.message };
    if (error instanceof ScanError) return { failure: `${name}: ${error.message}` };
    throw error;
  }
}

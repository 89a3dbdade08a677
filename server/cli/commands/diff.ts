import { basename } from 'node:path';
import { CONTENT_SIDES } from '../../../core/compare/compare-content';
import { comparePolicies } from '../../../core/compare/compare-policies';
import { PolicyError } from '../../../core/policy/policy-error';
import { isBuiltIn, locatePolicy } from '../../workspace/policies/locate-policy';
import type { Preferences } from '../../workspace/selection';
import { brokenConfiguration } from '../../workspace/setup';
import { compareFile } from '../diff/content';
import { DIFF_FORMATS } from '../diff/formats';
import { openSide, readSide } from '../diff/side';
import { colors, complain, complainOnce, EXIT, print, wantsColor } from '../terminal';
import { standardInputPath, workspaceFor } from '../input';
import { Progress } from '../progress';
import { findTargets, isContent } from '../targets';

export interface DiffOptions extends Preferences {
  readonly format: keyof typeof DIFF_FORMATS;
}

/** A name that is no file here is taken for a starter's, which its user may not have meant. */
function noteStarters(before: string, after: string): void {
  if (before === after) return;
  const sides = Object.entries({ old: before, new: after }).filter(([, file]) => isBuiltIn(file));
  for (const [side, file] of sides)
    complain('note', `The ${side} policy is the built-in starter ${basename(file)}.`);
}

export async function diff(
  oldName: string,
  newName: string,
  paths: readonly string[],
  options: DiffOptions,
): Promise<void> {
  const workspace = workspaceFor(options);
  const [oldSide, newSide] = [readSide(oldName), readSide(newName)];
  const { file, starter } = locatePolicy(newSide.name, '.', workspace.files);
  const configured = starter === undefined ? file : standardInputPath();
  const broken = brokenConfiguration(workspace.configurationFor(configured));
  if (broken) throw new PolicyError(broken.reason);
  const { mode } = workspace.useOfPolicy(configured).selection;

  const { file: oldFile, locate: locateBefore } = openSide(oldSide, mode);
  const { file: newFile, locate: locateAfter } = openSide(newSide, mode);
  noteStarters(oldFile.file, newFile.file);
  const [before, after] = [oldFile.compile(), newFile.compile()];
  for (const warning of [...oldFile.warnings(), ...newFile.warnings()]) complainOnce('warning', warning);
  if (after.traits.approximation) complain('note', after.traits.approximation);
  const { targets, complete } = findTargets(workspace, paths);
  if (!complete) process.exitCode = EXIT.failed;

  const format = DIFF_FORMATS[options.format]({
    locateBefore,
    locateAfter,
    paints: colors(wantsColor(process.stdout)),
  });
  const changes = comparePolicies(before, after);
  if (changes.length === 0 && process.stderr.isTTY) complain('note', `No difference in ${mode} mode.`);
  await print(format.changes(changes));

  const documents = targets.filter((target) => isContent(target) || target.kind === 'unreadable');
  const progress = new Progress(documents.length);
  let compared = 0;
  for (const target of documents) {
    for (const outcome of compareFile(workspace, target, before, after)) {
      progress.clear();
      for (const failure of outcome.failures) complain('error', failure);
      if (outcome.failures.length > 0) process.exitCode = EXIT.failed;
      compared += outcome.documents;
      if (CONTENT_SIDES.some(({ side }) => outcome[side].length > 0)) await print(format.content(outcome));
      progress.reach(target.name, outcome.row);
    }
    progress.advance(1);
  }
  progress.clear();
  await print(format.closing(compared));
}

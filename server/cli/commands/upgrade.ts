import type { Mode } from '../../../core/mode';
import type { Span } from '../../../core/text/span';
import type { Repair } from '../../../core/upgrade/repair';
import { Upgrade } from '../../../core/upgrade/upgrade';
import { describeFault, htmlValuesOf } from '../../workspace/fields/read-content';
import { nameWithAddress } from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import { hearSignals } from '../../workspace/files/interruption';
import { isBuiltIn } from '../../workspace/policies/locate-policy';
import type { Preferences } from '../../workspace/selection';
import { describeUnreadablePolicy } from '../../workspace/setup';
import { walk } from '../../workspace/walk';
import type { Workspace } from '../../workspace/workspace';
import { colors, complain, complainOnce, EXIT, fail, print, wantsColor } from '../terminal';
import { workspaceFor } from '../input';
import { Progress } from '../progress';
import { ruleLocator } from '../rule-locator';
import { findTargets, type Target } from '../targets';
import { fixPolicy } from '../upgrade/fix';
import { UPGRADE_FORMATS, type Spot, type UpgradeReport } from '../upgrade/formats';
import { groupByPolicy, type Group } from '../upgrade/groups';

export interface UpgradeOptions extends Preferences {
  readonly format: keyof typeof UPGRADE_FORMATS;
  readonly fix?: boolean;
}

const ROWS_AT_A_TIME = 1000;

function addDocument(workspace: Workspace, upgrade: Upgrade<Spot>, target: Target, progress: Progress): void {
  const { file, name, reason } = target;
  if (reason !== undefined) return fail(`${name}: ${reason}.`);
  try {
    const values = htmlValuesOf(target, workspace.selectionFor(file), (fault, lines) => {
      progress.clear();
      fail(describeFault(name, fault, lines, 'is not compared'));
    });
    for (const { html, row, field, locate } of values) {
      const spotOf = (span?: Span): Spot => ({
        file: name,
        ...((span ?? field) && locate(span)),
        row,
        field,
      });
      upgrade.add(nameWithAddress(name, { row, field }), html, spotOf);
      if (row && row % ROWS_AT_A_TIME === 0) progress.reach(name, row);
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    fail(error.message);
  }
}

function compare(
  workspace: Workspace,
  { selection, documents }: Group,
  to: Mode,
): Omit<UpgradeReport, 'fixes'> {
  const before = workspace.openPolicy(selection.policyFile, selection.mode);
  const after = workspace.openPolicy(selection.policyFile, to);
  const upgrade = new Upgrade<Spot>(before.sources, after.sources, selection.onErrors);
  const progress = new Progress(documents.length);
  for (const target of documents) {
    progress.clear();
    addDocument(workspace, upgrade, target, progress);
    progress.advance(1);
  }
  progress.clear();
  const origin = { builtIn: isBuiltIn(selection.policyFile), chosen: selection.policyFrom !== 'default' };
  return { upgrade, origin, locate: (place) => ruleLocator(before)(place) ?? ruleLocator(after)(place) };
}

function tryFix(workspace: Workspace, group: Group, groups: readonly Group[], to: Mode): Repair['steps'] {
  try {
    const outcome = fixPolicy(workspace, group, groups, to);
    if (!('failure' in outcome)) return outcome;
    fail(outcome.failure);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    fail(error.message);
  }
  return [];
}

export async function upgrade(to: Mode, paths: readonly string[], options: UpgradeOptions): Promise<void> {
  const workspace = workspaceFor(options);
  const isWholeProject = paths.length === 0;
  const [anyFile] = isWholeProject ? walk(workspace, process.cwd()) : [];
  const { targets, complete } = findTargets(workspace, anyFile ? ['.'] : paths);
  if (!complete) process.exitCode = EXIT.failed;
  const groups = groupByPolicy(workspace, targets, isWholeProject);
  if (groups.length === 0 && isWholeProject)
    throw new Error('There is no policy here to upgrade. Name one, or pass --policy.');

  const reports: UpgradeReport[] = [];
  for (const group of groups) {
    const { policyName, policyFrom, mode, modeFrom } = group.selection;
    if (policyFrom === 'default')
      complainOnce(
        'note',
        `No policy is chosen, so the built-in starter ${policyName} applies. Pass --policy.`,
      );
    if (modeFrom === 'default')
      complainOnce(
        'note',
        `No mode is chosen, so the move starts from ${mode}. Pass what you run today as --mode.`,
      );
    try {
      workspace.openPolicy(group.selection.policyFile, mode);
      const fixes = options.fix ? tryFix(workspace, group, groups, to) : undefined;
      await hearSignals();
      reports.push({ ...compare(workspace, group, to), fixes });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      fail(describeUnreadablePolicy(policyName, error));
    }
  }
  if (reports.some((report) => report.upgrade.breaks)) process.exitCode ??= EXIT.found;
  await print(UPGRADE_FORMATS[options.format](reports, colors(wantsColor(process.stdout))));
  const needsNoFix = ({ fixes, origin }: UpgradeReport): boolean => fixes?.length === 0 && origin.chosen;
  if (process.exitCode !== EXIT.failed && reports.length > 0 && reports.every(needsNoFix))
    complain('note', 'Nothing was changed: the policy loads in both modes, and no fix brings them closer.');
}

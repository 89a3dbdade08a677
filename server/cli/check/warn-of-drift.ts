import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';
import { complainOnce } from '../terminal';

/** Warns where the build names another version than the configuration by which these files are checked. */
export async function warnOfDrift(workspace: Workspace, targets: readonly Target[]): Promise<void> {
  for (const configuration of new Set(targets.map(({ file }) => workspace.configurationFor(file)))) {
    if (!configuration || workspace.selectionFor(configuration.file).modeFrom === 'flag') continue;
    if (![configuration, ...configuration.overrides].some(({ mode }) => mode?.includes('@'))) continue;
    const { findDrift } = await import('../../workspace/detect/drift');
    for (const { message, built } of findDrift(configuration))
      complainOnce('warning', `${message} Set "mode" to ${built} once your server runs that.`);
  }
}

// Whether the build has moved on to another version than a configuration names.
import { dirname } from 'node:path';
import { isMode } from '../../../core/engines';
import type { Mode } from '../../../core/mode';
import { compareVersions } from '../../../core/text/versions';
import { CONFIGURATION_NAME, type Configuration } from '../configuration/types';
import { Project, type ProjectOptions } from './project';
import { findDependencies } from './versions';
import type { Dependency } from './versions/dependency';
import { releasesOf, type Release } from './versions/releases';

export interface Drift {
  readonly configured: Mode;
  readonly built: Mode;
  /** Which override names the mode, unless the top level does. */
  readonly override: number | undefined;
  readonly message: string;
}

function releasesFor(mode: Mode, dependencies: readonly Dependency[]): Release[] {
  const [name] = mode.split('@');
  return releasesOf(name === 'esapi' || name === 'sling' ? name : 'antisamy', dependencies);
}

/** The release that the build names, unless it names the mode's own anywhere, or leaves room for doubt. */
function otherRelease(mode: Mode, dependencies: readonly Dependency[]): Release | undefined {
  const [, configured = ''] = mode.split('@');
  const releases = releasesFor(mode, dependencies);
  const [first] = releases;
  const agrees = ({ version, dependency: { standing } }: Release): boolean =>
    version !== undefined &&
    compareVersions(version, configured) === 0 &&
    (standing === first?.dependency.standing || standing === 'profile' || standing === 'jar');
  return first?.guess === false && !releases.some(agrees) ? first : undefined;
}

export function findDrift(configuration: Configuration, options: ProjectOptions = {}): Drift[] {
  const root = dirname(configuration.file);
  const modes = [configuration, ...configuration.overrides].flatMap(({ mode }, index) =>
    mode?.includes('@') ? { mode, override: index > 0 ? index - 1 : undefined } : [],
  );
  // Beside a top level that names a version, an override's is for another server.
  const considered = configuration.mode?.includes('@') ? modes.slice(0, 1) : modes;
  if (considered.length === 0) return [];
  // This runs with every check, so the whole tree is searched only if the nearest files do not confirm the mode.
  const nearby = findDependencies(new Project(root, { ...options, quickly: true }));
  if (considered.every(({ mode }) => releasesFor(mode, nearby).length > 0 && !otherRelease(mode, nearby)))
    return [];
  const project = new Project(root, options);
  const dependencies = findDependencies(project);
  return considered.flatMap(({ mode: configured, override }) => {
    const release = otherRelease(configured, dependencies);
    const built = configured.replace(/@.*/, `@${release?.version}`);
    if (!release || !isMode(built)) return [];
    const { file, line } = release.dependency;
    const message = `${project.nameOf(file)}:${line} names ${release.label}, which is ${built}, but ${CONFIGURATION_NAME} has ${configured}.`;
    return { configured, built, override, message };
  });
}

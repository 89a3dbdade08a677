import type { Project } from '../project';
import { STANDINGS, type Dependency } from './dependency';
import { gradleDependencies, lockedDependencies } from './gradle';
import { catalogueDependencies } from './gradle-catalogue';
import { ivyDependencies } from './ivy';
import { jarDependencies } from './jars';
import { mavenDependencies } from './maven';

const READERS = [
  mavenDependencies,
  gradleDependencies,
  catalogueDependencies,
  lockedDependencies,
  ivyDependencies,
  jarDependencies,
];

/** Every place that names one of the libraries, the likeliest to be deployed first. */
export function findDependencies(project: Project): Dependency[] {
  const rank = ({ version, standing }: Dependency): number =>
    STANDINGS.indexOf(standing) + (version === undefined ? STANDINGS.length : 0);
  return READERS.flatMap((read) => read(project))
    .map((found): Dependency => (project.isTest(found.file) ? { ...found, standing: 'test' } : found))
    .sort((a, b) => rank(a) - rank(b));
}

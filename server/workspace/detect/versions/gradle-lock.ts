import { basename } from 'node:path';
import type { Project } from '../project';
import { libraryOf, type Dependency } from './dependency';

const LINE = /^[ \t]*([\w.]+):([\w.-]+):([\w.+-]+)(?:=(.*))?/gm;

/** Older Gradle writes one lock file for each configuration, named after it. */
export function lockedDependencies(project: Project): Dependency[] {
  return project.find(/(?<!buildscript-(?:gradle|classpath))\.lockfile$/).flatMap((file) => {
    const source = project.read(file);
    if (!source) return [];
    return [...source.text.matchAll(LINE)].flatMap(
      ({ 1: group, 2: artifact, 3: version, 4: uses, index }) => {
        const library = libraryOf(group, artifact);
        if (!library) return [];
        const isForTests = (uses ?? basename(file)).split(',').every((use) => /test/i.test(use));
        return { library, version, standing: isForTests ? 'test' : 'locked', ...source.cite(index) };
      },
    );
  });
}

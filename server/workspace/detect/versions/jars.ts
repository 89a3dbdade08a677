import { basename } from 'node:path';
import { readBytes } from '../../files/read-file';
import type { Project } from '../project';
import type { Dependency, Library } from './dependency';

const NAMES: readonly (readonly [Library, RegExp])[] = [
  ['antisamy', /^(?:owasp-|org\.owasp\.antisamy[.-])?antisamy(?:-bin)?(?:[-._](\d.*))?\.jar$/i],
  ['esapi', /^(?:owasp-)?esapi(?:[-._](\d.*))?\.jar$/i],
  ['sling', /^org\.apache\.sling\.xss(?:[-_](\d.*))?\.jar$/],
];

function versionInside(project: Project, jar: string): string | undefined {
  try {
    const manifest = readBytes(`${jar}!/META-INF/MANIFEST.MF`, 'xml').toString();
    return /^(?:Implementation|Bundle)-Version: *(\S+)/m.exec(manifest)?.[1];
  } catch (error) {
    return project.cannotRead(jar, error);
  }
}

/** A jar's manifest comes before its name, since files get renamed. */
export function jarDependencies(project: Project): Dependency[] {
  return project.find(/\.jar$/i).flatMap((jar) =>
    NAMES.flatMap(([library, pattern]): Dependency | [] => {
      const named = pattern.exec(basename(jar));
      if (!named || /-(?:sources|javadoc)\.jar$/.test(jar)) return [];
      const version = versionInside(project, jar) ?? named[1];
      return { library, version, standing: 'jar', file: jar, line: 1, jar };
    }),
  );
}

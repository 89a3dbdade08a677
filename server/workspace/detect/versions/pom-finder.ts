import { dirname, join, resolve } from 'node:path';
import { areCoordinates, localArtifact, type Coordinates } from '../../files/jar/local-repository';
import { statOf } from '../../files/paths';
import type { Project, ProjectText } from '../project';
import { readPom, type Pom } from './pom';

const MOST_ANCESTORS = 20;

/** Finds the POMs that others refer to: in the tree, or else in the local repository. Each is parsed once. */
export class PomFinder {
  readonly inTree: readonly ProjectText[];
  private readonly parsed = new Map<string, Pom | undefined>();
  private readonly byName = new Map<string, Pom | undefined>();

  constructor(private readonly project: Project) {
    this.inTree = project.find(/(?:^|\/)pom\.xml$/).flatMap((file) => project.read(file) ?? []);
  }

  at(file: string): Pom | undefined {
    if (!this.parsed.has(file)) {
      const source = statOf(file)?.isFile() && this.project.files.permits(file) && this.project.read(file);
      this.parsed.set(file, source ? readPom(this.project, source) : undefined);
    }
    return this.parsed.get(file);
  }

  named(coordinates: Coordinates): Pom | undefined {
    const key = Object.values(coordinates).join(':');
    if (!this.byName.has(key)) this.byName.set(key, this.search(coordinates));
    return this.byName.get(key);
  }

  private search(coordinates: Coordinates): Pom | undefined {
    const { group, artifact } = coordinates;
    for (const { file, text } of this.inTree) {
      const pom =
        text.replace(/<parent>[^]{0,2000}?<\/parent>/, '').includes(`>${artifact}<`) && this.at(file);
      if (pom && isPomOf(pom, group, artifact)) return pom;
    }
    return areCoordinates(coordinates) ? this.at(localArtifact(coordinates, 'pom')) : undefined;
  }

  /** The POM, then its parent, and so on as far as they can be found. */
  lineageOf(pom: Pom): Pom[] {
    const lineage: Pom[] = [];
    for (
      let next: Pom | undefined = pom;
      next && lineage.length < MOST_ANCESTORS;
      next = this.parentOf(next)
    ) {
      if (lineage.includes(next)) break;
      lineage.push(next);
    }
    return lineage;
  }

  private parentOf({ file, parent }: Pom): Pom | undefined {
    if (!parent) return undefined;
    const [group = '', artifact = '', version = '', path = '..'] = [
      'groupId',
      'artifactId',
      'version',
      'relativePath',
    ].map((name) => parent.get(name)?.text.replaceAll('\\', '/'));
    // Two slashes would name a network share on Windows.
    const place = path === '' || path.startsWith('//') ? undefined : resolve(dirname(file), path);
    const near = place && this.at(statOf(place)?.isDirectory() ? join(place, 'pom.xml') : place);
    return near && isPomOf(near, group, artifact) ? near : this.named({ group, artifact, version });
  }
}

function isPomOf({ own, parent }: Pom, group: string, artifact: string): boolean {
  const ownGroup = own.get('groupId') ?? parent?.get('groupId');
  return own.get('artifactId')?.text === artifact && ownGroup?.text === group;
}

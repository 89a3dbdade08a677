import { dirname } from 'node:path';
import type { Project } from '../project';
import { libraryOf, MENTIONS_LIBRARY, type Dependency, type Library, type Standing } from './dependency';
import type { Fields, Pom, Section } from './pom';
import { PomFinder } from './pom-finder';
import { expand, type Value } from './properties';

/** Of dependencies on the libraries, and of imports. Far more than any real build has. */
const MOST_PER_POM = 50;

/** A POM with all that it inherits, as Maven sees it with at most one more profile switched on. */
class Model {
  private readonly sections: readonly Section[];

  constructor(
    private readonly finder: PomFinder,
    private readonly lineage: readonly Pom[],
    profile?: Section,
  ) {
    const active = lineage.flatMap(({ sections }) => sections.filter(({ isActive }) => isActive));
    this.sections = profile ? [profile, ...active] : active;
  }

  field(fields: Fields, name: string): Value | undefined {
    return expand(fields.get(name), (property) => this.property(property));
  }

  libraryOf(fields: Fields): Library | undefined {
    return libraryOf(this.field(fields, 'groupId')?.text, this.field(fields, 'artifactId')?.text);
  }

  /** Under `dependencyManagement`, here or in an imported bill of materials. */
  managedVersion(artifact: string | undefined, seen = new Set<Pom>()): Value | undefined {
    const managed = this.sections.flatMap((section) => section.managed);
    const own = managed.find((fields) => fields.get('artifactId')?.text === artifact);
    if (own) return this.field(own, 'version');
    const imports = managed.filter((fields) => fields.get('scope')?.text === 'import');
    for (const fields of imports.slice(0, MOST_PER_POM)) {
      const bill = seen.size < MOST_PER_POM && this.imported(fields);
      if (!bill || seen.has(bill)) continue;
      const model = new Model(this.finder, this.finder.lineageOf(bill));
      const version = model.managedVersion(artifact, seen.add(bill));
      if (version) return version;
    }
    return undefined;
  }

  private imported(fields: Fields): Pom | undefined {
    const text = (name: string): string => this.field(fields, name)?.text ?? '';
    return this.finder.named({
      group: text('groupId'),
      artifact: text('artifactId'),
      version: text('version'),
    });
  }

  private property(name: string): Value | undefined {
    const [, ofParent, field] = /^(?:project|pom)\.(parent\.)?(\w+)$/.exec(name) ?? [];
    const [pom] = this.lineage;
    const builtIn = field && ((ofParent ? undefined : pom?.own.get(field)) ?? pom?.parent?.get(field));
    return builtIn || this.sections.find(({ properties }) => properties.has(name))?.properties.get(name);
  }
}

function mayBeLibrary(fields: Fields): boolean {
  return MENTIONS_LIBRARY.test(fields.get('artifactId')?.text ?? '');
}

function dependenciesOf(finder: PomFinder, pom: Pom): Dependency[] {
  const lineage = finder.lineageOf(pom);
  const named = lineage
    .flatMap(({ sections }) => sections)
    .flatMap((section) => [
      ...section.dependencies.filter(mayBeLibrary).map((fields) => ({ section, fields, isUsed: true })),
      ...section.managed.filter(mayBeLibrary).map((fields) => ({ section, fields, isUsed: false })),
    ]);
  const taken = new Set<string | undefined>();
  return named.slice(0, MOST_PER_POM).flatMap(({ section, fields, isUsed }) => {
    const model = new Model(finder, lineage, section.isActive ? undefined : section);
    const library = model.libraryOf(fields);
    const artifact = model.field(fields, 'artifactId');
    const isOverridden = isUsed && section.isActive && taken.has(artifact?.text);
    if (!library || !artifact || isOverridden) return [];
    if (isUsed && section.isActive) taken.add(artifact.text);
    const version = fields.has('version')
      ? model.field(fields, 'version')
      : model.managedVersion(artifact.text);
    const { file, line } = version ?? artifact;
    return { library, version: version?.text, standing: standingOf(section, fields, isUsed), file, line };
  });
}

function standingOf({ isActive }: Section, fields: Fields, isUsed: boolean): Standing {
  const scope = fields.get('scope')?.text;
  if (scope === 'test') return 'test';
  if (!isUsed && scope !== 'import') return 'managed';
  return isActive ? 'declared' : 'profile';
}

export function mavenDependencies(project: Project): Dependency[] {
  const finder = new PomFinder(project);
  // A parent's dependency takes effect in its modules, which may set another version.
  const isParent = ({ own }: Pom): number => Number(own.get('packaging')?.text === 'pom');
  // The top POM may inherit the dependency from outside the tree.
  return finder.inTree
    .filter(({ file, text }) => MENTIONS_LIBRARY.test(text) || dirname(file) === project.root)
    .flatMap(({ file }) => finder.at(file) ?? [])
    .sort((a, b) => isParent(a) - isParent(b))
    .flatMap((pom) => dependenciesOf(finder, pom));
}

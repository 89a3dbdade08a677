// One pom.xml, as written: nothing is inherited or filled in yet.
import { textOf, type XmlElement } from '../../../../core/policy/xml';
import type { Project, ProjectText } from '../project';
import type { Value } from './properties';
import { elementsAt, readXml } from './xml';

/** The simple children of an element, by name: `groupId`, `version`, `scope` and so on. */
export type Fields = ReadonlyMap<string, Value>;

/** What the project itself and each of its profiles can hold. */
export interface Section {
  readonly isActive: boolean;
  readonly properties: Fields;
  readonly dependencies: readonly Fields[];
  readonly managed: readonly Fields[];
}

export interface Pom {
  readonly file: string;
  readonly own: Fields;
  readonly parent: Fields | undefined;
  /** The profiles, then the project: the order in which they win. */
  readonly sections: readonly Section[];
}

function fieldsOf(source: ProjectText, element: XmlElement | undefined): Fields {
  const simple = element?.children.filter(({ children }) => children.length === 0) ?? [];
  return new Map(simple.map((child) => [child.name, { text: textOf(child), ...source.cite(child.start) }]));
}

/** With no flags given: a profile is on by default, or when a property is not set. */
function isActiveProfile(profile: XmlElement): boolean {
  const says = (pattern: RegExp, ...path: string[]): boolean =>
    elementsAt(profile, 'activation', ...path).some((element) => pattern.test(textOf(element)));
  return says(/^true$/, 'activeByDefault') || says(/^!/, 'property', 'name');
}

function sectionOf(source: ProjectText, element: XmlElement, isActive: boolean): Section {
  const all = (...path: string[]): Fields[] =>
    elementsAt(element, ...path).map((each) => fieldsOf(source, each));
  return {
    isActive,
    properties: fieldsOf(source, elementsAt(element, 'properties')[0]),
    dependencies: all('dependencies', 'dependency'),
    managed: all('dependencyManagement', 'dependencies', 'dependency'),
  };
}

export function readPom(project: Project, source: ProjectText): Pom | undefined {
  const root = readXml(project, source);
  if (!root) return undefined;
  const [parent] = elementsAt(root, 'parent');
  const profiles = elementsAt(root, 'profiles', 'profile');
  return {
    file: source.file,
    own: fieldsOf(source, root),
    parent: parent && fieldsOf(source, parent),
    sections: [
      ...profiles.map((profile) => sectionOf(source, profile, isActiveProfile(profile))),
      sectionOf(source, root, true),
    ],
  };
}

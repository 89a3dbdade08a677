import { valueOf } from '../../../../core/policy/xml';
import { ProjectText, type Project } from '../project';
import { libraryOf, MENTIONS_LIBRARY, type Dependency } from './dependency';
import { expand, readProperties, type Lookup, type Value } from './properties';
import { elementsAt, readXml } from './xml';

function propertiesIn(project: Project, source: ProjectText): ReadonlyMap<string, Value> {
  if (source.file.endsWith('.properties')) return readProperties(source);
  return new Map(
    elementsAt(readXml(project, source), 'property').map((property) => [
      valueOf(property, 'name'),
      { text: valueOf(property, 'value'), ...source.cite(property.start) },
    ]),
  );
}

/** Ant and Ivy's settings can load properties from any file, so the nearest that defines the name is taken. */
function antLookup(project: Project): Lookup {
  const known = new Map<string, Value | undefined>();
  const search: Lookup = (name) => {
    for (const file of project.find(/\.properties$|(?:^|\/)(?:build|ivy-?settings)\.xml$/)) {
      const source = project.read(file);
      const value = source?.text.includes(name) && propertiesIn(project, source).get(name);
      if (value) return value;
    }
    return undefined;
  };
  return (name) => (known.has(name) ? known : known.set(name, search(name))).get(name);
}

export function ivyDependencies(project: Project): Dependency[] {
  const lookup = antLookup(project);
  return project.find(/(?:^|\/)ivy(?:-(?!settings)[\w-]+)?\.xml$/).flatMap((file) => {
    const source = project.read(file);
    if (!source || !MENTIONS_LIBRARY.test(source.text)) return [];
    const ours = elementsAt(readXml(project, source), 'dependencies', 'dependency').flatMap((element) => {
      const library = libraryOf(valueOf(element, 'org'), valueOf(element, 'name'));
      return library ? { library, element } : [];
    });
    return ours.slice(0, 50).map(({ library, element }): Dependency => {
      const place = source.cite(element.start);
      const version = expand({ text: valueOf(element, 'rev'), ...place }, lookup);
      const { file, line } = version ?? place;
      const standing = /^test(?:->|$)/.test(valueOf(element, 'conf')) ? 'test' : 'declared';
      return { library, version: version?.text, standing, file, line };
    });
  });
}

// Gradle's scripts, and Grails' BuildConfig.groovy, which writes dependencies the same way. They are programs, so only their usual forms are read.
import { basename, dirname } from 'node:path';
import { spelledWithin } from '../../files/paths';
import { withoutComments } from '../comments';
import { ProjectText, type Project } from '../project';
import { libraryOf, MENTIONS_LIBRARY, type Dependency } from './dependency';
import { expand, readProperties, type Lookup, type Value } from './properties';

const SCRIPTS = /\.gradle(?:\.kts)?$|(?:^|\/)BuildConfig\.groovy$/;
const CONSTANTS = /(?:^|\/)(?:buildSrc|build-logic)\/.*\.(?:kt|groovy|java)$/;

/** `"group:artifact:version"`, where the version may be missing, or added with `+`. */
const SHORT_FORM =
  /["']([\w.]{1,60}):([\w.-]{1,60})(?::((?:\$\{[^}\n]{1,200}\}|[^"':@$\n]|\$(?!\{)){0,200}))?(?:[:@][\w@]{1,30})?["'](?:\s{0,9}\+\s{0,9}([\w.]{1,200}))?/g;
/** `group: "g", name: "a", version: "v"`, and Kotlin's forms with `=` or with no names. */
const LONG_FORM =
  /["']([\w.]{1,60})["'],\s{0,99}(?:name\s?[:=]\s?)?["']([\w.-]{1,60})["'](?:,\s{0,99}(?:version\s?[:=]\s?)?(?:["']([^"'\n]{1,200})["']|([\w.]{1,200})(?![\w.]|\s?[:=])))?/g;
/** What may follow either: `{ version { strictly "v" } }`, or `.version("v")` in a catalogue that is code. */
const VERSION_AFTER =
  /^[\s)]*(?:\{\s*version\s*\{\s*(?:strictly|require|prefer)|\.version)[\s(]*["']([^"']+)["']/;
const ASSIGNMENT =
  /(?<![\w.-])([\w.-]{1,100})(?:["']\]?)?(?:\s?:\s?String)?\s{0,40}(?:[=:]|(?<=["']),|by extra\()\s{0,40}["']([^"'\n]{1,200})["']/g;

interface Scope {
  readonly folder: string;
  readonly values: ReadonlyMap<string, Value>;
}

const lastName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

function assignmentsIn(source: ProjectText): Map<string, Value> {
  return new Map(
    Array.from(source.text.matchAll(ASSIGNMENT), ({ 1: name = '', 2: text = '', index }) => [
      lastName(name),
      { text, ...source.cite(index) },
    ]),
  );
}

/** The nearest definition wins. `versions.x`, `rootProject.ext.x` and `property("x")` are all read as `x`. */
function lookupFrom(file: string, scopes: readonly Scope[]): Lookup {
  const distance = ({ folder }: Scope): number => spelledWithin(folder, file)?.length ?? Number.MAX_VALUE;
  const nearestFirst = scopes.toSorted((a, b) => distance(a) - distance(b));
  return (reference) => {
    const name = /["']([\w.-]+)["']/.exec(reference)?.[1] ?? reference.replace(/\.get\(\)$/, '');
    const valueIn = ({ values }: Scope): Value | undefined => values.get(name) ?? values.get(lastName(name));
    return nearestFirst.map(valueIn).find(Boolean);
  };
}

function dependenciesIn(source: ProjectText, lookup: Lookup): Dependency[] {
  const { text } = source;
  const matches = [...text.matchAll(SHORT_FORM), ...text.matchAll(LONG_FORM)];
  const ours = matches.filter(([, group, artifact]) => libraryOf(group, artifact)).slice(0, 50);
  return ours.flatMap(({ 0: whole, 1: group, 2: artifact, 3: literal, 4: variable, index }) => {
    const library = libraryOf(group, artifact);
    const before = /[^\r\n;{]*$/.exec(text.slice(Math.max(0, index - 100), index))?.[0] ?? '';
    if (!library || /\bexclude/.test(before)) return [];
    const after = text.slice(index + whole.length, index + whole.length + 200);
    const written = literal || (variable ? `\${${variable}}` : VERSION_AFTER.exec(after)?.[1]);
    const version = written ? expand({ text: written, ...source.cite(index) }, lookup) : undefined;
    const { file, line } = version ?? source.cite(index);
    const standing = /^\s*["']?test/.test(before) ? 'test' : /\bforce/.test(before) ? 'locked' : 'declared';
    return { library, version: version?.text.replace(/!!$/, ''), standing, file, line };
  });
}

export function gradleDependencies(project: Project): Dependency[] {
  const sources = [...project.find(SCRIPTS), ...project.find(CONSTANTS)].flatMap(
    (file) => project.read(file) ?? [],
  );
  if (!sources.some(({ text }) => MENTIONS_LIBRARY.test(text))) return [];
  const scripts = sources.map(({ file, text }) => new ProjectText(file, withoutComments(text)));
  const scopes = [
    ...scripts.map((script) => ({ folder: dirname(script.file), values: assignmentsIn(script) })),
    ...project
      .find(/(?:^|\/)gradle\.properties$/)
      .map((file) => ({ folder: dirname(file), values: readProperties(project.read(file)) })),
  ];
  return scripts
    .filter(({ text }) => MENTIONS_LIBRARY.test(text))
    .flatMap((script) => dependenciesIn(script, lookupFrom(script.file, scopes)));
}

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

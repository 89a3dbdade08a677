import type * as Toml from 'smol-toml';
import { withoutHashComments } from '../comments';
import type { Project, ProjectText } from '../project';
import { libraryOf, MENTIONS_LIBRARY, type Dependency } from './dependency';

type Table = Readonly<Record<string, unknown>>;

const tableOf = (value: unknown): Table => (typeof value === 'object' && value ? (value as Table) : {});
const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function versionOf(value: unknown): string | undefined {
  const { prefer, strictly, require: required } = tableOf(value);
  return stringOf(value) ?? stringOf(prefer ?? strictly ?? required);
}

/** The parser gives no places, so the key is looked for below its table's heading. */
function offsetOf(text: string, table: string, key: string): number {
  const start = Math.max(0, text.indexOf(`[${table}`));
  const keys = text.slice(start).matchAll(/^[ \t]*["']?([\w.-]+)/gm);
  for (const { 1: name = '', index } of keys) if (`${name}.`.startsWith(`${key}.`)) return start + index;
  return start;
}

function parse(project: Project, source: ProjectText): Table | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use
  const toml = require('smol-toml') as typeof Toml;
  try {
    return toml.parse(source.text);
  } catch (error) {
    const { line = 1, message } = error as Partial<Toml.TomlError> & Error;
    const cause = message.replace(/^Invalid TOML document: |\n[^]*/g, '');
    return project.complain({ file: source.file, line }, `It cannot be read as TOML: ${cause}.`);
  }
}

function dependenciesIn(source: ProjectText, { libraries, versions }: Table): Dependency[] {
  const text = withoutHashComments(source.text);
  const ours = Object.entries(tableOf(libraries)).flatMap(([alias, value]) => {
    const { module = value, group, name, version } = tableOf(value);
    const parts = stringOf(module)?.split(':') ?? [stringOf(group), stringOf(name)];
    const library = libraryOf(parts[0], parts[1]);
    return library ? { alias, library, version: parts[2] ?? version } : [];
  });
  return ours.slice(0, 50).map(({ alias, library, version }) => {
    const reference = stringOf(tableOf(version).ref);
    return {
      library,
      version: versionOf(reference === undefined ? version : tableOf(versions)[reference]),
      standing: 'declared',
      ...source.cite(
        reference === undefined ? offsetOf(text, 'libraries', alias) : offsetOf(text, 'versions', reference),
      ),
    };
  });
}

export function catalogueDependencies(project: Project): Dependency[] {
  return project.find(/\.versions\.toml$|(?:^|\/)gradle\/[^/]+\.toml$/).flatMap((file) => {
    const source = project.read(file);
    const catalogue = source && MENTIONS_LIBRARY.test(source.text) && parse(project, source);
    return catalogue ? dependenciesIn(source, catalogue) : [];
  });
}

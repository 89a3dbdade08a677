import { sep } from 'node:path';
import { statOf } from '../paths';

export interface JarEntry {
  readonly jar: string;
  /** With forward slashes, as in the jar. */
  readonly entry: string;
}

const JAR_END = /\.(?:jar|war)(?=![\\/])/i;

/** The parts of a path such as `lib/a.jar!/name.xml`. A real folder that is called `a.jar!` is just a folder. */
export function jarEntryOf(file: string): JarEntry | undefined {
  const found = JAR_END.exec(file);
  if (!found) return undefined;
  const jar = file.slice(0, found.index + found[0].length);
  if (statOf(`${jar}!`)?.isDirectory()) return undefined;
  return { jar, entry: file.slice(jar.length + '!/'.length).replaceAll(sep, '/') };
}

/** The file on disk that holds what is at this path. */
export function containerOf(file: string): string {
  return jarEntryOf(file)?.jar ?? file;
}

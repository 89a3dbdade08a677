import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that the environment `variable` names, or else the first of `names` on the PATH. */
export function findProgram({
  names,
  variable,
  debian,
}: {
  names: string[];
  variable: string;
  debian: string;
}) {
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  if (!found)
    throw new Error(
      `${names[0]} is not on the PATH. Install it (on Debian: apt-get install ${debian}), or set ${variable} to its executable.`,
    );
  return found;
}

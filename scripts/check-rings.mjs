// Fails when sibling folders import each other, however indirectly, and prints the imports that close the ring.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import typescript from 'typescript';

const root = process.argv[2] ?? join(import.meta.dirname, '..');

const files = new Set(
  ['core', 'server', 'client']
    .filter((top) => existsSync(join(root, top)))
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((name) => `${top}/${name.replaceAll('\\', '/')}`),
    )
    .filter((file) => file.endsWith('.ts')),
);

function importsOf(file) {
  return typescript
    .preProcessFile(readFileSync(join(root, file), 'utf8'))
    .importedFiles.flatMap(({ fileName }) => {
      const path = posix.join(posix.dirname(file), fileName);
      return fileName.startsWith('.')
        ? [`${path}.ts`, `${path}/index.ts`].filter((each) => files.has(each))
        : [];
    });
}

/** Each import joins the two siblings at which its paths part. A folder's name ends in a slash. */
const edges = new Map();
for (const file of files) {
  for (const target of importsOf(file)) {
    const paths = [file, target].map((path) => path.split(/(?<=\/)/));
    const depth = paths[0].findIndex((part, index) => part !== paths[1][index]);
    const [from, to] = paths.map((parts) => parts.slice(0, depth + 1).join(''));
    edges.set(from, (edges.get(from) ?? new Map()).set(to, `${file} imports ${target}`));
  }
}

/** For each sibling that `start` reaches, the shortest chain of imports to it. */
function chainsFrom(start) {
  const chains = new Map([[start, []]]);
  for (const [from, chain] of chains) {
    for (const [to, step] of edges.get(from) ?? []) if (!chains.has(to)) chains.set(to, [...chain, step]);
  }
  return chains;
}

const folders = new Map(
  [...edges.keys()].filter((name) => name.endsWith('/')).map((name) => [name, chainsFrom(name)]),
);
for (const [one, chains] of folders) {
  for (const [other, there] of chains) {
    const back = one < other ? folders.get(other)?.get(one) : undefined;
    if (!back) continue;
    console.error([`${one} and ${other} import each other:`, ...there, ...back].join('\n  '));
    process.exitCode = 1;
  }
}

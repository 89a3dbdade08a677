// Fails when files, or sibling folders, import each other, however indirectly, and prints the imports that close the ring.
// Imports of types count.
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

/** From each importer, by what it imports, the words for that import. */
const betweenFiles = new Map();
const betweenSiblings = new Map();
for (const file of files) {
  for (const target of importsOf(file)) {
    const add = (imports, from, to) =>
      imports.set(from, (imports.get(from) ?? new Map()).set(to, `${file} imports ${target}`));
    add(betweenFiles, file, target);
    // Each import joins the two siblings at which its paths part. A folder's name ends in a slash.
    const paths = [file, target].map((path) => path.split(/(?<=\/)/));
    const depth = paths[0].findIndex((part, index) => part !== paths[1][index]);
    add(betweenSiblings, ...paths.map((parts) => parts.slice(0, depth + 1).join('')));
  }
}

/** For all that `start` reaches, the shortest chain of imports to it. */
function chainsFrom(start, imports) {
  const chains = new Map([[start, []]]);
  for (const [from, chain] of chains) {
    for (const [to, step] of imports.get(from) ?? []) if (!chains.has(to)) chains.set(to, [...chain, step]);
  }
  return chains;
}

/** Prints one ring for each tangle among `names`. */
function reportRings(names, imports) {
  const reach = new Map(names.sort().map((name) => [name, chainsFrom(name, imports)]));
  for (const [one, chains] of reach) {
    const tangle = [...chains.keys()].filter((other) => other !== one && reach.get(other)?.has(one));
    const [other] = tangle;
    if (other === undefined) continue;
    const ring = [...chains.get(other), ...reach.get(other).get(one)];
    console.error([`${one} and ${other} import each other:`, ...ring].join('\n  '));
    process.exitCode = 1;
    for (const name of tangle) reach.delete(name);
  }
}

reportRings([...files], betweenFiles);
reportRings(
  [...betweenSiblings.keys()].filter((name) => name.endsWith('/')),
  betweenSiblings,
);

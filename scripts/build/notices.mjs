import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT, writeOutput } from './bundle.mjs';

const RULE = `\n${'-'.repeat(80)}\n\n`;

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

/** The packages that a bundled file comes from. css-tree's prebuilt file holds its dependencies too. */
function packagesOf(input) {
  const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
  if (!folder) return [];
  const inside = input.includes('css-tree/dist/') ? Object.keys(manifestOf(folder).dependencies) : [];
  return [folder, ...inside.map((name) => `node_modules/${name}`)];
}

function noticeOf(folder) {
  const { name, version, license, author } = manifestOf(folder);
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => /^(licen[cs]e|copying|notice|third-?party-?notices)/i.test(file))
    .map((file) =>
      readFileSync(join(ROOT, folder, file), 'utf8')
        .replaceAll('\r', '')
        .trim(),
    );
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const stated = `The package has no licence file. Its author is ${author?.name ?? author ?? 'not named'}.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || stated}\n`;
}

/** Made from the files that reached a bundle, so that the list cannot drift from what ships. */
export function writeNotices(inputs) {
  const notices = new Set([...new Set(inputs.flatMap(packagesOf))].map(noticeOf).sort());
  const heading = 'The files in this folder hold code and data from the following packages.\n';
  writeOutput(join(DIST, 'THIRD-PARTY-NOTICES.txt'), [heading, ...notices].join(RULE));
}

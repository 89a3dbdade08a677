// `npm run bench [PART...] [--against FOLDER]`. It prints figures and judges none: compare ratios within one run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { coldStart } from './cold-start';
import { latency, memory } from './editor';
import { manyFiles } from './many-files';
import { manyRows } from './many-rows';
import { scaling } from './scaling';
import { throughput } from './throughput';

const PARTS = { throughput, latency, cold: coldStart, scaling, memory, files: manyFiles, rows: manyRows };

async function main() {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { against: { type: 'string' } },
  });
  // Another built checkout, which takes turns with this one.
  const against = values.against && resolve(values.against);
  if (against && !existsSync(join(against, 'dist/language-server.js')))
    throw new Error(`${against} has no dist/language-server.js. Run "npm run build" there.`);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`No part is called ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  const java = spawnSync('java', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0] ?? 'no Java';
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}; Node ${process.version}; ${java}`);
  console.log('Times are medians, with the middle half of the samples in brackets.');
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]({ against });
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});

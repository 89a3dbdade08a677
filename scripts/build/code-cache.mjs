import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundle, DIST, writeOutput } from './bundle.mjs';

/** Bundles a program as one function for server/cli/launch.ts, and saves the bytecode of a typical run. */
export async function bundleWithCodeCache(entry, name) {
  const program = join(DIST, name);
  await bundle(entry, name, { asFunction: true });
  const warmUp = [join(import.meta.dirname, 'warm-up.mjs'), program];
  const options = { encoding: 'buffer', maxBuffer: Infinity };
  const { stdout } = await promisify(execFile)(process.execPath, warmUp, options);
  writeOutput(`${program}.cache`, stdout);
}

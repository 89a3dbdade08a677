// The `antisamy` bin. Compiling is a quarter of a short run, so the build saves V8's bytecode beside the
// program (scripts/build/code-cache.mjs). Any other runtime compiles as usual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { readBytecode } from './code-cache';

const filename = join(__dirname, 'cli-main.js');
const program = readFileSync(filename);
const cachedData = readBytecode(`${filename}.cache`, program);
const script = new Script(program.toString(), { filename, cachedData });
const main = script.runInThisContext() as (load: NodeJS.Require, folder: string) => void;
main(require, __dirname);

// The `antisamy` bin. Compiling is a quarter of a short run, so the build saves V8's bytecode beside the
// program (scripts/build/code-cache.mjs). Another version of Node ignores it and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli-main.js');
const cache = `${filename}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
const main = script.runInThisContext() as (load: NodeJS.Require, folder: string) => void;
main(require, __dirname);

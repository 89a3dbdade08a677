// Runs the command line's usual jobs, then prints the bytecode that V8 has compiled for them, sealed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { require as requireTypeScript } from 'tsx/cjs/api';

const { sealBytecode } = requireTypeScript('../../server/cli/code-cache.ts', import.meta.url);
const [node, , filename] = process.argv;
const pages = ['../../examples/word-paste.html', 'warm-up.html'].map((name) =>
  join(import.meta.dirname, name),
);
const program = readFileSync(filename);
const script = new Script(program.toString(), { filename });
const main = script.runInThisContext();

const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (_, written) => written();
for (const command of ['sanitize', 'check']) {
  for (const mode of ['documented', 'java-dom']) {
    for (const page of pages) {
      process.argv = [node, filename, command, page, '--policy', 'myspace', '--mode', mode];
      main(createRequire(filename), dirname(filename));
    }
  }
}
process.once('beforeExit', () => {
  write(sealBytecode(program, script.createCachedData()));
  // What `check` found in the pages is no failure of the build.
  process.exitCode = 0;
});

// Runs an editor's set-up as the manual prints it, in a home and a project of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { SERVER } from '../server/lsp/editor';
import { PROJECT } from '../server/lsp/fixtures';

interface Recipe {
  /** The first code block under this heading is the set-up. */
  heading: string;
  setUpName: string;
  command: (setUpFile: string) => string[];
  steps: string;
  debianPackages: string;
}

const FILES = {
  ...PROJECT,
  'pom.xml': '<project><name>shop</name></project>\n',
  'page.html': '<p>😀 <b onclick="go()">bold</b></p>\r\n<p><i>one</i><script>two()</script></p>\r\n',
};

export function firstCodeBlock(page: string, heading: string) {
  const manual = readFileSync(join(__dirname, '../../docs', page), 'utf8');
  const code = /```\w+\n([^]*?)```/.exec(`\n${manual}`.split(`\n${heading}\n`)[1] ?? '')?.[1];
  if (!code) throw new Error(`docs/${page} has no code block under "${heading}".`);
  return code;
}

export function runRecipe({ heading, setUpName, command, steps, debianPackages }: Recipe) {
  const setUp = firstCodeBlock('other-editors.md', `## ${heading}`);

  const home = mkdtempSync(join(tmpdir(), 'antisamy-recipe-'));
  const project = join(home, 'my projèct');
  mkdirSync(project);
  mkdirSync(join(home, 'bin'));
  symlinkSync(SERVER, join(home, 'bin', 'antisamy-language-server'));
  writeFileSync(join(home, setUpName), setUp);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);

  const [program, ...flags] = command(join(home, setUpName));
  const { status, error } = spawnSync(program, flags, {
    cwd: project,
    stdio: ['ignore', 'inherit', 'inherit'],
    timeout: 120_000,
    env: {
      ...process.env,
      LC_ALL: 'C.UTF-8',
      ANTISAMY_STEPS: steps,
      PATH: join(home, 'bin') + delimiter + process.env.PATH,
      ...Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, home])),
    },
  });
  rmSync(home, { recursive: true, force: true });
  if (error)
    console.error(`${heading} did not run (${error.message}). On Debian: apt-get install ${debianPackages}`);
  process.exitCode = status === 0 ? 0 : 1;
}

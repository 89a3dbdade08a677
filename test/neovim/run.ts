// Runs the set-up printed in the manual, unchanged, in a real Neovim.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { SERVER } from '../server/lsp/editor';
import { PROJECT } from '../server/lsp/fixtures';

const manual = readFileSync(join(__dirname, '../../docs/other-editors.md'), 'utf8');
const setUp = /^## Neovim\n[^]*?```lua\n([^]*?)```/m.exec(manual)?.[1];
if (!setUp) throw new Error('docs/other-editors.md has no Lua block under "Neovim".');

const home = mkdtempSync(join(tmpdir(), 'antisamy-neovim-'));
const project = join(home, 'my projèct');
mkdirSync(project);
mkdirSync(join(home, 'bin'));
symlinkSync(SERVER, join(home, 'bin', 'antisamy-language-server'));
writeFileSync(join(home, 'init.lua'), setUp);
const files = {
  ...PROJECT,
  'page.html': '<p>😀 <b onclick="go()">bold</b></p>\r\n<p><i>one</i><script>two()</script></p>\r\n',
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);

const script = 'lua dofile(vim.env.ANTISAMY_STEPS)';
const { status, error } = spawnSync(
  'nvim',
  ['--headless', '-u', join(home, 'init.lua'), '-i', 'NONE', '-n', 'page.html', '-c', script],
  {
    cwd: project,
    stdio: ['ignore', 'inherit', 'inherit'],
    timeout: 120_000,
    env: {
      ...process.env,
      ANTISAMY_STEPS: join(__dirname, 'steps.lua'),
      PATH: join(home, 'bin') + delimiter + process.env.PATH,
      ...Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, home])),
    },
  },
);
rmSync(home, { recursive: true, force: true });
if (error) console.error(`Neovim did not run (${error.message}). On Debian: apt-get install neovim`);
process.exitCode = status === 0 ? 0 : 1;

import { join } from 'node:path';
import { runRecipe } from '../support/manual-recipe';

const SCRIPT = 'lua dofile(vim.env.ANTISAMY_STEPS)';

runRecipe({
  heading: 'Neovim',
  setUpName: 'init.lua',
  command: (setUp) => ['nvim', '--headless', '-u', setUp, '-i', 'NONE', '-n', 'page.html', '-c', SCRIPT],
  steps: join(__dirname, 'steps.lua'),
  debianPackages: 'neovim',
});

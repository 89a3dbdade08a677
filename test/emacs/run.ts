import { join } from 'node:path';
import { runRecipe } from '../support/manual-recipe';

const steps = join(__dirname, 'steps.el');

runRecipe({
  heading: 'Emacs',
  setUpName: 'init.el',
  command: (setUp) => ['emacs', '--batch', '-l', setUp, '-l', steps],
  steps,
  debianPackages: 'emacs-nox elpa-eglot',
});

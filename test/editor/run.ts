// `npm run test:editor [-- TITLE]`: the mocha suite, in real VS Code, against the packaged extension.
import { join } from 'node:path';
import { runInEditor } from './launch/run-in-editor';

runInEditor(join(__dirname, 'suite', 'index.ts'), { TEST_TITLE: process.argv[2] ?? '' }).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});

// `npm run pictures`: remakes docs/images from examples/, in real VS Code.
import { join } from 'node:path';
import { runInEditor } from './launch/run-in-editor';

runInEditor(join(__dirname, 'pictures', 'scenes.ts')).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});

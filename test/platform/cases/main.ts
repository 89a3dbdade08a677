// Bundled into one script, which the Node under test runs from beside the unpacked package.
import { COMMAND_LINE_CASES, WINDOWS_COMMAND_LINE_CASES } from './command-line';
import { SERVER_CASES, WINDOWS_SERVER_CASES } from './server';

const cases = Object.entries({
  ...COMMAND_LINE_CASES,
  ...SERVER_CASES,
  ...(process.platform === 'win32' && { ...WINDOWS_COMMAND_LINE_CASES, ...WINDOWS_SERVER_CASES }),
});

async function main() {
  for (const [name, run] of cases) {
    try {
      await run();
    } catch (error) {
      console.log(`${name}: ${error.stack}\n`);
      process.exitCode = 1;
    }
  }
  if (!process.exitCode) console.log(`${cases.length} cases passed.`);
}

void main();

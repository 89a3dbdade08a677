// Stops a script on a Node that is too old for it, so it uses nothing new itself. Import it first.
// `node scripts/node-floor.mjs checks` asks for what the test runner and the linter need.

/** The first minor release that will do, by major release. Later major releases all do. */
const FLOORS = {
  build: { job: 'Building AntiSamy', words: '20.11 or later (21.2 on Node 21)', minors: { 20: 11, 21: 2 } },
  checks: {
    job: 'Running the checks',
    words: '20.19, 22.13, 24 or later',
    minors: { 20: 19, 21: Infinity, 22: 13, 23: Infinity },
  },
};

const { job, words, minors } = process.argv[2] === 'checks' ? FLOORS.checks : FLOORS.build;
const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || minor < minors[major]) {
  console.error(`${job} needs Node ${words}. This is Node ${process.versions.node}.`);
  process.exit(1);
}

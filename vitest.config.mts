import { defineConfig } from 'vitest/config';

/** Large inputs and long random sessions, which would take `npm test` past its two minutes. */
const LONG = [
  'test/core/authoring/half-typed.test.ts',
  'test/core/growth.test.ts',
  'test/core/judge/overflow.test.ts',
  'test/properties/fixes.test.ts',
  'test/properties/hostile-inputs.test.ts',
  'test/properties/scanner.test.ts',
  'test/properties/short-cuts.test.ts',
  'test/server/lsp/random-session.test.ts',
  'test/server/lsp/stale-edits.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: LONG } },
      { extends: true, test: { name: 'long', include: LONG } },
    ],
    // Only a guard against hangs: speed is measured by the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // The default leaves a core idle, which on two is half of them.
    maxWorkers: '100%',
  },
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Only a guard against hangs: speed is measured by the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // The default leaves a core idle, which on two is half of them.
    maxWorkers: '100%',
  },
});

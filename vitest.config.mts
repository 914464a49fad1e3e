import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 } },
      {
        // One desktop has one keyboard and one clipboard, so these take turns.
        test: {
          name: 'desktop',
          include: ['tests/desktop/**/*.test.ts'],
          fileParallelism: false,
          isolate: false,
          globalSetup: 'tests/desktop/harness/global-setup.ts',
          testTimeout: 90_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000, interval: 40 } },
        },
      },
    ],
  },
})

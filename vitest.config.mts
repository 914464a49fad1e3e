import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // No test mocks a module, so the files can share what they import.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['tests/unit/**/*.test.ts'],
          testTimeout: 120_000,
          // Otherwise importing `electron` by mistake would start its download.
          env: { ELECTRON_OVERRIDE_DIST_PATH: '/no-electron-in-unit-tests' },
        },
      },
      {
        // One desktop has one keyboard and one clipboard, so these take turns.
        extends: true,
        test: {
          name: 'desktop',
          include: ['tests/desktop/**/*.test.ts'],
          fileParallelism: false,
          globalSetup: 'tests/desktop/harness/global-setup.ts',
          testTimeout: 90_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 15_000, interval: 40 } },
        },
      },
    ],
  },
})

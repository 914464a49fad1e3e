import { defineConfig } from 'electron-vite'
import { resolve } from 'node:path'
import { lazyRequire } from './build/lazy-require'
import { checkPreload } from './build/preload-check'

// The binary may not be downloaded yet; the older of the two runtimes sets the build targets.
process.env.ELECTRON_MAJOR_VER = '33'

// Every library is bundled, so the app ships no node_modules; their licences are gathered beside each bundle.
const bundled = { minify: true, license: { fileName: 'licenses.md' } }

/** The `x11` package loads these only on request, which Nibble never makes; they are most of its size. */
const UNUSED_PARTS_OF_X11 = /^\.\/(ext\/[\w-]+|fdpass)$/

// CommonJS, because a sandboxed preload must be, and the fallback runtime would load an ES module too late.
export default defineConfig({
  main: {
    plugins: [lazyRequire('temporal-polyfill')],
    build: {
      ...bundled,
      externalizeDeps: false,
      rollupOptions: {
        input: {
          main: 'electron/main/index.ts',
          engine: 'electron/engine/index.ts',
          cli: 'electron/cli/index.ts',
          download: 'electron/cli/launcher/download-process.ts',
          'clipboard-owner': 'electron/main/clipboard/x11/owner-process.ts',
        },
        external: [UNUSED_PARTS_OF_X11],
        // Main finds the other bundles by `__dirname`, so all of them share one folder.
        output: { format: 'cjs', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    plugins: [checkPreload()],
    build: {
      ...bundled,
      externalizeDeps: false,
      rollupOptions: { input: { index: 'electron/preload/index.ts' }, output: { format: 'cjs', codeSplitting: false } },
    },
  },
  renderer: {
    root: 'renderer',
    build: {
      ...bundled,
      assetsInlineLimit: 0,
      modulePreload: false,
      chunkSizeWarningLimit: 1000,
      rollupOptions: { input: resolve('renderer/index.html') },
    },
  },
})

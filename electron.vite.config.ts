import { defineConfig } from 'electron-vite'

// The binary may not be downloaded yet; the older of the two runtimes sets the build targets.
process.env.ELECTRON_MAJOR_VER = '33'

export default defineConfig({
  main: {
    build: {
      externalizeDeps: false,
      minify: true,
      rollupOptions: { input: { cli: 'electron/cli/index.ts' }, output: { format: 'cjs' } },
    },
  },
})

import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** `inspect` bundled as the app ships it. Loaded file by file, each call across files would go through a getter. */
export async function bundledInspect() {
  const { build } = await import('vite')
  const outDir = mkdtempSync(join(tmpdir(), 'nibble-bench-'))
  try {
    const output = { format: 'cjs', entryFileNames: 'inspect.cjs' }
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr: 'shared/inspect/inspect.ts', outDir, minify: true, rollupOptions: { output } },
    })
    return createRequire(__filename)(join(outDir, output.entryFileNames)).inspect
  } finally {
    rmSync(outDir, { recursive: true })
  }
}

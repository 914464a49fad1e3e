import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const RELEASE = '1dd2b88'
const ROOT = join(__dirname, '../../..')
const COMMAND = 'electron/cli/inspector/run.ts'
const ENTRY = `
export { inspect } from './shared/inspect/inspect'
export { nodePlatform } from './electron/engine/inspector/platform'
export { inspectFile } from './${COMMAND}'
`

/**
 * `inspect`, `nodePlatform` and `inspectFile`, bundled as the app ships them. Loaded file by file, each call across
 * files would go through a getter. `copySources` fills a temporary folder with `shared` and `electron`.
 */
async function bundle(copySources) {
  const { build } = await import('vite')
  const root = mkdtempSync(join(tmpdir(), 'nibble-bench-'))
  // Parts that load on first use are read from here later.
  process.on('exit', () => rmSync(root, { recursive: true }))
  copySources(root)
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction')
  writeFileSync(join(root, 'entry.ts'), ENTRY)
  const output = { format: 'cjs', entryFileNames: 'inspect.cjs' }
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'entry.ts', outDir: 'out', minify: true, rollupOptions: { output } },
  })
  return createRequire(__filename)(join(root, 'out', output.entryFileNames))
}

const SOURCES = ['shared', 'electron', 'package.json', 'tsconfig.base.json']

export const bundledInspector = () =>
  bundle((root) => {
    for (const name of SOURCES) cpSync(join(ROOT, name), join(root, name), { recursive: true })
  })

/** The release's notes are plain texts, and all but its repairs are warnings. */
const withTypedNotes = (finding) => ({
  ...finding,
  notes: finding.notes.map((text) => ({ kind: text.startsWith('Repaired') ? 'repair' : 'guess', text })),
  children: finding.children.map(withTypedNotes),
})

/** The Inspector of the release, or undefined in a checkout whose history lacks it. */
export async function bundledRelease() {
  const archive = spawnSync('git', ['archive', RELEASE, ...SOURCES], { cwd: ROOT, maxBuffer: Infinity })
  if (archive.status !== 0) return undefined
  const release = await bundle((root) => {
    execFileSync('tar', ['-x', '-C', root], { input: archive.stdout })
    appendFileSync(join(root, COMMAND), 'export { inspectFile }\n')
  })
  return { ...release, inspectFile: (bytes) => withTypedNotes(release.inspectFile(bytes)) }
}

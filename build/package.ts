// `npm run package -- [--fallback-runtime] [--out FOLDER] [TARGET…]` builds this system's installers.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { build, Platform, type Configuration } from 'electron-builder'
import { FALLBACK_VERSION, fallbackExecutable } from '../electron/cli/launcher/fallback-runtime'
import { homepage } from './homepage'

const { values, positionals: targets } = parseArgs({
  allowPositionals: true,
  options: { 'fallback-runtime': { type: 'boolean' }, out: { type: 'string', default: 'dist' } },
})

/** Only the flag leads here. NIBBLE_RUNTIME does not, so that a release cannot get the old runtime by accident. */
function withFallbackRuntime(scratch: string): Configuration {
  console.warn(`Packaging Electron ${FALLBACK_VERSION}, an old third-party copy. Do not release this build.`)
  const dist = dirname(fallbackExecutable(console.warn))
  cpSync(dist, scratch, { recursive: true, filter: (path) => path !== join(dist, 'resources', 'app') })
  // electron-builder's own 7-Zip comes from GitHub too.
  const sevenZip = spawnSync('sh', ['-c', 'command -v 7zz || command -v 7z'], { encoding: 'utf8' }).stdout.trim()
  if (sevenZip) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= sevenZip
  // The default level takes minutes, for a build that is only tried out.
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '1'
  return {
    electronDist: scratch,
    electronVersion: FALLBACK_VERSION,
    artifactName: '${name}-${version}-fallback-runtime.${ext}',
  }
}

async function main(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'nibble-runtime-'))
  try {
    const runtime = values['fallback-runtime'] ? withFallbackRuntime(scratch) : {}
    const config = { ...runtime, extraMetadata: { homepage: homepage() }, directories: { output: values.out } }
    await build({ targets: Platform.current().createTarget(targets), config, publish: 'never' })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

void main()

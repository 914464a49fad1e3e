import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { FALLBACK_VERSION, fallbackExecutable, hasFallback, supportsFallback } from './fallback-runtime'

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
}

/** The ways to an Electron, passed in so that the choice between them can be tested. */
export interface RuntimeSources {
  installed: () => string | undefined
  download: () => string | undefined
  supportsFallback: boolean
  hasFallback: () => boolean
  fallback: () => string
  say: (message: string) => void
}

/** `isUrgent` is for a message to the running app, which should not wait for one more try at the download. */
export function chooseRuntime(env: NodeJS.ProcessEnv, sources: RuntimeSources, isUrgent = false): string {
  const override = env.ELECTRON_OVERRIDE_DIST_PATH
  if (override) return join(override, EXECUTABLES[process.platform] ?? 'electron')

  const isChosen = env.NIBBLE_RUNTIME === 'npm'
  if (!isChosen) {
    const official = sources.installed() ?? (isUrgent && sources.hasFallback() ? undefined : sources.download())
    if (official) return official
  }
  const why = isChosen ? 'NIBBLE_RUNTIME is npm' : "Electron's own binary could not be downloaded"
  if (!sources.supportsFallback) {
    throw new Error(
      `${why}, and the fallback runtime is for linux-x64 only. Set ELECTRON_OVERRIDE_DIST_PATH to an unpacked Electron.`,
    )
  }
  sources.say(
    `${why}: using Electron ${FALLBACK_VERSION}, an old third-party copy from npm. It is for tests and trials, not for daily use.`,
  )
  return sources.fallback()
}

function electronPackage(appFolder: string): string | undefined {
  try {
    return dirname(createRequire(join(appFolder, 'package.json')).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

/** The Electron executable that runs the app in `appFolder`, fetched first if need be. */
export function findRuntime(appFolder: string, isUrgent = false): string {
  const folder = electronPackage(appFolder)
  const say = (message: string): void => console.error(`nibble: ${message}`)

  function installed(): string | undefined {
    if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined
    const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'))
    return existsSync(executable) ? executable : undefined
  }

  function download(): string | undefined {
    if (!folder) return undefined
    say('Downloading Electron…')
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS })
    return installed()
  }

  const fallback = (): string => fallbackExecutable(say)
  return chooseRuntime(process.env, { installed, download, supportsFallback, hasFallback, fallback, say }, isUrgent)
}

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export const sandboxFlags = (uid = process.getuid?.()): string[] => (uid === 0 ? ['--no-sandbox'] : [])

import { FALLBACK_VERSION, fallbackExecutable, hasFallback, supportsFallback } from './fallback-runtime'
import { downloadOfficial, executableIn, officialExecutable } from './official-runtime'

/** The ways to an Electron, passed in so that the choice between them can be tested. */
export interface RuntimeSources {
  installed: () => string | undefined
  /** Undefined only if the download is out of reach. A local fault throws, and is no reason for the fallback. */
  download: () => string | undefined
  supportsFallback: boolean
  hasFallback: () => boolean
  fallback: () => string
  say: (message: string) => void
}

/** `isUrgent` is for a message to the running app, which should not wait for one more try at the download. */
export function chooseRuntime(env: NodeJS.ProcessEnv, sources: RuntimeSources, isUrgent = false): string {
  const override = env.ELECTRON_OVERRIDE_DIST_PATH
  if (override) return executableIn(override)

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

const say = (message: string): void => console.error(`nibble: ${message}`)

/** The Electron executable that runs the app in `appFolder`, fetched first if need be. */
export function findRuntime(appFolder: string, isUrgent = false): string {
  const sources: RuntimeSources = {
    installed: () => officialExecutable(appFolder),
    download: () => downloadOfficial(appFolder, say),
    supportsFallback,
    hasFallback,
    fallback: () => fallbackExecutable(say),
    say,
  }
  return chooseRuntime(process.env, sources, isUrgent)
}

/** The same, as far as it is there without fetching anything. */
export function presentRuntime(appFolder: string): string | undefined {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, NIBBLE_RUNTIME: wanted } = process.env
  if (override) return executableIn(override)
  const official = wanted === 'npm' ? undefined : officialExecutable(appFolder)
  return official ?? (hasFallback() ? fallbackExecutable(say) : undefined)
}

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export const sandboxFlags = (uid = process.getuid?.()): string[] => (uid === 0 ? ['--no-sandbox'] : [])

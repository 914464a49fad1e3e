import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { cachedRuntimeFolder, fillCache } from './cache'
import type { DownloadFailure } from './download-process'

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
}

export const executableIn = (dist: string): string => join(dist, EXECUTABLES[process.platform] ?? 'electron')

function electronPackage(appFolder: string): { folder: string; version: string } {
  let manifest
  try {
    manifest = createRequire(join(appFolder, 'package.json')).resolve('electron/package.json')
  } catch {
    throw new Error("The npm package 'electron' is missing. Install Nibble again, with its peer dependencies.")
  }
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }
  return { folder: dirname(manifest), version }
}

/** In the user's cache, or where Electron's own installer has put it. */
export function officialExecutable(appFolder: string): string | undefined {
  const { folder, version } = electronPackage(appFolder)
  return [cachedRuntimeFolder(version), join(folder, 'dist')].map(executableIn).find((path) => existsSync(path))
}

/** Undefined, with the cause said, if the download is out of reach. Throws for any other fault. */
export function downloadOfficial(appFolder: string, say: (message: string) => void): string | undefined {
  const { folder, version } = electronPackage(appFolder)
  const dist = cachedRuntimeFolder(version)
  fillCache(dist, executableIn(dist), (work) => {
    say(`Downloading Electron ${version} to ${dist}, once…`)
    const { status, signal, stdout } = spawnSync(
      process.execPath,
      [join(appFolder, 'out/main/download.js'), folder, work],
      {
        stdio: ['ignore', 'pipe', 'inherit'],
        encoding: 'utf8',
      },
    )
    if (status === 0) return join(work, 'dist')
    if (!stdout) throw new Error(`The download of Electron ended with ${signal ?? `exit code ${status}`}.`)
    const { isOutOfReach, cause } = JSON.parse(stdout) as DownloadFailure
    if (!isOutOfReach) throw new Error(`Electron could not be installed in ${dist}: ${cause}`)
    say(`${cause} HTTPS_PROXY or ELECTRON_MIRROR may get round that.`)
    return undefined
  })
  return officialExecutable(appFolder)
}

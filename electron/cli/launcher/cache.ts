import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { describeFileError, errorCode } from '../../files/errors'

function userCache(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches')
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local')
  return process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
}

/** The user's own, because the package's folder may be root's. */
export const cachedRuntimeFolder = (version: string): string => join(userCache(), 'nibble', `electron-${version}`)

/**
 * `layOut` builds the runtime inside the empty folder that it is given, and names the result, if any.
 * That is then renamed to `folder`, so an interrupted fetch leaves nothing that looks complete.
 */
export function fillCache(folder: string, executable: string, layOut: (work: string) => string | undefined): void {
  let work
  try {
    mkdirSync(dirname(folder), { recursive: true })
    work = mkdtempSync(`${folder}-`)
    const result = layOut(work)
    // Another start may have been quicker.
    if (!result || existsSync(executable)) return
    rmSync(folder, { recursive: true, force: true })
    renameSync(result, folder)
  } catch (error) {
    if (!errorCode(error)) throw error
    throw new Error(`Cannot store Electron in ${dirname(folder)}: ${describeFileError(error)}.`, { cause: error })
  } finally {
    if (work) rmSync(work, { recursive: true, force: true })
  }
}

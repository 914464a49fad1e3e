import { app } from 'electron'
import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'

function isWritable(folder: string): boolean {
  const probe = join(folder, `probe-${process.pid}`)
  try {
    writeFileSync(probe, 'probe')
    return true
  } catch {
    return false
  } finally {
    if (existsSync(probe)) rmSync(probe)
  }
}

/** Chromium's names for the lock of a running app, on Unix and on Windows. */
export const isLocked = (folder: string): boolean =>
  ['SingletonSocket', 'lockfile'].some((name) => existsSync(join(folder, name)))

function spareFolder(): string {
  const { uid, username } = userInfo()
  const folder = join(process.env.XDG_RUNTIME_DIR || tmpdir(), `nibble-${username}`)
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  // The temporary folder is shared, so another user could have made this one first.
  if (uid !== -1 && lstatSync(folder).uid !== uid) throw new Error(`${folder} belongs to another user.`)
  return folder
}

/**
 * True if this is the only Nibble; otherwise the running one has been handed our arguments.
 * The lock lives in the profile, so on a full or read-only disk Chromium's files move to a spare folder.
 */
export function claimSingleInstance(profileFolder: string): boolean {
  if (app.requestSingleInstanceLock()) return true
  if (isLocked(profileFolder) || isWritable(profileFolder)) return false
  app.setPath('userData', spareFolder())
  return app.requestSingleInstanceLock()
}

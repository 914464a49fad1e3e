import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './errors'
import { fs } from './fs'

/** About three seconds in all: a virus scanner or an indexer lets go of a new file well within that. */
const PAUSES_MS = [25, 50, 100, 200, 400, 800, 1600]
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY']

/** Renames `from` over `to`. Windows refuses while another program has either open, so there it is tried again. */
export async function replaceFile(from: string, to: string, platform = process.platform): Promise<void> {
  for (const pause of platform === 'win32' ? PAUSES_MS : []) {
    try {
      return await fs.promises.rename(from, to)
    } catch (error) {
      if (!HELD_OPEN.includes(errorCode(error) ?? '')) throw error
      await sleep(pause)
    }
  }
  return fs.promises.rename(from, to)
}

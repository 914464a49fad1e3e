import { utilityProcess } from 'electron'
import { join } from 'node:path'
import { MIB } from '../../../../shared/base/limits'
import type { SystemClipboard } from '../adapter'

const LARGE_CHARACTERS = 8 * MIB

/** False if the process could not take the clipboard. */
function copyByProcess(text: string): Promise<boolean> {
  const options = { serviceName: 'Nibble clipboard', stdio: 'ignore' } as const
  const owner = utilityProcess.fork(join(__dirname, 'clipboard-owner.js'), [], options)
  // As bytes, or the process would hold the text beside them.
  owner.postMessage(Buffer.from(text))
  return new Promise((resolve) => owner.once('message', () => resolve(true)).once('exit', () => resolve(false)))
}

/**
 * On X11 the program that copied a text has to keep it. Chromium keeps it twice over, and until its own next copy,
 * so a large text goes to a process that ends as soon as anything else is copied.
 */
export const withLargeCopiesApart = (clipboard: SystemClipboard): SystemClipboard => ({
  ...clipboard,
  async writeText(text) {
    if (text.length < LARGE_CHARACTERS || !(await copyByProcess(text))) await clipboard.writeText(text)
  },
})

import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import type { Popup } from './popup/popup'

/** Someone who comes straight back should not wait for a collection. */
const DELAY_MS = 3000

let gc: ((options: object) => void) | undefined

function collectGarbage(): void {
  setFlagsFromString('--expose-gc')
  gc ??= runInNewContext('gc') as (options: object) => void
  gc({ type: 'major', execution: 'sync', flavor: 'last-resort' })
}

/**
 * An idle process allocates nothing, so V8 would keep a job's garbage for days. One collection after hiding frees it.
 * Gives a function to call after a job that may have ended with the popup hidden.
 */
export function tidyMemoryWhenHidden(popup: Popup): () => void {
  let timer: NodeJS.Timeout | undefined
  const tidySoon = (): void => {
    clearTimeout(timer)
    if (popup.isVisible) return
    timer = setTimeout(() => {
      popup.send('onIdle', null)
      collectGarbage()
    }, DELAY_MS)
  }
  popup.on('shown', () => clearTimeout(timer))
  popup.on('hidden', tidySoon)
  return tidySoon
}

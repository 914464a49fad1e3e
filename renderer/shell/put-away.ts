import { batch, effect, signal } from '@preact/signals'
import type { PaneId } from '../../shared/bridge'
import { MIB } from '../../shared/limits'
import { isShown } from '../ui/app-state'
import { openPane, visit, type PaneInput } from '../ui/pane'
import { pack, unpack } from './packing'
import { PANE_IDS, PANES } from './panes'

// A pane holds its text several times over: in its field, its result and each layer. So once the popup has stayed
// hidden, a very large text is kept only compressed, and the pane is emptied until the user asks for it again.

/** Characters of a text, or bytes of a file. */
const HEAVY = 16 * MIB
/** Long enough to paste the result somewhere and come back. */
const DELAY_MS = 10_000

export const putAway = signal<Partial<Record<PaneId, { characters: number; packed: Uint8Array<ArrayBuffer> }>>>({})

/** An emptied pane is drawn anew: its old nodes and closures would still hold the text. */
export const viewKeys = signal<Partial<Record<PaneId, number>>>({})

export function discard(pane: PaneId): void {
  if (putAway.peek()[pane]) putAway.value = { ...putAway.peek(), [pane]: undefined }
}

export async function bringBack(pane: PaneId): Promise<void> {
  const kept = putAway.value[pane]
  const text = kept && (await unpack(kept.packed))
  if (text && putAway.value[pane] === kept) PANES[pane].input?.set(text)
}

// UTF-8 has no place for half a surrogate pair.
const isHeavy = (text: string): boolean => text.length >= HEAVY && text.isWellFormed()
const holdsHeavyFile = ({ shownFile }: PaneInput): boolean => (shownFile?.value?.size ?? 0) >= HEAVY

async function lighten(pane: PaneId, input: PaneInput, stop: AbortSignal): Promise<void> {
  const text = input.text.value
  const packed = isHeavy(text) ? await pack(text, stop) : undefined
  if (stop.aborted) return
  batch(() => {
    if (holdsHeavyFile(input)) input.shownFile?.value?.close()
    if (packed) {
      input.set('')
      putAway.value = { ...putAway.value, [pane]: { characters: text.length, packed } }
    }
    viewKeys.value = { ...viewKeys.value, [pane]: (viewKeys.value[pane] ?? 0) + 1 }
    // The focus goes with the old view.
    openPane(visit.value.pane)
  })
}

/** `afterwards` is for collecting the garbage. With nothing large in a pane, no timer is set. */
export function putAwayWhenHidden(afterwards: () => void): void {
  for (const pane of PANE_IDS) {
    const { input } = PANES[pane]
    if (!input) continue
    effect(() => {
      // A new text would have replaced the old one in the field too.
      if (input.text.value) discard(pane)
      if (isShown.value || input.isBusy.value || !(isHeavy(input.text.value) || holdsHeavyFile(input))) return
      const stopper = new AbortController()
      const timer = setTimeout(() => void lighten(pane, input, stopper.signal).then(afterwards), DELAY_MS)
      return () => {
        clearTimeout(timer)
        stopper.abort()
      }
    })
  }
}

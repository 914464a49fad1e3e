import { batch, computed, signal } from '@preact/signals'
import type { Edit } from '../../../shared/inspect/edit/types'

/** Keys that follow each other sooner than this are undone together. */
const PAUSE_MS = 800
const MOST_UNDONE = 200

/** New content for the row with this `id`. */
export interface RowEdit extends Edit {
  id: string
  /** As it was typed, if that was in the formatted view. */
  formatted?: string
}

/** Oldest first, one for each row. */
export const edits = signal<RowEdit[]>([])
const past = signal<RowEdit[][]>([])
const future = signal<RowEdit[][]>([])
let lastTyped: { id: string; at: number } | undefined

export const hasEdits = computed(() => edits.value.length > 0)
export const canUndo = computed(() => past.value.length > 0)
export const canRedo = computed(() => future.value.length > 0)

/** `typedIn` is the row's id, if the change came from typing. */
export function changeEdits(next: RowEdit[], typedIn?: string): void {
  const at = performance.now()
  const goesOn = lastTyped !== undefined && lastTyped.id === typedIn && at - lastTyped.at < PAUSE_MS
  lastTyped = typedIn === undefined ? undefined : { id: typedIn, at }
  batch(() => {
    if (!goesOn) past.value = [...past.value.slice(1 - MOST_UNDONE), edits.value]
    future.value = []
    edits.value = next
  })
}

function travel(from: typeof past, to: typeof past): boolean {
  const next = from.value.at(-1)
  if (!next) return false
  lastTyped = undefined
  batch(() => {
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, edits.value]
    edits.value = next
  })
  return true
}

export const undo = (): boolean => travel(past, future)
export const redo = (): boolean => travel(future, past)

export function forgetEdits(): void {
  lastTyped = undefined
  batch(() => {
    for (const list of [edits, past, future]) if (list.value.length > 0) list.value = []
  })
}

import { batch, computed, signal } from '@preact/signals'
import type { ClipboardSource } from '../../shared/bridge'
import type { Content } from '../../shared/inspect/model/content'
import type { Row } from '../../shared/inspect/protocol'
import { KIB } from '../../shared/base/limits'
import { decimalMark, settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { openPane } from '../ui/pane'

/** Above this, typing is given time to finish, and other readings are sought only when asked for. */
const LARGE = 256 * KIB
const LARGE_DELAY_MS = 150

export type View = 'formatted' | 'exact' | 'decoded' | 'preview' | 'hex'

export const input = signal('')
/** Why the clipboard gave no text. */
export const clipboardMessage = signal<string>()
/** Undefined until the user adds one. It lives only here. */
export const key = signal<string>()
export const isReadAsOpen = signal(false)
export const pickedView = signal<View>()

const pickedIndex = signal<number>()
const pickedLayer = signal<number>()
/** "Read as", applied to one row of the search's own answer. */
const forced = signal<{ index: number; content: Content; steps: string[] }>()

const givenKey = computed(() => (key.value?.trim() ? key.value : undefined))

const angle = computed(() => settings.value.angle)
const digits = computed(() => settings.value.digits)
const arithmetic = computed(() => ({ angle: angle.value, digits: digits.value, decimalMark: decimalMark.value }))

export const inspection = liveAnswer(
  () => (input.value.trim() ? { text: input.value, key: givenKey.value, arithmetic: arithmetic.value } : undefined),
  bridge.inspect,
  ({ text }) => (text.length > LARGE ? LARGE_DELAY_MS : 0),
)

export const forcedInspection = liveAnswer(
  () => forced.value && { content: forced.value.content, steps: forced.value.steps, key: givenKey.value },
  bridge.readAs,
)

function endOfSubtree(rows: Row[], index: number): number {
  const end = rows.findIndex((row, at) => at > index && row.depth <= rows[index]!.depth)
  return end < 0 ? rows.length : end
}

export const rows = computed((): Row[] => {
  const found = inspection.latest.value?.answer.rows ?? []
  const index = forced.value?.index ?? -1
  const replaced = found[index]
  const latest = forcedInspection.latest.value
  if (!replaced || !latest || latest.request.content !== forced.value?.content) return found
  const graft = latest.answer.rows.map((row, at) => ({
    ...row,
    depth: row.depth + replaced.depth,
    label: at ? row.label : replaced.label,
  }))
  // The documents around it were decoded by the reading that the user has just rejected.
  const before = found
    .slice(0, index)
    .map((row) => (row.depth < replaced.depth ? { ...row, decodedDocument: undefined } : row))
  return [...before, ...graft, ...found.slice(endOfSubtree(found, index))]
})

export const selectedIndex = computed(() =>
  Math.min(pickedIndex.value ?? inspection.latest.value?.answer.best ?? 0, rows.value.length - 1),
)
export const selected = computed(() => rows.value[selectedIndex.value])

/** Equal to the number of layers when the result itself is open. */
export const openLayer = computed(() => Math.min(pickedLayer.value ?? Infinity, selected.value?.layers.length ?? 0))

/** The selected value as it stood in the input. */
const source = computed(() => selected.value?.layers[0]?.content ?? selected.value?.content)

export const readings = liveAnswer(
  () => (source.value && (source.value.length <= LARGE || isReadAsOpen.value) ? { content: source.value } : undefined),
  bridge.listReadings,
)

export function select(index: number | undefined): void {
  batch(() => {
    pickedIndex.value = index === undefined ? undefined : Math.max(0, Math.min(index, rows.value.length - 1))
    pickedLayer.value = undefined
    pickedView.value = undefined
  })
}

export function selectLayer(layer: number): void {
  pickedLayer.value = Math.max(0, layer)
}

export function setInput(text: string): void {
  batch(() => {
    input.value = text
    clipboardMessage.value = undefined
    forced.value = undefined
    select(undefined)
  })
}

/** Whether "Read as" applies: one row is forced at a time, and the values inside it go with it. */
export const canReadAs = computed(() => {
  const index = forced.value?.index
  return index === undefined || selectedIndex.value <= index || selectedIndex.value >= endOfSubtree(rows.value, index)
})

/** Without steps, gives the selected value back to the search. */
export function readAs(steps?: string[]): void {
  const found = inspection.latest.value?.answer.rows ?? []
  const isAfterGraft = selectedIndex.value > (forced.value?.index ?? Infinity)
  const index = selectedIndex.value - (isAfterGraft ? rows.value.length - found.length : 0)
  const content = source.value
  batch(() => {
    forced.value = steps && content !== undefined ? { index, content, steps } : undefined
    select(index)
  })
}

let clipboardRead: Promise<void> = Promise.resolve()

async function takeClipboard(from: ClipboardSource): Promise<void> {
  const content = await bridge.readClipboard(from)
  if (content.kind === 'image' || content.kind === 'file') return openPane('encoder', content)
  const isBlank = content.kind !== 'text' || !content.text.trim()
  batch(() => {
    setInput(isBlank ? '' : content.text)
    if (content.kind === 'refused') clipboardMessage.value = content.message
    else if (isBlank) clipboardMessage.value = from === 'selection' ? 'No text is selected.' : 'The clipboard is empty.'
  })
}

export const paste = (from: ClipboardSource): Promise<void> => (clipboardRead = takeClipboard(from))

/** Resolves once the rows are those of what was last pasted, typed or forced. */
export async function settled(): Promise<void> {
  await clipboardRead
  await inspection.settled()
  await forcedInspection.settled()
}

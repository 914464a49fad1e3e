import { batch, computed, signal } from '@preact/signals'
import type { ClipboardSource } from '../../shared/bridge'
import type { Content } from '../../shared/inspect/model/content'
import type { Row } from '../../shared/inspect/protocol'
import { KIB } from '../../shared/base/limits'
import { decimalMark, settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { openPane } from '../ui/pane'
import { changeEdits, edits, forgetEdits, hasEdits, type RowEdit } from './editing/history'

/** Above this, typing is given time to finish, and other readings are sought only when asked for. */
const LARGE = 256 * KIB
const LARGE_DELAY_MS = 150

export type View = 'formatted' | 'exact' | 'decoded' | 'preview' | 'hex' | 'facts' | 'fields' | 'json'

export const input = signal('')
/** Why the clipboard gave no text. */
export const clipboardMessage = signal<string>()
/** Undefined until the user adds one. It lives only here. */
export const key = signal<string>()
export const isReadAsOpen = signal(false)
export const pickedView = signal<View>()
/** What the overview is narrowed to. */
export const filter = signal('')
/** Undefined until the user goes into a value or out of one. */
export const pickedOverview = signal<boolean>()
/** The selected value is being edited in its row of the overview. */
export const isEditingInline = signal(false)
/** Whether the present edits have been taken, so that nothing is lost with them. */
export const areEditsCopied = signal(false)
edits.subscribe(() => (areEditsCopied.value = false))

const pickedIndex = signal<number>()
const pickedLayer = signal<number>()
/** "Read as", applied to one row of the search's own answer. */
const forced = signal<{ index: number; content: Content; steps: string[] }>()
/** The input before this one, if it had edits that were never copied. */
export const setAside = signal<{ input: string; forced: typeof forced.value; edits: RowEdit[] }>()

export const delayFor = ({ text }: { text: string }): number => (text.length > LARGE ? LARGE_DELAY_MS : 0)

export const givenKey = computed(() => (key.value?.trim() ? key.value : undefined))

const angle = computed(() => settings.value.angle)
const digits = computed(() => settings.value.digits)
const arithmetic = computed(() => ({ angle: angle.value, digits: digits.value, decimalMark: decimalMark.value }))

export const inspection = liveAnswer(
  () => (input.value.trim() ? { text: input.value, key: givenKey.value, arithmetic: arithmetic.value } : undefined),
  bridge.inspect,
  delayFor,
)

const inspectedText = computed(() => inspection.latest.value?.request.text)
/** Goes up with each new input, so that no view keeps its place from the last one. */
export const inspectedCount = signal(0)
inspectedText.subscribe(() => inspectedCount.value++)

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
  const parent = found.findLast((row, at) => at < index && row.depth < replaced.depth)
  const graft = latest.answer.rows.map((row, at) => ({
    ...row,
    id: replaced.id + row.id.slice(1),
    depth: row.depth + replaced.depth,
    readOnly: parent?.readOnly ?? row.readOnly,
    ...(at === 0 && { label: replaced.label, step: { ...replaced.step, readAs: latest.request.steps } }),
  }))
  // The documents around it were decoded by the reading that the user has just rejected.
  const before = found
    .slice(0, index)
    .map((row) => (row.depth < replaced.depth ? { ...row, decodedDocument: undefined } : row))
  return [...before, ...graft, ...found.slice(endOfSubtree(found, index))]
})

export const rowsById = computed(() => new Map(rows.value.map((row) => [row.id, row])))

export const hasOverview = computed(() => rows.value.some(({ depth, isPart }) => depth === 1 && !isPart))
export const opensOnOverview = computed(() => inspection.latest.value?.answer.opensOnOverview ?? false)
/** All values are shown side by side, in place of the selected one alone. */
export const isOverview = computed(() => hasOverview.value && (pickedOverview.value ?? opensOnOverview.value))

export const selectedIndex = computed(() =>
  Math.min(pickedIndex.value ?? inspection.latest.value?.answer.best ?? 0, rows.value.length - 1),
)
export const selected = computed(() => rows.value[selectedIndex.value])

/** Equal to the number of layers when the result itself is open. */
export const openLayer = computed(() => Math.min(pickedLayer.value ?? Infinity, selected.value?.layers.length ?? 0))

/** The selected value as it stood in the input. */
const source = computed(() => selected.value?.layers[0]?.content ?? selected.value?.content)

export const readings = liveAnswer(
  () =>
    source.value && !isOverview.value && (source.value.length <= LARGE || isReadAsOpen.value)
      ? { content: source.value }
      : undefined,
  bridge.listReadings,
)

export function select(index: number | undefined): void {
  batch(() => {
    pickedIndex.value = index === undefined ? undefined : Math.max(0, Math.min(index, rows.value.length - 1))
    pickedLayer.value = undefined
    pickedView.value = undefined
    isEditingInline.value = false
  })
}

export function selectLayer(layer: number): void {
  pickedLayer.value = Math.max(0, layer)
}

export function setInput(text: string): void {
  batch(() => {
    if (hasEdits.value && !areEditsCopied.value)
      setAside.value = { input: input.value, forced: forced.value, edits: edits.value }
    forgetEdits()
    input.value = text
    filter.value = ''
    pickedOverview.value = undefined
    clipboardMessage.value = undefined
    forced.value = undefined
    select(undefined)
  })
}

export async function bringBackEdits(): Promise<void> {
  const kept = setAside.value
  if (!kept) return
  setAside.value = undefined
  setInput(kept.input)
  forced.value = kept.forced
  await settled()
  if (input.value === kept.input) changeEdits(kept.edits)
}

/** Whether "Read as" applies: one row is forced at a time, the values inside it go with it, and edits rest on it. */
export const canReadAs = computed(() => {
  if (hasEdits.value) return false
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
    forgetEdits()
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
    setAside.value = undefined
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

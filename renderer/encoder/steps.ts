import { batch, computed, signal } from '@preact/signals'
import type { SavedStep, Step, StepOptions } from '../../shared/codecs/protocol'
import { AUTO_CHARSET } from '../../shared/codecs/tables/charsets'
import { ALL_DIGESTS, hasDigest, isDigest, MAX_STEPS, STEP_BY_ID, type StepId } from '../../shared/codecs/tables/steps'
import { toast } from '../ui/messages'

const DEFAULT_CHARSETS = { encode: 'utf-8', decode: AUTO_CHARSET }

export const direction = signal<Step['direction']>('encode')
/** In the order that they run, each with its own options. */
export const steps = signal<readonly SavedStep[]>([{ format: 'base64' }])
/** The step whose options and output are shown. */
export const selected = signal(0)
/** These two belong to the chain, whichever step is next to the plain text. */
export const charsets = signal(DEFAULT_CHARSETS)
const chainOptions = signal<Pick<Step, 'lines' | 'lineEnds' | 'strict'>>({})
/** The Inspector's layers that have no step here. It holds until the steps change. */
export const missingLayers = signal<string[]>([])

export const isEncoding = computed(() => direction.value === 'encode')
export const isHashing = computed(() => hasDigest(steps.value))
export const isFinal = computed(() => selected.value === steps.value.length - 1)
export const kind = computed(() => STEP_BY_ID[steps.value[selected.value]!.format])
export const firstKind = computed(() => STEP_BY_ID[steps.value[0]!.format])
export const options = computed((): StepOptions => ({ ...steps.value[selected.value], ...chainOptions.value }))
export const hasCharset = computed(() => !STEP_BY_ID[steps.value.at(isEncoding.value ? 0 : -1)!.format].ofCharacters)

/** The first `count` steps, as the engine takes them. */
function chainOf(count: number): Step[] {
  const { strict, lines, lineEnds } = chainOptions.value
  const taken = steps.value.slice(0, count).map((step): Step => ({ ...step, direction: direction.value, strict }))
  const plain = taken.at(isEncoding.value ? 0 : -1)!
  if (!isEncoding.value && count < steps.value.length)
    Object.assign(plain, { lines, charset: plain.charset ?? AUTO_CHARSET })
  else {
    const charset = charsets.value[direction.value]
    // UTF-8 is what text already is, and a file's bytes are then taken as they are.
    const isNeeded = hasCharset.value && !(isEncoding.value && charset === 'utf-8')
    Object.assign(plain, { lines, lineEnds, charset: isNeeded ? charset : undefined })
  }
  return taken
}

export const chain = computed(() => chainOf(steps.value.length))
export const shownChain = computed(() => chainOf(selected.value + 1))

function setSteps(changed: readonly SavedStep[], index = changed.length - 1): void {
  batch(() => {
    steps.value = changed
    selected.value = index
    missingLayers.value = []
  })
}

export const showResult = (): void => void (selected.value = steps.value.length - 1)

export function setOptions(change: StepOptions): void {
  if ('lines' in change || 'lineEnds' in change || 'strict' in change)
    chainOptions.value = { ...chainOptions.value, ...change }
  else steps.value = steps.value.with(selected.value, { ...steps.value[selected.value]!, ...change })
}

export function setCharset(charset: string): void {
  charsets.value = { ...charsets.value, [direction.value]: charset }
}

export function forgetTextOptions(): void {
  charsets.value = DEFAULT_CHARSETS
  chainOptions.value = { strict: chainOptions.value.strict }
  steps.value = steps.value.map((step) => ({ ...step, mediaType: undefined }))
}

/** The other direction runs the same steps backwards. */
export function setDirection(wanted: Step['direction']): void {
  if (wanted === direction.value) return
  if (isHashing.value) return toast('A digest cannot be decoded. Choose another format first.')
  batch(() => {
    direction.value = wanted
    steps.value = steps.value.toReversed()
    showResult()
  })
}

export const flipDirection = (): void => setDirection(isEncoding.value ? 'decode' : 'encode')

/** Options whose meaning or default depends on the format start afresh. */
export function setFormat(format: StepId): void {
  const step = steps.value[selected.value]!
  if (format === step.format) return
  const fresh = { pad: undefined, letterCase: undefined, style: undefined, level: undefined, charset: undefined }
  batch(() => {
    setSteps(steps.value.with(selected.value, { ...step, ...fresh, format }), selected.value)
    if (isDigest(format)) direction.value = 'encode'
  })
}

export function useOnly(format: StepId): void {
  setSteps([steps.value[selected.value]!])
  setFormat(format)
}

export const canAddStep = computed(() => steps.value.length < MAX_STEPS && kind.value.id !== ALL_DIGESTS.id)

/** After the selected one. */
export function addStep(format: StepId): void {
  if (canAddStep.value) setSteps(steps.value.toSpliced(selected.value + 1, 0, { format }), selected.value + 1)
}

export function removeStep(): void {
  if (steps.value.length > 1) setSteps(steps.value.toSpliced(selected.value, 1))
}

export function moveStep(by: -1 | 1): void {
  const [from, to] = [selected.value, selected.value + by]
  const other = steps.value[to]
  if (other) setSteps(steps.value.with(to, steps.value[from]!).with(from, other), to)
}

/** Takes steps in the order that encodes, and puts every other option back. */
export function loadSteps(saved: readonly SavedStep[]): void {
  const { charset, lines, lineEnds, strict, ...first } = saved[0]!
  const own = [first, ...saved.slice(1)]
  batch(() => {
    if (hasDigest(own)) direction.value = 'encode'
    charsets.value = charset ? { encode: charset, decode: charset } : DEFAULT_CHARSETS
    chainOptions.value = { lines, lineEnds, strict }
    setSteps(isEncoding.value ? own : own.toReversed())
  })
}

/** What `loadSteps` takes. */
export function stepsToSave(): SavedStep[] {
  const [first, ...rest] = isEncoding.value ? steps.value : steps.value.toReversed()
  const charset = charsets.value[direction.value]
  const isChosen = hasCharset.value && charset !== DEFAULT_CHARSETS[direction.value]
  return [{ ...first!, ...chainOptions.value, charset: isChosen ? charset : undefined }, ...rest]
}

import { batch, computed, signal } from '@preact/signals'
import type { Calculation, CalculationRequest } from '../../shared/calc/protocol'
import { MAX_DIGITS, MAX_LINE_LENGTH } from '../../shared/calc/tables/limits'
import { ANSWER } from '../../shared/calc/tables/names'
import { decimalMark, settings } from '../ui/app-state'
import { bridge } from '../ui/bridge'
import { liveAnswer } from '../ui/live-answer'
import { announce, toast } from '../ui/messages'
import { addToHistory, clearHistory, entries, scope } from './history'

interface Waiting {
  line: string
  memory?: CalculationRequest['memory']
}

const DIGIT_STEPS = [50, 200, 1000, 10_000, MAX_DIGITS]

export const line = signal('')
/** Lines that were entered faster than they were answered. Each needs the scope that the one before leaves. */
export const waiting = signal<Waiting[]>([])
/** The user asked for the result, so a line that is merely unfinished now counts as wrong. */
export const isInsisting = signal(false)
/** The entry that ↑ has reached. */
export const recalled = signal<number>()
export const moreDigits = signal<number>()

/** Stays on show while the line is empty. */
const lastKept = signal<Calculation>()
let draft = ''
let keeping = Promise.resolve()

export const angle = computed(() => settings.value.angle)
const usualDigits = computed(() => settings.value.digits)
export const digits = computed(() => moreDigits.value ?? usualDigits.value)
export const isBlank = computed(() => line.value.trim() === '')

const requestFor = (text: string, digits: number): CalculationRequest => ({
  // One character past the limit gets the same refusal as a pasted megabyte.
  line: text.slice(0, MAX_LINE_LENGTH + 1),
  scope: scope.value,
  angle: angle.value,
  decimalMark: decimalMark.value,
  digits,
})

const liveRequest = computed(() => {
  if (waiting.value.length > 0) return undefined
  if (!isBlank.value) return requestFor(line.value, digits.value)
  return lastKept.value && moreDigits.value ? requestFor(ANSWER, digits.value) : undefined
})

export const live = liveAnswer(() => liveRequest.value, bridge.calculate)

/** The answer to the line as it is now, if that has arrived. */
export const current = computed(() => {
  const latest = live.latest.value
  return latest && latest.request === liveRequest.value ? latest.answer : undefined
})

/** What the pane shows. It may be a keystroke behind, so that nothing flickers. */
export const shown = computed(() => live.latest.value?.answer ?? (isBlank.value ? lastKept.value : undefined))

// The kept result was written with the mark of its time.
decimalMark.subscribe(() => (lastKept.value = undefined))

export function setLine(text: string): void {
  batch(() => {
    line.value = text
    isInsisting.value = false
    recalled.value = moreDigits.value = undefined
  })
}

export function clearAll(): void {
  batch(() => {
    setLine('')
    lastKept.value = undefined
  })
}

export function clearEverything(): void {
  batch(() => {
    clearHistory()
    lastKept.value = recalled.value = undefined
  })
  announce('History and variables cleared')
}

export const nextDigits = computed(() => DIGIT_STEPS.find((step) => step > digits.value))

function accept(calculation: Calculation): void {
  if (!calculation.kept) return
  addToHistory(calculation.kept)
  lastKept.value = calculation
}

/** Puts a line that failed back for mending. If the user has typed on, it goes to the history instead. */
function handBack(text: string, message: string): void {
  if (isBlank.value && waiting.value.length === 0) {
    setLine(text)
    isInsisting.value = true
    return
  }
  addToHistory({ entry: { line: { point: text, comma: text }, result: 'error' }, scope: scope.value })
  toast(message, 'error')
}

async function answerNextWaiting(): Promise<void> {
  const [next] = waiting.value
  if (!next) return
  const request = { ...requestFor(next.line, usualDigits.value), memory: next.memory }
  const reply = await bridge.calculate(request)
  if (waiting.value[0] !== next) return
  // The history was cleared or a name forgotten in the meantime.
  if (reply.status === 'superseded' || request.scope !== scope.value) return answerNextWaiting()
  batch(() => {
    waiting.value = waiting.value.slice(1)
    if (reply.status === 'failed') return handBack(next.line, reply.message)
    const { result } = reply.answer
    if (result.kind !== 'error') return accept(reply.answer)
    handBack(next.line, result.message)
    // The line alone may be fine, with only the sum in memory at fault.
    if (next.memory) toast(result.message, 'error')
  })
}

/** Enter, = and M+. On an empty line, the memory takes the last result. */
export function keepLine(memory?: Waiting['memory']): void {
  if (isBlank.value && !memory) return
  const answer = isBlank.value ? undefined : current.value
  batch(() => {
    if (answer?.result.kind === 'error') return void (isInsisting.value = true)
    if (answer && !memory) accept(answer)
    else {
      waiting.value = [...waiting.value, { line: isBlank.value ? ANSWER : line.value, memory }]
      keeping = keeping.then(answerNextWaiting)
    }
    setLine('')
  })
}

/** Takes back the lines that are still waiting; the first returns to an empty field. */
export function cancelWaiting(): void {
  batch(() => {
    if (isBlank.value) setLine(waiting.value[0]?.line ?? '')
    waiting.value = []
  })
}

/** ↑ is −1 and ↓ is 1. Past the newest entry lies what was being typed. */
export function stepThroughHistory(step: -1 | 1): void {
  const index = (recalled.value ?? entries.value.length) + step
  if (index < 0 || index > entries.value.length) return
  if (recalled.value === undefined) draft = line.value
  const entry = entries.value[index]
  batch(() => {
    setLine(entry?.line[decimalMark.value] ?? draft)
    recalled.value = entry && index
  })
}

/** The result of what is typed now, once it is there; with nothing typed, the one on show. */
export async function textToCopy(): Promise<string | undefined> {
  await keeping
  const result = ((await live.settled()) ?? shown.value)?.result
  if (result?.kind === 'value') return result.plain
  if (result?.kind === 'error') isInsisting.value = true
  else if (!live.failure.value) toast('There is no result to copy.')
  return undefined
}

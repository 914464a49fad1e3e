import { codeAt } from '../../../base/code-at'
import pairCostRows from './pair-costs.json'
import { characterCost, scriptOf, type Script } from './scripts'

// The evidence for a reading is the bits that it saves. A text's cost is -log2 of its chance under a small model
// of what people write, so noise passes for text n bits cheaper than itself about once in 2^n tries.

const SYMBOLS = 96
const SPACE = 0
const LINE_BREAK = 95

/** The bits for each printable ASCII character after each other. */
const PAIR_COSTS = new Float32Array(SYMBOLS * SYMBOLS)
// tests/bench/inspector/train.ts writes each cost as one character: quarter bits, counted from "0".
const writtenCosts = pairCostRows.join('')
for (let i = 0; i < PAIR_COSTS.length; i++) PAIR_COSTS[i] = (writtenCosts.charCodeAt(i) - 48) / 4

const DIGIT = 1
const LOWER_HEX = 2
const LOWER = 4
const UPPER_HEX = 8
const UPPER = 16

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const index = [/\d/, /[a-f]/, /[g-z]/, /[A-F]/, /[G-Z]/].findIndex((kind) => kind.test(String.fromCharCode(code)))
  return index < 0 ? 0 : 1 << index
})

/** Bits a character for a random run that uses the given classes: a number, a hash, a generated name. */
const RANDOM_RUN_RATES = Float32Array.from({ length: 32 }, (_, used) => {
  const letters = (hex: number, others: number): number => (used & others ? 26 : used & hex ? 6 : 0)
  return Math.log2((used & DIGIT ? 10 : 0) + letters(LOWER_HEX, LOWER) + letters(UPPER_HEX, UPPER) || 1)
})

const RANDOM_RUN_BITS = 5
const PASSWORD_BITS = 3
const PASSWORD_RATE = Math.log2(95)
const CONTROL_BITS = 20
const ESCAPE_BITS = 9
const FIRST_SCRIPT_BITS = 5
const OTHER_SCRIPT_BITS = 12
const AFTER_SCRIPT_BITS = 5

const REPETITION_BITS = 6
const LONGEST_PERIOD = 10

/** A repetition decodes to a repetition, which would pass for text if the first were not known to be cheap too. */
function periodOf(text: string): number | undefined {
  for (let period = 1, { length } = text; period <= LONGEST_PERIOD && 2 * period < length; period++) {
    const mayRepeat = codeAt(text, period) === codeAt(text, 0) && codeAt(text, period + 1) === codeAt(text, 1)
    if (mayRepeat && text.startsWith(text.slice(period))) return period
  }
  return undefined
}

/** How surprising a text is, in bits. Random bytes cost 8 each; prose and code about 4 a character. */
export function textCost(text: string): number {
  const period = periodOf(text)
  if (period) return textCost(text.slice(0, period)) + REPETITION_BITS

  const { length } = text
  let total = 0
  let previous = SPACE
  let script: Script | undefined
  let afterScript = false
  let isPrintableAscii = true
  let runLength = 0
  let runCost = 0
  let runClasses = 0

  for (let i = 0; i <= length; i++) {
    const code = i < length ? codeAt(text, i) : 32
    const kind = code < 128 ? CLASSES[code]! : 0
    if (kind) {
      runCost += afterScript ? AFTER_SCRIPT_BITS + 2 : PAIR_COSTS[previous * SYMBOLS + code - 32]!
      runClasses |= kind
      runLength++
      previous = code - 32
      afterScript = false
      continue
    }
    if (runLength) {
      total += Math.min(runCost, RANDOM_RUN_BITS + runLength * RANDOM_RUN_RATES[runClasses]!)
      runLength = runCost = runClasses = 0
    }
    if (i === length) break

    if (code >= 127) {
      const point = code < 0xd800 ? code : text.codePointAt(i)!
      if (point > 0xffff) i++
      const next = scriptOf(point)
      total += characterCost(point, next)
      if (!next.isShared && next !== script) {
        total += script ? OTHER_SCRIPT_BITS : FIRST_SCRIPT_BITS
        script = next
      }
      // Only Latin letters stand inside ASCII words.
      const joinsWord = !afterScript && CLASSES[previous + 32]! > DIGIT
      if (joinsWord && !next.isShared && !next.isLatin) total += FIRST_SCRIPT_BITS
      afterScript = !next.isLatin
      previous = next.isLatin ? 'e'.charCodeAt(0) - 32 : SPACE
      isPrintableAscii = false
    } else if (code >= 32 || code === 10 || code === 9) {
      const symbol = code === 10 ? LINE_BREAK : code === 9 ? SPACE : code - 32
      const isSpacing = symbol === SPACE && (previous === SPACE || afterScript)
      total += isSpacing ? 2 : afterScript ? AFTER_SCRIPT_BITS + 1 : PAIR_COSTS[previous * SYMBOLS + symbol]!
      previous = symbol
      afterScript = false
      // `echo secret | base64` leaves a line break at the end.
      if (code < 32 && i < length - 1) isPrintableAscii = false
    } else {
      const startsLineBreak = code === 13 && text[i + 1] === '\n'
      total += startsLineBreak ? 1 : code === 27 && text[i + 1] === '[' ? ESCAPE_BITS : CONTROL_BITS
      isPrintableAscii = false
    }
  }
  return isPrintableAscii ? Math.min(total, PASSWORD_BITS + length * PASSWORD_RATE) : total
}

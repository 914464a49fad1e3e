import type { Base64Kernel } from '../../../shared/codecs/codec'
import { KIB } from '../../../shared/base/limits'
import { advance, compile, doWhile, get, i16x8, i32, i8x16, loadConstants, onFirstUse, set, v128 } from './wasm'
import type { Code, Program } from './wasm'

// Encodes 12 bytes a step with vector instructions. Buffer's encoder cannot wrap, and breaking its output
// into lines takes longer than making it. One long line is the same code, and leaves no strings to collect.

/** Small enough to stay in the processor's cache between the copy in and the copy out. */
const SLICE = 48 * KIB
const INPUT_AT = KIB
const OUTPUT_AT = 64 * KIB

const [FROM, END, TO, BYTES_PER_LINE, DIGITS_PER_LINE, BREAK, BREAK_LENGTH] = [0, 1, 2, 3, 4, 5, 6]
const [LINE_END, NEXT_TO] = [7, 8]
const [GROUPS, VALUES] = [9, 10]
const CONSTANTS = [11, 12, 13, 14, 15, 16, 17] as const
const [OFFSETS, BYTE_ORDER, LAST_UPPER, LAST_LOWER, FIRST_SCALE, SECOND_MASK, SECOND_SCALE] = CONSTANTS

/** Bytes a b c become the two 16-bit numbers ab and bc, each of which holds two whole digits. */
const OVERLAPPING_PAIRS = [0, 3, 6, 9].flatMap((a) => [a + 1, a, a + 2, a + 1])

/** Gives each 6-bit value a byte of its own. Multiplying shifts ab and bc by different amounts at once. */
const splitGroups = (): Code =>
  v128.or(
    i16x8.shiftRight(i16x8.multiply(get(GROUPS), get(FIRST_SCALE)), i32.constant(10)),
    i16x8.multiply(v128.and(get(GROUPS), get(SECOND_MASK)), get(SECOND_SCALE)),
  )

/** Capitals are range 0, small letters range 1, and each later value a range of its own. A true comparison is -1. */
const rangeOf = (value: number): number => Math.max(0, value - 51) + Number(value > 25)
const ranges = (): Code =>
  i8x16.subtract(i8x16.subtractDownToZero(get(VALUES), get(LAST_LOWER)), i8x16.isAbove(get(VALUES), get(LAST_UPPER)))

/** Five steps cover a line of 76 digits, and spread the loop's own cost. */
const STEPS = [0, 1, 2, 3, 4]

function build(): Program {
  const encodeSteps = [
    ...STEPS.flatMap((step) => [
      set(GROUPS, i8x16.swizzle(v128.load(get(FROM), step * 12), get(BYTE_ORDER))),
      set(VALUES, splitGroups()),
      v128.store(get(TO), i8x16.add(get(VALUES), i8x16.swizzle(get(OFFSETS), ranges())), step * 16),
    ]),
    advance(FROM, i32.constant(STEPS.length * 12)),
    advance(TO, i32.constant(STEPS.length * 16)),
  ]
  // The steps may run past the line's end; the next line then writes over what they left.
  const encodeLine = [
    i32.store16(get(TO), get(BREAK)),
    advance(TO, get(BREAK_LENGTH)),
    set(LINE_END, i32.add(get(FROM), get(BYTES_PER_LINE))),
    set(NEXT_TO, i32.add(get(TO), get(DIGITS_PER_LINE))),
    doWhile(encodeSteps, i32.isBelow(get(FROM), get(LINE_END))),
    set(FROM, get(LINE_END)),
    set(TO, get(NEXT_TO)),
  ]
  const program = compile({ parameters: 7, integers: 2, vectors: 2 + CONSTANTS.length, pages: 3 }, [
    loadConstants(CONSTANTS),
    doWhile(encodeLine, i32.isBelow(get(FROM), get(END))),
  ])
  const { define } = program
  const forPairs = (ab: number, bc: number): number[] => [ab & 0xff, ab >> 8, bc & 0xff, bc >> 8]
  define(BYTE_ORDER, OVERLAPPING_PAIRS)
  define(LAST_UPPER, [25])
  define(LAST_LOWER, [51])
  define(FIRST_SCALE, forPairs(1, 1 << 4))
  define(SECOND_MASK, forPairs(0x3f << 4, 0x3f))
  define(SECOND_SCALE, forPairs(1 << 4, 1 << 8))
  return program
}

const programIfAny = onFirstUse(build)

export const encodeWithVectors: Base64Kernel['encode'] = (bytes, { alphabet, bytesPerLine, lineBreak }, output) => {
  const program = programIfAny()
  if (!program || bytesPerLine > SLICE) return false
  const { run, memory, define } = program
  const offsets: number[] = []
  alphabet.forEach((digit, value) => (offsets[rangeOf(value)] = digit - value))
  define(OFFSETS, offsets)
  const breakBytes = lineBreak.charCodeAt(0) | (lineBreak.charCodeAt(1) << 8)
  const sliceSize = SLICE - (SLICE % bytesPerLine)
  for (let start = 0; start < bytes.length; start += sliceSize) {
    const slice = bytes.subarray(start, start + sliceSize)
    // With nothing between them, the lines of a slice are one.
    const lineSize = lineBreak ? bytesPerLine : slice.length
    const digitsPerLine = (lineSize / 3) * 4
    memory.set(slice, INPUT_AT)
    run(INPUT_AT, INPUT_AT + slice.length, OUTPUT_AT, lineSize, digitsPerLine, breakBytes, lineBreak.length)
    output.write(memory.subarray(OUTPUT_AT, OUTPUT_AT + (slice.length / lineSize) * (digitsPerLine + lineBreak.length)))
  }
  return true
}

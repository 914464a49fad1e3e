import type { Kernel } from '../../../shared/codecs/codec'
import { KIB } from '../../../shared/base/limits'
import { advance, compile, doWhile, get, i16x8, i32, i8x16, loadConstants, onFirstUse, set, v128 } from './wasm'
import type { Code, Program } from './wasm'

// Writes 16 digits of hex or Base32 a step with vector instructions. Each digit gets a 16-bit lane with the two
// bytes that hold it. Multiplying moves the digit to the top of its lane, and a shift brings it down alone.

/** Whole groups of either format, and small enough to stay in the processor's cache. */
const SLICE = 10 * KIB
const INPUT_AT = KIB
const OUTPUT_AT = 16 * KIB

const [FROM, END, TO, BYTES_PER_STEP, SHIFT] = [0, 1, 2, 3, 4]
const [BYTES, VALUES] = [5, 6]
const CONSTANTS = [7, 8, 9, 10, 11, 12] as const
const [FIRST_LANES, SECOND_LANES, SCALES, LOW_DIGITS, HIGH_DIGITS, SIXTEEN] = CONSTANTS

const LANES = [0, 1, 2, 3, 4, 5, 6, 7]
/** Several steps to a turn spread the loop's own cost. */
const STEPS = 4

const eightValues = (lanes: number): Code =>
  i16x8.shiftRight(i16x8.multiply(i8x16.swizzle(get(BYTES), get(lanes)), get(SCALES)), get(SHIFT))

/** A table has 16 places, and gives zero outside them. */
const digits = (): Code =>
  v128.or(
    i8x16.swizzle(get(LOW_DIGITS), get(VALUES)),
    i8x16.swizzle(get(HIGH_DIGITS), i8x16.subtract(get(VALUES), get(SIXTEEN))),
  )

function build(): Program {
  const step = [
    set(BYTES, v128.load(get(FROM))),
    set(VALUES, i8x16.narrow(eightValues(FIRST_LANES), eightValues(SECOND_LANES))),
    v128.store(get(TO), digits()),
    advance(FROM, get(BYTES_PER_STEP)),
    advance(TO, i32.constant(16)),
  ]
  const program = compile({ parameters: 5, integers: 0, vectors: 2 + CONSTANTS.length, pages: 1 }, [
    loadConstants(CONSTANTS),
    doWhile(Array<Code[]>(STEPS).fill(step).flat(), i32.isBelow(get(FROM), get(END))),
  ])
  program.define(SIXTEEN, [16])
  return program
}

const programIfAny = onFirstUse(build)
let definedFor: Uint8Array | undefined

function defineAlphabet({ define }: Program, alphabet: Uint8Array, bits: number): void {
  // Eight digits take a whole number of bytes, so the second eight lie as the first do.
  const lanes = LANES.flatMap((digit) => [((digit * bits) >> 3) + 1, (digit * bits) >> 3])
  define(FIRST_LANES, lanes)
  define(
    SECOND_LANES,
    lanes.map((byte) => byte + bits),
  )
  define(
    SCALES,
    LANES.flatMap((digit) => [1 << ((digit * bits) % 8), 0]),
  )
  define(LOW_DIGITS, [...alphabet.subarray(0, 16)])
  define(HIGH_DIGITS, [...alphabet.subarray(-16)])
  definedFor = alphabet
}

export const encodeGroups: Kernel['encodeGroups'] = (bytes, alphabet, output) => {
  const program = programIfAny()
  if (!program) return false
  const { run, memory } = program
  const bits = Math.log2(alphabet.length)
  if (alphabet !== definedFor) defineAlphabet(program, alphabet, bits)
  output.reserve((bytes.length * 8) / bits)
  for (let start = 0; start < bytes.length; start += SLICE) {
    const slice = bytes.subarray(start, start + SLICE)
    memory.set(slice, INPUT_AT)
    run(INPUT_AT, INPUT_AT + slice.length, OUTPUT_AT, 2 * bits, 16 - bits)
    output.write(memory.subarray(OUTPUT_AT, OUTPUT_AT + (slice.length * 8) / bits))
  }
  return true
}

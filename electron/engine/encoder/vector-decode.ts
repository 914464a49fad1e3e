import { KIB } from '../../../shared/base/limits'
import { advance, compile, doWhile, get, i16x8, i32, i32x4, i8x16, loadConstants, onFirstUse, set, v128 } from './wasm'
import type { Code, Program } from './wasm'

// Decodes and checks 16 digits of the standard alphabet a step. Each table is looked up by half of a character.

const ALPHABET = Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/')
const SLASH = 0x2f
const STEP = 16

const LONGEST = 64 * KIB
const FAULTS_AT = 512
const INPUT_AT = KIB
const OUTPUT_AT = INPUT_AT + LONGEST

const [FROM, END, TO] = [0, 1, 2]
const [DIGITS, ROWS, FAULTS] = [3, 4, 5]
const CONSTANTS = [6, 7, 8, 9, 10, 11, 12, 13] as const
const [LOW_HALF, ROW_BITS, BAD_ROWS, OFFSETS, SLASHES, PAIR_SCALE, GROUP_SCALE, BYTE_ORDER] = CONSTANTS

const HALVES = Array.from({ length: 16 }, (_, half) => half)
/** One bit for each row of ASCII; the rows above it share the bit of row 0, which has no digit either. */
const rowBit = (row: number): number => (row < 8 ? 1 << row : 1)
const badRowsOf = (column: number): number =>
  HALVES.reduce((bits, row) => (ALPHABET.includes(row * 16 + column) ? bits : bits | rowBit(row)), 0)

/** The digits of a row share an offset to their values. Only / differs from its row, so it borrows the one before. */
function offsets(): number[] {
  const table = Array<number>(16).fill(0)
  ALPHABET.forEach((digit, value) => (table[(digit >> 4) - Number(digit === SLASH)] = value - digit))
  return table
}

/** Two values of 6 bits become one of 12, and two of those become three bytes. */
function pack(): Code {
  const firsts = i16x8.shiftRight(i16x8.multiply(get(DIGITS), get(PAIR_SCALE)), i32.constant(2))
  const pairs = v128.or(firsts, i16x8.shiftRight(get(DIGITS), i32.constant(8)))
  return i8x16.swizzle(i32x4.sumOfProducts(pairs, get(GROUP_SCALE)), get(BYTE_ORDER))
}

function build(): Program {
  const badRows = i8x16.swizzle(get(BAD_ROWS), v128.and(get(DIGITS), get(LOW_HALF)))
  const offsetRows = i8x16.add(get(ROWS), i8x16.equals(get(DIGITS), get(SLASHES)))
  const step = [
    set(DIGITS, v128.load(get(FROM))),
    set(ROWS, v128.and(i16x8.shiftRight(get(DIGITS), i32.constant(4)), get(LOW_HALF))),
    set(FAULTS, v128.or(get(FAULTS), v128.and(badRows, i8x16.swizzle(get(ROW_BITS), get(ROWS))))),
    set(DIGITS, i8x16.add(get(DIGITS), i8x16.swizzle(get(OFFSETS), offsetRows))),
    v128.store(get(TO), pack()),
    advance(FROM, i32.constant(STEP)),
    advance(TO, i32.constant(12)),
  ]
  const program = compile({ parameters: 3, integers: 0, vectors: 3 + CONSTANTS.length, pages: 2 }, [
    loadConstants(CONSTANTS),
    doWhile(step, i32.isBelow(get(FROM), get(END))),
    v128.store(i32.constant(FAULTS_AT), get(FAULTS)),
  ])
  program.define(LOW_HALF, [0x0f])
  program.define(ROW_BITS, HALVES.map(rowBit))
  program.define(BAD_ROWS, HALVES.map(badRowsOf))
  program.define(OFFSETS, offsets())
  program.define(SLASHES, [SLASH])
  program.define(PAIR_SCALE, [0, 1])
  program.define(GROUP_SCALE, [0, 1 << 4, 1, 0])
  program.define(BYTE_ORDER, [2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12])
  return program
}

const programIfAny = onFirstUse(build)

/** The bytes of whole groups of standard digits, valid until the next call. Undefined for anything else. */
export function decodeWithVectors(digits: Uint8Array): Uint8Array | undefined {
  const program = programIfAny()
  if (!program || digits.length > LONGEST || digits.length % 4) return undefined
  const { run, memory } = program
  const end = INPUT_AT + digits.length
  memory.set(digits, INPUT_AT)
  memory.fill(ALPHABET[0]!, end, end + STEP)
  run(INPUT_AT, end, OUTPUT_AT)
  if (memory.subarray(FAULTS_AT, FAULTS_AT + STEP).some(Boolean)) return undefined
  return memory.subarray(OUTPUT_AT, OUTPUT_AT + (digits.length / 4) * 3)
}

import { asInteger, type Real } from '../real/real'
import { requireInteger, trunc } from '../real/whole'
import type { Remarks } from '../remarks'

/** Bits in a fixed width, and the type that they are read as. */
export interface Word {
  /** As `to` takes it. */
  type: string
  width: number
  /** Never negative. */
  pattern: bigint
  /** Of a float. */
  exponentBits?: number
}

export interface IntegerType {
  name: string
  aliases: string[]
  width: number
  isSigned: boolean
}

/** `byte` and `long` are missing on purpose: one is a unit, and the other has no one width. */
const C_NAMES: Record<string, string[]> = { i16: ['short'], u16: ['ushort'], i32: ['int'], u32: ['uint'] }

export const INTEGER_TYPES: IntegerType[] = [8, 16, 32, 64, 128].flatMap((width) =>
  [false, true].map((isSigned) => {
    const [name, long] = isSigned ? [`i${width}`, `int${width}`] : [`u${width}`, `uint${width}`]
    return { name, aliases: [long, `${long}_t`, ...(C_NAMES[name] ?? [])], width, isSigned }
  }),
)

/** As a cast does: the fraction is dropped, and the rest wraps. */
export function toInteger(
  x: Real,
  { name, width, isSigned }: IntegerType,
  remarks: Remarks,
): { value: bigint; word: Word } {
  if (asInteger(x) === undefined) remarks.note(`${name} holds whole numbers, so the fraction is dropped.`)
  const whole = requireInteger(trunc(x), `'to ${name}'`)
  const value = isSigned ? BigInt.asIntN(width, whole) : BigInt.asUintN(width, whole)
  if (value !== whole) {
    const lowest = isSigned ? -(1n << BigInt(width - 1)) : 0n
    remarks.note(`Wrapped: ${name} holds ${lowest} to ${lowest + (1n << BigInt(width)) - 1n}.`)
  }
  return { value, word: { type: name, width, pattern: BigInt.asUintN(width, whole) } }
}

export const paddedDigits = ({ pattern, width }: Pick<Word, 'pattern' | 'width'>, base: 2 | 8 | 16): string =>
  pattern.toString(base).padStart(base === 8 ? 0 : width / Math.log2(base), '0')

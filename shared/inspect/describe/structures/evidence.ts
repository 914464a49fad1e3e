import { byteLength, utf8TextOf } from '../../model/content'
import { textCost } from '../../peel/evidence/text-cost'

// What the parts of a real structure cost, as -log2 of their chance. Noise costs 8 bits a byte, and the difference is
// the evidence. The chances of each choice add up to about 1, so noise saves n bits about once in 2^n tries.

const TEXT_SAMPLE = 256
/** A number that is not small names its size first. */
const SIZE_BITS = 6.5
/** Measured numbers lie between a millionth and a million million. */
const USUAL_FLOATS = { least: 1e-6, most: 1e12 }
/** What a usual exponent saves, by the float's size in bytes. */
const EXPONENT_SAVINGS: Record<number, number> = { 2: 0, 4: 2, 8: 5 }
const UNUSUAL_FLOAT_BITS = 5
const CONTROL = /[^\P{Cc}\t\n\r]/u

/** For a count, a length or a whole number: small ones are the likeliest. */
export const integerBits = (value: number): number =>
  Math.min(1 + 1.5 * Math.log2(value + 2), SIZE_BITS + Math.log2(value + 1))

/** What it saves that the last field ends exactly where so many bytes do. */
export const exactEndBits = (length: number): number => 1 + Math.log2(length + 1)

export const isUsualFloat = (value: number): boolean =>
  Math.abs(value) >= USUAL_FLOATS.least && Math.abs(value) <= USUAL_FLOATS.most

export function floatSavings(value: number, size: number): number {
  if (value === 0) return 4 * size
  if (!isUsualFloat(value)) return -UNUSUAL_FLOAT_BITS
  // Few decimal digits fill all the bits of a double, and would not come out of noise.
  const isRound = size === 8 && Number(value.toPrecision(9)) === value
  return EXPONENT_SAVINGS[size]! + (isRound ? 16 : 0)
}

export function textSavings(text: string, size: number): number {
  const sample = text.slice(0, TEXT_SAMPLE)
  return size === 0 ? 0 : size * (8 - textCost(sample) / byteLength(sample))
}

/** Bytes that are UTF-8 with no control code but tabs and line ends. */
export function cleanTextOf(bytes: Uint8Array): string | undefined {
  const text = utf8TextOf(bytes)
  return text === undefined || CONTROL.test(text) ? undefined : text
}

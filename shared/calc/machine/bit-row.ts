import { bitLength } from '../number/integer'
import type { BitRow } from '../protocol'
import { paddedDigits, type Word } from './words'

/** More would not fit the pane. */
const WIDEST = 64
const UNSIGNED_WIDTHS = [16, 32, WIDEST]
const SIGNED_WIDTHS = [32, WIDEST]

/** The word for a number that was given none. `writtenBits` keeps a row from shrinking when its top bit is cleared. */
export function wordAround(n: bigint, writtenBits: number): Word | undefined {
  if (n < 0n) {
    const width = SIGNED_WIDTHS.find((candidate) => BigInt.asIntN(candidate, n) === n)
    return width ? { type: `i${width}`, width, pattern: BigInt.asUintN(width, n) } : undefined
  }
  const width = UNSIGNED_WIDTHS.find((candidate) => candidate >= Math.max(bitLength(n), Math.min(writtenBits, WIDEST)))
  return width ? { type: '', width, pattern: n } : undefined
}

/** `head` is what comes before the number in the line, such as the name that it defines. */
export function bitRowOf(word: Word, head: string): BitRow | undefined {
  const { type, width, pattern, exponentBits } = word
  if (width > WIDEST) return undefined
  return [...paddedDigits(word, 2)].map((digit, i) => {
    const flipped = paddedDigits({ width, pattern: pattern ^ (1n << BigInt(width - 1 - i)) }, 16)
    return {
      isSet: digit === '1',
      flipped: `${head}0x${flipped}${type && ` to ${type}`}`,
      field: exponentBits === undefined ? undefined : i === 0 ? 'sign' : i <= exponentBits ? 'exponent' : 'fraction',
    }
  })
}

import { CalcError, count } from '../errors'
import { paddedDigits, type Word } from '../machine/words'
import { abs, bitLength } from '../number/integer'
import type { ValueResult } from '../protocol'
import { MAX_DIGITS } from '../tables/limits'
import { inGroups } from './decimal'

const PREFIXES: Record<number, string> = { 2: '0b', 8: '0o', 16: '0x' }
const MAX_BITS_IN_BASES = 256
const MAX_BITS_IN_BINARY = 64

export const tooManyDigits = (): CalcError =>
  new CalcError(`This has more than the limit of ${count(MAX_DIGITS)} digits.`)

export function inBase(n: bigint, base: number): string {
  if (bitLength(n) / Math.log2(base) > MAX_DIGITS) throw tooManyDigits()
  return `${n < 0n ? '-' : ''}${PREFIXES[base] ?? ''}${abs(n).toString(base)}`
}

export const wordInBase = (word: Word, base: 2 | 8 | 16): string => PREFIXES[base] + paddedDigits(word, base)

/** With a word, these are its bits, so a negative number is in two's complement. */
export function otherBases(n: bigint, word?: Word): ValueResult['forms'] {
  const bits = word?.width ?? bitLength(n)
  if (bits > MAX_BITS_IN_BASES) return []
  const write = (base: 2 | 8 | 16): string => (word ? wordInBase(word, base) : inBase(n, base))
  const forms = [
    { label: 'dec', text: String(n) },
    { label: 'hex', text: write(16) },
  ]
  if (bits > MAX_BITS_IN_BINARY) return forms
  forms.push({ label: 'oct', text: write(8) })
  forms.push({ label: 'bin', text: write(2).replace(/(?<=b)\d+/, (digits) => inGroups(digits, 4, '_')) })
  const width = !word && n < 0n && [32, 64].find((candidate) => BigInt.asIntN(candidate, n) === n)
  return width ? [...forms, { label: `${width}-bit`, text: inBase(BigInt.asUintN(width, n), 16) }] : forms
}

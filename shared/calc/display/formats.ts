import { CalcError, count } from '../errors'
import { abs, bitLength } from '../number/integer'
import { asRational, type Real } from '../real/real'
import { requireInteger } from '../real/whole'
import { MAX_DIGITS } from '../tables/limits'

/** What may follow `to`, other than a unit. */
export interface Format {
  name: string
  aliases: string[]
  summary: string
  example: string
  /** The whole value. Without this, the result is the usual decimal. */
  write?: (x: Real) => string
}

const tooLong = (): CalcError => new CalcError(`This has more than the limit of ${count(MAX_DIGITS)} digits.`)

const BASE_PREFIXES = { 2: '0b', 8: '0o', 16: '0x' }

export function inBase(n: bigint, base: keyof typeof BASE_PREFIXES): string {
  if (bitLength(n) / Math.log2(base) > MAX_DIGITS) throw tooLong()
  return `${n < 0n ? '-' : ''}${BASE_PREFIXES[base]}${abs(n).toString(base)}`
}

function asFraction(x: Real): string {
  const fraction = asRational(x)
  if (!fraction) throw new CalcError('This is not known to be a fraction. For one close to it, use round(x, 6) first.')
  if (fraction.bits / Math.log2(10) > MAX_DIGITS) throw tooLong()
  return fraction.isInteger ? String(fraction.numerator) : `${fraction.numerator}/${fraction.denominator}`
}

// prettier-ignore
export const FORMATS: Format[] = [
  { name: 'hex', aliases: ['hexadecimal'], summary: 'In base 16', example: '255 to hex', write: (x) => inBase(requireInteger(x, "'to hex'"), 16) },
  { name: 'bin', aliases: ['binary'], summary: 'In base 2', example: '0xf0 to bin', write: (x) => inBase(requireInteger(x, "'to bin'"), 2) },
  { name: 'oct', aliases: ['octal'], summary: 'In base 8', example: '493 to oct', write: (x) => inBase(requireInteger(x, "'to oct'"), 8) },
  { name: 'dec', aliases: ['decimal'], summary: 'In base 10', example: '0b1011 to dec' },
  { name: 'fraction', aliases: ['frac'], summary: 'As a fraction in lowest terms', example: '0.375 to fraction', write: asFraction },
]

export const findFormat = (name: string): Format | undefined =>
  FORMATS.find((format) => format.name === name || format.aliases.includes(name))

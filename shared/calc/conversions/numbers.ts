import { tooManyDigits } from '../display/bases'
import { toDecimal, writeDecimal, type Decimal } from '../display/decimal'
import { withinTime } from '../deadline'
import { CalcError, count } from '../errors'
import { abs } from '../number/integer'
import { primeFactors, PROVEN_BELOW } from '../number/primes'
import { wholeOperand } from '../operators'
import { isSame, multiply } from '../real/arithmetic'
import { divide, fromDecimal } from '../real/power'
import { asRational, type Real } from '../real/real'
import { requireInteger, round } from '../real/whole'
import { MAX_DIGITS } from '../tables/limits'
import { withMark } from '../tables/marks'
import { requirePlain } from '../units/quantity'
import { requireQuantity } from '../values/kinds'
import { ofShare, writePercent } from '../values/percentage'
import { ofQuantity } from '../values/value'
import { exactly, type Convert, type Format, type FormatGroup, type Shown } from './format'

const toFraction: Convert = ({ value, unit }) => {
  const fraction = asRational(requireQuantity(value, "'to fraction'").value)
  if (!fraction) throw new CalcError('This is not known to be a fraction. For one close to it, use round(x, 6) first.')
  if (fraction.bits / Math.log2(10) > MAX_DIGITS) throw tooManyDigits()
  const { numerator, denominator, isInteger } = fraction
  return { value, unit, write: exactly(isInteger ? String(numerator) : `${numerator}/${denominator}`) }
}

const toPercent: Convert = ({ value, isRounded }) => {
  const share = requirePlain(requireQuantity(value, "'to %'"), "'to %'")
  return { value: ofShare(share), isRounded, write: (style) => writePercent(share, style) }
}

export const PERCENT: Format = { name: '%', aliases: ['percent', 'percentage'], convert: toPercent }

const toScientific: Convert = ({ value, unit, isRounded }) => ({
  value,
  unit,
  isRounded,
  write({ digits: length, decimalMark }) {
    const x = requireQuantity(value, "'to sci'").value
    const { isNegative, digits, exponent, isExact } = toDecimal(x, length, { keepsIntegersWhole: false })
    const mantissa = writeDecimal({ isNegative, digits, exponent: 0, isExact })
    return { text: `${withMark(mantissa, decimalMark)}e${exponent}`, isRounded: !isExact }
  },
})

const toFactors: Convert = ({ value }, _, { remarks }) => {
  const n = wholeOperand(requireQuantity(value, 'factor'), 'factor')
  if (n === 0n) throw new CalcError('0 has no prime factors: every number divides it.')
  const factors = withinTime('The prime factors of this number are too large to find.', () => primeFactors(abs(n)))
  if (factors.some(([prime]) => prime >= PROVEN_BELOW)) {
    remarks.note('A factor of 25 digits or more has passed 25 strong tests for primes, which is no proof.')
  }
  const powers = factors.map(([prime, exponent]) => (exponent === 1 ? String(prime) : `${prime}^${exponent}`))
  return { value, write: exactly([...(n < 0n ? ['-1'] : []), ...powers].join(' × ') || '1') }
}

/** A percentage is rounded as it is written, so 1/3 to % to 1 dp is 33.3%. */
function rounding(name: string, length: number, compute: (x: Real) => { value: Real; text: string }): Format {
  if (length > MAX_DIGITS) throw new CalcError(`This is more than the limit of ${count(MAX_DIGITS)} digits.`)
  const convert: Convert = ({ value, unit, isRounded }): Shown => {
    const quantity = requireQuantity(value, `'to ${name}'`)
    const isPercent = value.kind === 'percentage' && !value.factor
    const scale = fromDecimal(1n, isPercent ? 2n : 0n)
    const { value: scaled, text } = compute(multiply(quantity.value, scale))
    const rounded = divide(scaled, scale)
    return {
      value: isPercent ? ofShare(rounded) : ofQuantity({ ...quantity, value: rounded }),
      unit,
      isRounded: isRounded || !isSame(rounded, quantity.value),
      write: ({ decimalMark }) => ({ text: withMark(text, decimalMark) + (isPercent ? '%' : ''), isRounded: false }),
    }
  }
  return { name, convert }
}

export const toPlaces = (places: number): Format =>
  rounding('dp', places, (x) => {
    const steps = requireInteger(round(multiply(x, fromDecimal(1n, BigInt(places)))), "'to dp'")
    const digits = String(abs(steps)).padStart(places + 1, '0')
    if (digits.length > MAX_DIGITS + 1) throw tooManyDigits()
    const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`
    return { value: fromDecimal(steps, BigInt(-places)), text: steps < 0n ? `-${text}` : text }
  })

export const toFigures = (figures: number): Format =>
  rounding('sf', figures, (x) => {
    if (figures === 0) throw new CalcError('A number needs at least one significant figure.')
    const decimal = toDecimal(x, figures, { keepsIntegersWhole: false })
    if (decimal.undecided) throw new CalcError('Cannot decide which way this rounds: it lies on the edge.')
    const digits = decimal.digits.padEnd(figures, '0')
    const padded: Decimal = { ...decimal, digits, isExact: true }
    const value = fromDecimal(
      BigInt(decimal.isNegative ? `-${digits}` : digits),
      BigInt(decimal.exponent + 1 - figures),
    )
    return { value, text: writeDecimal(padded) }
  })

// prettier-ignore
export const NUMBER_FORMATS: FormatGroup[] = [
  { label: 'to fraction', summary: 'As a fraction in lowest terms', example: '0.375 to fraction', formats: [{ name: 'fraction', aliases: ['frac'], convert: toFraction }] },
  { label: 'to %', summary: 'As a percentage; also “a as a % of b”', example: '18/48 to %', formats: [PERCENT] },
  { label: 'to 3 sf, to 4 dp', summary: 'Rounded to significant figures or decimal places', example: '2/3 to 4 dp', formats: [], words: ['sf', 'dp'] },
  { label: 'to sci', summary: 'In e-notation', example: '2^64 to sci', formats: [{ name: 'sci', aliases: ['scientific'], convert: toScientific }] },
  { label: 'factor(n)', summary: 'As a product of primes', example: 'factor(360)', formats: [{ name: 'factor', aliases: ['factors', 'factorise', 'factorize'], isFunction: true, convert: toFactors }] },
]

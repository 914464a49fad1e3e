import { exact, holdsZero, integerPower, magnitude, multiply, type Ball } from '../ball/ball'
import { CalcError, count } from '../errors'
import { abs, log2 } from '../number/integer'
import { glance, refine, signOf } from '../real/enclose'
import { asRational, type Real } from '../real/real'
import { MAX_DECIMAL_EXPONENT, MAX_DIGITS } from '../tables/limits'

/** ±d.ddd × 10^exponent */
export interface Decimal {
  isNegative: boolean
  digits: string
  exponent: number
  /** The whole value, not a rounding. */
  isExact: boolean
  undecided?: 'zero' | 'rounding'
}

const LOG2_OF_10 = Math.log2(10)
const GUARD_BITS = 40
const MAX_MAGNITUDE = MAX_DECIMAL_EXPONENT * LOG2_OF_10

/** Longer round integers, such as 10^100, are easier to read in e-notation. */
const LONGEST_PADDED_INTEGER = 40
const LONGEST_ROUND_MANTISSA = 15
const MOST_LEADING_ZEROS = 7

const NOUGHT: Decimal = { isNegative: false, digits: '0', exponent: 0, isExact: true }

function withoutTrailingZeros(digits: string): string {
  let end = digits.length
  while (end > 1 && digits[end - 1] === '0') end--
  return digits.slice(0, end)
}

/** numerator / denominator, which is not 0, to `length` significant digits. Halves go away from zero. */
function roundFraction(numerator: bigint, denominator: bigint, length: number): Decimal {
  // The estimate may be off by one either way; two spare digits leave at least one beyond `length`.
  const shift = length + 1 - Math.floor((log2(numerator) - log2(denominator)) / LOG2_OF_10)
  const scale = 10n ** BigInt(Math.abs(shift))
  const [top, bottom] = shift < 0 ? [abs(numerator), denominator * scale] : [abs(numerator) * scale, denominator]
  const quotient = top / bottom
  const cut = quotient.toString()
  const kept = cut.slice(0, length)
  const isExact = /^0*$/.test(cut.slice(length)) && quotient * bottom === top
  const digits = cut.charAt(length) >= '5' ? incremented(kept) : kept
  return {
    isNegative: numerator < 0n,
    digits: isExact ? withoutTrailingZeros(digits) : digits.slice(0, length),
    exponent: cut.length - 1 - shift + digits.length - length,
    isExact,
  }
}

function incremented(digits: string): string {
  let last = digits.length - 1
  while (digits[last] === '9') last--
  const raised = last < 0 ? '1' : digits.slice(0, last) + String(Number(digits[last]) + 1)
  return raised + '0'.repeat(digits.length - 1 - last)
}

function requireInRange(ball: Ball): void {
  const size = magnitude(ball)
  const limit = `10^${count(MAX_DECIMAL_EXPONENT)}`
  if (size < -MAX_MAGNITUDE) throw new CalcError(`The result is not 0, but too small to show: the limit is 1/${limit}.`)
  if (size > MAX_MAGNITUDE && abs(ball.mid) > 2n * ball.radius) {
    throw new CalcError(`The result is too large to show: the limit is ${limit}.`)
  }
}

/** The rounding that every point of the ball shares, if there is one. Rounding is monotonic, so its two ends tell. */
function roundBall(ball: Ball, length: number): Decimal | undefined {
  requireInRange(ball)
  if (abs(ball.mid) <= 2n * ball.radius) return undefined
  const bits = Math.ceil(log2(ball.mid)) + GUARD_BITS
  const decade = Math.trunc(magnitude(ball) / LOG2_OF_10)
  const near1 = multiply(ball, integerPower(exact(10n), BigInt(-decade), bits), bits)
  if (holdsZero(near1)) return undefined
  const [up, down] = [BigInt(Math.max(0, near1.exponent)), BigInt(Math.max(0, -near1.exponent))]
  const roundEnd = (end: bigint): Decimal => roundFraction(end << up, 1n << down, length)
  const [low, high] = [roundEnd(near1.mid - near1.radius), roundEnd(near1.mid + near1.radius)]
  const digits = low.digits.padEnd(length, '0')
  if (digits !== high.digits.padEnd(length, '0') || low.exponent !== high.exponent) return undefined
  return { isNegative: low.isNegative, digits, exponent: low.exponent + decade, isExact: false }
}

function wholeInteger(n: bigint): Decimal | undefined {
  if (log2(n) / LOG2_OF_10 > MAX_DIGITS + 1) return undefined
  const all = abs(n).toString()
  if (all.length > MAX_DIGITS) return undefined
  const significant = withoutTrailingZeros(all)
  const digits = all.length > LONGEST_PADDED_INTEGER && significant.length <= LONGEST_ROUND_MANTISSA ? significant : all
  return { isNegative: n < 0n, digits, exponent: all.length - 1, isExact: true }
}

/** An integer whole, and anything else correctly rounded to `length` significant digits. */
export function toDecimal(x: Real, length: number, { keepsIntegersWhole = true } = {}): Decimal {
  const rational = asRational(x)
  if (rational?.sign === 0) return NOUGHT
  if (rational) {
    const { numerator, denominator, isInteger } = rational
    return (isInteger && keepsIntegersWhole && wholeInteger(numerator)) || roundFraction(numerator, denominator, length)
  }
  if (signOf(x) === undefined) return { ...NOUGHT, isExact: false, undecided: 'zero' }
  const first = glance(x)
  if (first && !holdsZero(first)) requireInRange(first)
  const round = (digits: number): Decimal | undefined =>
    refine(x, (ball) => roundBall(ball, digits), {
      firstBits: Math.ceil(digits * LOG2_OF_10) + GUARD_BITS,
      isNonZero: true,
    })
  // A value on the edge between two roundings is far from every edge of the next digit.
  return round(length) ?? { ...round(length + 1)!, undecided: 'rounding' }
}

/** With a point and no grouping. A rounding is never padded with zeros that are not its digits. */
export function writeDecimal({ isNegative, digits, exponent, isExact }: Decimal): string {
  const sign = isNegative ? '-' : ''
  const wholeLength = exponent + 1
  const fitsWhole = wholeLength <= digits.length || (isExact && wholeLength <= LONGEST_PADDED_INTEGER)
  if (!fitsWhole || exponent < -MOST_LEADING_ZEROS) {
    return `${sign}${digits.charAt(0)}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${exponent}`
  }
  if (exponent < 0) return `${sign}0.${'0'.repeat(-wholeLength)}${digits}`
  const fraction = digits.slice(wholeLength)
  return `${sign}${digits.slice(0, wholeLength).padEnd(wholeLength, '0')}${fraction ? '.' : ''}${fraction}`
}

/** Groups from the right. */
export function inGroups(digits: string, size: number, separator: string): string {
  const groups: string[] = []
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end))
  return groups.reverse().join(separator)
}

export const withThousands = (decimal: string): string => decimal.replace(/\d+/, (whole) => inGroups(whole, 3, ','))

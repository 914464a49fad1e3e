import { CalcError } from '../errors'
import { bitLength, rangeProduct } from '../number/integer'
import { Rational } from '../number/rational'
import { add, MAX_EXACT_BITS, multiply, scale, subtract } from './arithmetic'
import { decideSign } from './enclose'
import { divide, sqrt } from './power'
import { applied, asRational, fromInteger, fromRational, ONE, PI, ZERO, type Real } from './real'
import { sin } from './trigonometry'

/** How far Γ(x + 1) = x Γ(x) is followed exactly, down to a fraction below 1. */
const MAX_RECURRENCE_BITS = 2 ** 13

const isShortProduct = (largest: bigint, length: bigint): boolean =>
  bitLength(largest) * Number(length) <= MAX_EXACT_BITS

function gammaOfPositive(x: Real): Real {
  const rational = asRational(x)
  if (!rational) return applied('gamma', x)
  const whole = rational.floor()
  if (rational.isInteger) {
    return isShortProduct(whole, whole) ? fromInteger(rangeProduct(1n, Number(whole) - 1)) : applied('gamma', x)
  }
  if (rational.bits * Number(whole) > MAX_RECURRENCE_BITS) return applied('gamma', x)
  const fraction = rational.subtract(Rational.of(whole))
  const { numerator, denominator } = fraction
  const rising = Rational.of(rangeProduct(numerator, Number(whole), denominator), denominator ** whole)
  return scale(fraction.equals(Rational.HALF) ? sqrt(PI) : applied('gamma', fromRational(fraction)), rising)
}

function gammaOr(x: Real, atPole: string): Real {
  if (decideSign(x, 'the argument is a pole') > 0) return gammaOfPositive(x)
  // The reflection formula: Γ(x) Γ(1 − x) = π / sin πx.
  const sine = sin(multiply(PI, x))
  if (decideSign(sine, 'the argument is a pole') === 0) throw new CalcError(atPole)
  return divide(PI, multiply(sine, gammaOfPositive(subtract(ONE, x))))
}

export const gamma = (x: Real): Real => gammaOr(x, 'gamma has no value at 0 or at a negative whole number.')
export const factorial = (x: Real): Real => gammaOr(add(x, ONE), 'A negative whole number has no factorial.')

function requireCounts(n: bigint, k: bigint): void {
  if (n < 0n || k < 0n) throw new CalcError('Counting needs numbers of at least 0.')
}

export function permutations(n: bigint, k: bigint): Real {
  requireCounts(n, k)
  if (k > n) return ZERO
  if (isShortProduct(n, k)) return fromInteger(rangeProduct(n - k + 1n, Number(k)))
  return divide(factorial(fromInteger(n)), factorial(fromInteger(n - k)))
}

export function combinations(n: bigint, k: bigint): Real {
  requireCounts(n, k)
  if (k > n) return ZERO
  const fewer = k < n - k ? k : n - k
  // The quotient is far shorter than the products, so these may be longer than a result.
  if (!isShortProduct(n, fewer / 4n)) return divide(permutations(n, fewer), factorial(fromInteger(fewer)))
  return fromInteger(rangeProduct(n - fewer + 1n, Number(fewer)) / rangeProduct(1n, Number(fewer)))
}

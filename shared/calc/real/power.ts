import { CalcError } from '../errors'
import { factor } from '../number/factor'
import { abs } from '../number/integer'
import { Rational } from '../number/rational'
import { add, asBase, canWriteOut, multiply, negate, scale, settle, subtract } from './arithmetic'
import { decideSign, signOf } from './enclose'
import {
  applied,
  asRational,
  atomOf,
  fromAtom,
  fromInteger,
  fromRational,
  isPositive,
  ONE,
  soleTerm,
  wholeBase,
  ZERO,
  type Real,
  type Term,
} from './real'

/** Past this, the powers of a term's factors could each overflow although their product does not. */
const MAX_SPREAD_EXPONENT = 2 ** 24
const MAX_EXPANDED_EXPONENT = 4n
const MAX_EXPANDED_ROOTS_BITS = 2 ** 14

const divisionByZero = (): CalcError => new CalcError('Cannot divide by 0.')

export function divide(a: Real, b: Real): Real {
  return multiply(a, rationalPower(b, Rational.ONE.negate()))
}

export const sqrt = (x: Real): Real => rationalPower(x, Rational.HALF)

export function rationalPower(x: Real, exponent: Rational): Real {
  if (exponent.sign === 0) return ONE
  if (exponent.isOne) return x
  if (exponent.isInteger && exponent.sign > 0 && isWorthExpanding(x, exponent.numerator)) {
    return expand(x, exponent.numerator)
  }
  const isOddRoot = exponent.denominator % 2n === 1n
  if (exponent.isInteger && exponent.sign > 0 && signOf(x) === undefined) return fromAtom(atomOf('group', x), exponent)
  const sign = decideSign(x, exponent.sign < 0 ? 'the divisor is 0' : 'the number under the root is 0')
  if (sign === 0) {
    if (exponent.sign < 0) throw divisionByZero()
    return ZERO
  }
  if (sign > 0) return positivePower(x, exponent)
  if (!isOddRoot) throw new CalcError('An even root of a negative number is not a real number.')
  const size = positivePower(negate(x), exponent)
  return exponent.numerator % 2n === 0n ? size : negate(size)
}

const isSquareRootTerm = ({ factors }: Term): boolean =>
  factors.every(({ atom, power }) => wholeBase(atom) !== undefined && power.equals(Rational.HALF))

/** Such as 1 + √5, whose powers and inverse have two terms as well. */
const isQuadratic = (x: Real): boolean => x.length === 2 && x.every(isSquareRootTerm)

function isWorthExpanding(x: Real, exponent: bigint): boolean {
  if (asRational(x)) return false
  const bits = Math.max(...x.map((term) => term.coefficient.bits))
  if (bits * Number(exponent) > MAX_EXPANDED_ROOTS_BITS) return false
  return isQuadratic(x) || (exponent <= MAX_EXPANDED_EXPONENT && x.length <= 3)
}

function expand(x: Real, exponent: bigint): Real {
  if (exponent === 1n) return x
  const half = expand(x, exponent / 2n)
  const square = multiply(half, half)
  return exponent % 2n ? multiply(square, x) : square
}

function positivePower(x: Real, exponent: Rational): Real {
  const rational = asRational(x)
  if (rational) return powerOfFraction(rational, exponent)
  if (Math.abs(exponent.toNumber()) > MAX_SPREAD_EXPONENT) return fromAtom(atomOf('base', x), exponent)
  const term = soleTerm(x)
  if (term) return powerOfTerm(term, exponent)
  const inverse = exponent.isInteger && exponent.sign < 0 ? inverseOfQuadratic(x) : undefined
  if (inverse) return rationalPower(inverse, exponent.negate())
  const { size, base } = asBase(x)
  return multiply(powerOfFraction(size, exponent), fromAtom(base, exponent))
}

/** 1 / (a + b) = (a − b) / (a² − b²) */
function inverseOfQuadratic(x: Real): Real | undefined {
  if (!isQuadratic(x)) return undefined
  const conjugate = subtract(x.slice(0, 1), x.slice(1))
  const norm = asRational(multiply(x, conjugate))
  return norm?.sign ? scale(conjugate, norm.invert()) : undefined
}

/** Of a positive term. */
function powerOfTerm(term: Term, exponent: Rational): Real {
  const { coefficient, factors } = term
  if (!exponent.isInteger && !factors.every(({ atom }) => isPositive(atom))) {
    return fromAtom(atomOf('base', [term]), exponent)
  }
  const raised = factors.map(({ atom, power }) => ({ atom, power: power.multiply(exponent) }))
  return multiply(rationalPower(fromRational(coefficient), exponent), settle(Rational.ONE, raised))
}

/** Of a positive fraction. Roots are taken prime by prime, so that √8 is 2√2. */
function powerOfFraction(base: Rational, exponent: Rational): Real {
  if (base.isOne) return ONE
  if (!canWriteOut(base, exponent)) return longPower(base, exponent)
  if (exponent.isInteger) return fromRational(base.power(exponent.numerator))
  return multiply(powerOfInteger(base.numerator, exponent), powerOfInteger(base.denominator, exponent.negate()))
}

function longPower(base: Rational, exponent: Rational): Real {
  if (base.isInteger) return powerOfInteger(base.numerator, exponent)
  if (base.numerator === 1n) return powerOfInteger(base.denominator, exponent.negate())
  return fromAtom(atomOf('base', fromRational(base)), exponent)
}

function powerOfInteger(n: bigint, exponent: Rational): Real {
  const factors = factor(n).map((part) => ({
    atom: atomOf('base', fromInteger(part.base)),
    power: exponent.multiply(Rational.of(part.exponent)),
  }))
  return settle(
    Rational.ONE,
    factors.sort((a, b) => a.atom.id - b.atom.id),
  )
}

export function absolute(x: Real): Real {
  const sign = signOf(x)
  return sign === undefined ? applied('abs', x) : sign < 0 ? negate(x) : x
}

/** Needs no decision where the two are too close to tell apart. */
export const maximum = (a: Real, b: Real): Real => scale(add(add(a, b), absolute(subtract(a, b))), Rational.HALF)

/** digits × 10^exponent, for an exponent of any size. */
export function fromDecimal(digits: bigint, exponent: bigint): Real {
  if (abs(exponent) < 1000n) return fromRational(Rational.decimal(digits, Number(exponent)))
  return multiply(fromInteger(digits), powerOfFraction(Rational.of(10), Rational.of(exponent)))
}

import { magnitude, nearestInteger, uncertainty } from '../ball/ball'
import { CalcError } from '../errors'
import { abs, powerModulo } from '../number/integer'
import { Rational } from '../number/rational'
import { add, MAX_EXACT_BITS, multiply, negate, subtract } from './arithmetic'
import { decideSign, refine, signOf } from './enclose'
import { divide, rationalPower } from './power'
import { asInteger, asRational, fromInteger, HALF, wholeBase, type Real } from './real'

/** Whether x is a whole number by its form, even one too long to write out, such as 2^(10^18) + 1. */
const isEvidentlyWhole = (x: Real): boolean =>
  x.every(
    ({ coefficient, factors }) =>
      coefficient.isInteger &&
      factors.every(({ atom, power }) => wholeBase(atom) !== undefined && power.isInteger && power.sign > 0),
  )

/** A number that leaves the same remainder as x, which is evidently whole. */
function residue(x: Real, modulus: bigint): bigint {
  let sum = 0n
  for (const { coefficient, factors } of x) {
    const powers = factors.map(({ atom, power }) => powerModulo(wholeBase(atom)!, power.numerator, modulus))
    sum += powers.reduce((product, power) => product * power, coefficient.numerator)
  }
  return sum % modulus
}

/** 0 for an even number, 1 for an odd one, `undefined` for any other. */
export const parityOf = (x: Real): bigint | undefined => (isEvidentlyWhole(x) ? abs(residue(x, 2n)) : undefined)

const tooLong = (): CalcError => new CalcError('This number has too many digits to work with as a whole number.')

function integerNear(x: Real): bigint {
  const size = refine(x, (ball) =>
    uncertainty(ball) < Math.max(-2, magnitude(ball) - 8) ? magnitude(ball) : undefined,
  )
  if (size === undefined || size > MAX_EXACT_BITS) throw tooLong()
  const near = refine(x, (ball) => (uncertainty(ball) < -2 ? nearestInteger(ball) : undefined), {
    firstBits: Math.max(0, size) + 64,
  })
  if (near === undefined) throw tooLong()
  return near
}

export function floor(x: Real, question = 'this is a whole number'): Real {
  const rational = asRational(x)
  if (rational) return fromInteger(rational.floor())
  if (isEvidentlyWhole(x)) return x
  const near = integerNear(x)
  return fromInteger(decideSign(subtract(x, fromInteger(near)), question) < 0 ? near - 1n : near)
}

export const ceil = (x: Real): Real => negate(floor(negate(x)))

/** Rounds the size of x and keeps its sign. Next to 0 the sign does not matter. */
function symmetrically(x: Real, roundSize: (size: Real) => Real): Real {
  const sign = signOf(x) ?? 0
  return sign === 0 ? fromInteger(0) : sign < 0 ? negate(roundSize(negate(x))) : roundSize(x)
}

export const trunc = (x: Real): Real => symmetrically(x, floor)

/** Halves go away from zero. */
export const round = (x: Real): Real => symmetrically(x, (size) => floor(add(size, HALF), 'this is exactly halfway'))

/** The floored remainder, which has the sign of the divisor. */
export function remainder(x: Real, divisor: Real): Real {
  const modulus = asInteger(divisor)
  const dividend = modulus && isEvidentlyWhole(x) ? fromInteger(residue(x, abs(modulus))) : x
  return subtract(dividend, multiply(divisor, floor(divide(dividend, divisor), 'the division comes out even')))
}

/** x as a bigint, or an error that says that `user` needs one. */
export function requireInteger(x: Real, user: string): bigint {
  const value = asInteger(x)
  if (value !== undefined) return value
  if (isEvidentlyWhole(x)) throw tooLong()
  if (!asRational(x)) decideSign(subtract(x, fromInteger(integerNear(x))), 'this is a whole number')
  throw new CalcError(`${user} needs whole numbers. Use round, floor or ceil first.`)
}

export const powerOfTwo = (exponent: bigint): Real => rationalPower(fromInteger(2), Rational.of(exponent))

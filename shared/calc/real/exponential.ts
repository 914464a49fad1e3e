import { CalcError } from '../errors'
import { factor } from '../number/factor'
import { Rational } from '../number/rational'
import { add, multiply, negate, scale, subtract } from './arithmetic'
import { decideSign, isTiny, signOf } from './enclose'
import { divide, rationalPower, sqrt } from './power'
import {
  applied,
  asRational,
  E_ATOM,
  fromAtom,
  fromInteger,
  isPositive,
  ONE,
  soleAtom,
  soleTerm,
  ZERO,
  type Atom,
  type Real,
  type Term,
} from './real'
import { parityOf } from './whole'

/** Past this, the exponentials of a sum's terms could each overflow although their product does not. */
const MAX_SPLIT_COEFFICIENT = 2 ** 20

const TWO = Rational.of(2)

/** e^term, where that is a plain power: e^(2 ln 3) is 9. */
function expOfTerm(term: Term): Real | undefined {
  if (term.key === '') return fromAtom(E_ATOM, term.coefficient)
  const atom = soleAtom(term)
  if (atom?.kind === 'ln') return rationalPower(atom.argument, term.coefficient)
  if (atom?.kind === 'log1p' && term.coefficient.isOne) return add(ONE, atom.argument)
  return undefined
}

export function exp(x: Real): Real {
  if (x.length === 1 || x.every((term) => Math.abs(term.coefficient.toNumber()) < MAX_SPLIT_COEFFICIENT)) {
    const powers = x.map(expOfTerm)
    if (powers.every((power) => power !== undefined)) return powers.reduce(multiply, ONE)
  }
  return applied('exp', x)
}

/** ln 5 is written ln 10 − ln 2, so that logarithms to the bases 2 and 10 both divide by a single atom. */
function lnOfInteger(n: bigint): Real {
  const lnOf = (base: bigint): Real => (base === 5n ? subtract(lnOf(10n), lnOf(2n)) : applied('ln', fromInteger(base)))
  return factor(n).reduce((sum, { base, exponent }) => add(sum, scale(lnOf(base), Rational.of(exponent))), ZERO)
}

function lnOfAtom(atom: Atom): Real {
  if (atom.kind === 'e') return ONE
  if (atom.kind === 'exp') return atom.argument
  return atom.kind === 'base' ? lnOfPositive(atom.argument) : applied('ln', fromAtom(atom))
}

function lnOfPositive(x: Real): Real {
  const term = soleTerm(x)
  const canSplit = term?.factors.every(({ atom }) => isPositive(atom))
  if (!term || !canSplit || term.key === '') {
    const offset = subtract(x, ONE)
    if (offset.length === 0) return ZERO
    if (isTiny(offset)) return applied('log1p', offset)
  }
  if (!term || !canSplit) return applied('ln', x)
  const { numerator, denominator } = term.coefficient
  const ofCoefficient = subtract(lnOfInteger(numerator), lnOfInteger(denominator))
  return term.factors.reduce((sum, { atom, power }) => add(sum, scale(lnOfAtom(atom), power)), ofCoefficient)
}

export function ln(x: Real): Real {
  if (decideSign(x, 'the number in the logarithm is 0') <= 0) throw new CalcError('A logarithm needs a number above 0.')
  return lnOfPositive(x)
}

export function log(x: Real, base: Real): Real {
  if (decideSign(base, 'the base is 0') <= 0 || decideSign(subtract(base, ONE), 'the base is 1') === 0) {
    throw new CalcError('The base of a logarithm must be above 0, and not 1.')
  }
  return divide(ln(x), ln(base))
}

export function power(base: Real, exponent: Real): Real {
  const rational = asRational(exponent)
  if (rational) return rationalPower(base, rational)
  const sign = decideSign(base, 'the base is 0')
  if (sign > 0) return exp(multiply(exponent, lnOfPositive(base)))
  if (sign === 0) return rationalPower(ZERO, Rational.of(decideSign(exponent, 'the exponent is 0')))
  const parity = parityOf(exponent)
  if (parity === undefined) {
    throw new CalcError('A negative base needs an exponent that is whole, or a fraction with an odd denominator.')
  }
  const size = power(negate(base), exponent)
  return parity ? negate(size) : size
}

// The plain formulas would cancel nearly every digit of a tiny argument.
const expm1 = (x: Real): Real => (x.length > 0 && isTiny(x) ? applied('expm1', x) : subtract(exp(x), ONE))

/** Extends a function from x ≥ 0 to f(−x) = −f(x). The formula must hold next to 0 on both sides. */
const odd =
  (formula: (x: Real) => Real) =>
  (x: Real): Real =>
    signOf(x) === -1 ? negate(formula(negate(x))) : formula(x)

export const sinh = (x: Real): Real => scale(subtract(expm1(x), expm1(negate(x))), Rational.HALF)
export const cosh = (x: Real): Real => scale(add(exp(x), exp(negate(x))), Rational.HALF)

export const tanh = odd((x) => {
  if (isTiny(x)) return divide(sinh(x), cosh(x))
  const decay = exp(scale(x, TWO.negate()))
  return subtract(ONE, divide(scale(decay, TWO), add(ONE, decay)))
})

export const asinh = odd((x) => {
  const square = multiply(x, x)
  const hypotenuse = sqrt(add(ONE, square))
  if (x.length > 0 && isTiny(x)) return applied('log1p', add(x, divide(square, add(ONE, hypotenuse))))
  return lnOfPositive(add(x, hypotenuse))
})

export function acosh(x: Real): Real {
  const above = subtract(x, ONE)
  if (decideSign(above, 'the argument is 1') < 0) throw new CalcError('acosh needs a number of at least 1.')
  return lnOfPositive(add(x, sqrt(multiply(above, add(x, ONE)))))
}

export function atanh(x: Real): Real {
  const [above, below] = [add(ONE, x), subtract(ONE, x)]
  if (decideSign(above, 'the argument is −1') <= 0 || decideSign(below, 'the argument is 1') <= 0) {
    throw new CalcError('atanh needs a number between −1 and 1, and neither of those.')
  }
  return scale(subtract(lnOfPositive(above), lnOfPositive(below)), Rational.HALF)
}

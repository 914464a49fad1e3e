import { checkDeadline } from '../deadline'
import { CalcError } from '../errors'
import { bitLength, log2 } from '../number/integer'
import { Rational } from '../number/rational'
import {
  applied,
  asRational,
  atomOf,
  findAtom,
  fromAtom,
  fromRational,
  soleTerm,
  termOf,
  ZERO,
  type Atom,
  type Factor,
  type Real,
  type Term,
} from './real'

/** Powers and factorials are written out up to this length, about 315,000 digits. Longer ones stay symbols. */
export const MAX_EXACT_BITS = 2 ** 20
/** Lower for a fraction with two long halves, since reducing one takes quadratic time. */
const MAX_FRACTION_BITS = 2 ** 16
const MAX_COEFFICIENT_BITS = 4 * MAX_EXACT_BITS
const SLOW_TO_REDUCE_FROM_BITS = 350_000
const MAX_TERMS = 48

export function canWriteOut({ numerator, denominator }: Rational, exponent: Rational): boolean {
  const times = Math.abs(exponent.toNumber())
  const [top, bottom] = [log2(numerator), log2(denominator)]
  if (top === 0 && bottom === 0) return true
  return Math.max(top, bottom) * times <= MAX_EXACT_BITS && Math.min(top, bottom) * times <= MAX_FRACTION_BITS
}

const withCoefficient = ({ factors, key }: Term, coefficient: Rational): Term => ({ coefficient, factors, key })

export const negate = (x: Real): Real => x.map((term) => withCoefficient(term, term.coefficient.negate()))

/** Whether cancelling these would take seconds. Both are then longer than any result, so digits will do. */
function isSlowToReduce(a: bigint, b: bigint): boolean {
  const isLong = (n: bigint): boolean => Math.abs(Number(n)) === Infinity && bitLength(n) > SLOW_TO_REDUCE_FROM_BITS
  return isLong(a) && isLong(b) && a % b !== 0n && b % a !== 0n
}

function product(a: Rational, b: Rational): Rational {
  if (a.bits + b.bits > MAX_COEFFICIENT_BITS) {
    throw new CalcError('An exact number in this calculation has more than a million digits, which is too long.')
  }
  return a.multiply(b)
}

export function scale(x: Real, factor: Rational): Real {
  if (factor.isOne) return x
  return factor.sign ? x.map((term) => withCoefficient(term, product(term.coefficient, factor))) : ZERO
}

function collect(terms: readonly Term[]): Real {
  const byKey = new Map<string, Term>()
  for (const term of terms) {
    const like = byKey.get(term.key)
    byKey.set(term.key, like ? withCoefficient(term, like.coefficient.add(term.coefficient)) : term)
  }
  const sum = [...byKey.values()].filter((term) => term.coefficient.sign).sort((a, b) => (a.key < b.key ? -1 : 1))
  return sum.length > MAX_TERMS ? applied('group', sum) : sum
}

export function add(a: Real, b: Real): Real {
  const [rationalA, rationalB] = [asRational(a), asRational(b)]
  if (!rationalA || !rationalB) return collect([...a, ...b])
  if (isSlowToReduce(rationalA.denominator, rationalB.denominator)) return add(a, applied('group', b))
  return fromRational(rationalA.add(rationalB))
}

export const subtract = (a: Real, b: Real): Real => add(a, negate(b))

/** Whether the two have the same form. If not, they may still be the same number. */
export const isSame = (a: Real, b: Real): boolean => subtract(a, b).length === 0

/** Builds a term from sorted factors. Whole powers of bases are multiplied out: 2^(3/2) becomes 2 × 2^(1/2). */
export function settle(coefficient: Rational, factors: readonly Factor[]): Real {
  const kept: Factor[] = []
  const unwrapped: Real[] = []
  let total = coefficient
  for (const { atom, power } of factors) {
    const base = atom.kind === 'base' ? asRational(atom.argument) : undefined
    let rest = power
    if (base && canWriteOut(base, power)) {
      const whole = power.floor()
      total = product(total, base.power(whole))
      rest = power.subtract(Rational.of(whole))
    }
    if (atom.kind === 'base' && !base && rest.isOne) unwrapped.push(atom.argument)
    else if (rest.sign) kept.push({ atom, power: rest })
  }
  return unwrapped.reduce(multiply, [termOf(total, kept)])
}

function multiplyTerms(a: Term, b: Term): Real {
  const powers = new Map(a.factors.map(({ atom, power }) => [atom, power]))
  for (const { atom, power } of b.factors) powers.set(atom, powers.get(atom)?.add(power) ?? power)
  const factors = [...powers].map(([atom, power]) => ({ atom, power })).sort((x, y) => x.atom.id - y.atom.id)
  return settle(product(a.coefficient, b.coefficient), factors)
}

/** Splits off a positive rational, so that all multiples of one sum share a base. */
function withoutScale(x: Real): { size: Rational; shape: Real } {
  const size = x[0]!.coefficient.abs()
  return { size, shape: scale(x, size.invert()) }
}

/** A positive sum, as a rational times a base. */
export function asBase(sum: Real): { size: Rational; base: Atom } {
  const { size, shape } = withoutScale(sum)
  return { size, base: atomOf('base', shape) }
}

/** Rewrites a sum as the base that `other` holds a power of, if there is one, so that s × s^−1 cancels. */
function matchedTo(other: Real, sum: Real): Real {
  const factors = soleTerm(other)?.factors
  if (sum.length < 2 || !factors?.some(({ atom }) => atom.kind === 'base' && atom.argument.length > 1)) return sum
  const { size, shape } = withoutScale(sum)
  const [same, opposite] = [findAtom('base', shape), findAtom('base', negate(shape))]
  const match = factors.find(({ atom }) => atom === same || atom === opposite)
  return match ? scale(fromAtom(match.atom), match.atom === same ? size : size.negate()) : sum
}

export function multiply(a: Real, b: Real): Real {
  const [rationalA, rationalB] = [asRational(a), asRational(b)]
  if (rationalA && rationalB) {
    const isSlow =
      isSlowToReduce(rationalA.numerator, rationalB.denominator) ||
      isSlowToReduce(rationalB.numerator, rationalA.denominator)
    return isSlow ? scale(applied('group', b), rationalA) : fromRational(product(rationalA, rationalB))
  }
  if (rationalA) return scale(b, rationalA)
  if (rationalB) return scale(a, rationalB)
  checkDeadline()
  if (a.length * b.length > 2 * MAX_TERMS) return multiply(applied('group', a), applied('group', b))
  const [left, right] = [matchedTo(b, a), matchedTo(a, b)]
  return collect(left.flatMap((x) => right.flatMap((y) => multiplyTerms(x, y))))
}

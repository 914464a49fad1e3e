import { checkDeadline } from '../deadline'
import { bitLength } from '../number/integer'
import type { Rational } from '../number/rational'
import {
  add,
  divide,
  exact,
  fromRational,
  integerPower,
  magnitude,
  multiply,
  ONE,
  root,
  shifted,
  subtract,
  toNumber,
  TooWide,
  uncertainty,
  type Ball,
} from './ball'
import { e, pi } from './constants'
import { exp, ln } from './elementary'
import { sumTerms } from './series'

const GUARD_BITS = 32

const tangentNumbers = [1n]
let triangleEdge = [1n]

/** 1, 2, 16, 272, … for k = 1, 2, 3, 4, …: the Bernoulli numbers without their denominators. */
function tangentNumber(k: number): bigint {
  while (tangentNumbers.length < k) {
    checkDeadline()
    const row = tangentNumbers.length
    let last = 0n
    triangleEdge = [...triangleEdge, 0n].map((above, i) => {
      last = BigInt(row - i) * above + BigInt(row - i + 2) * last
      return last
    })
    tangentNumbers.push(last)
  }
  return tangentNumbers[k - 1]!
}

/** Σ B(2k) / (2k (2k − 1) x^(2k − 1)). For x > 0, stopping costs less than the first term left out. */
function stirlingCorrection(x: Ball, bits: number): Ball {
  let power = divide(ONE, x, bits)
  const inverseSquare = multiply(power, power, bits)
  let sum = exact(0n)
  for (let k = 1; ; k++) {
    const divisor = exact(((1n << BigInt(2 * k)) - 1n) * BigInt(k % 2 ? 2 * k - 1 : 1 - 2 * k), 2 * k)
    const term = divide(multiply(exact(tangentNumber(k)), power, bits), divisor, bits)
    if (magnitude(term) < -bits) return add(sum, { mid: 0n, radius: 1n, exponent: -bits }, bits)
    sum = add(sum, term, bits)
    power = multiply(power, inverseSquare, bits)
  }
}

/** Of a positive number. Γ(x) = Γ(x + n) / (x (x + 1) … (x + n − 1)) moves it to where Stirling's series is short. */
export function gamma(x: Ball, bits: number): Ball {
  if (x.mid <= x.radius || uncertainty(x) > magnitude(x) - 8) throw new TooWide()
  const working = bits + GUARD_BITS + Math.min(64, Math.max(0, magnitude(x)))
  const steps = (bits > 1000 ? working : working / 4) - toNumber(x)
  let [large, skipped] = [x, ONE]
  for (let i = 0; i < steps; i++) {
    skipped = multiply(skipped, large, working)
    large = add(large, ONE, working)
  }
  const leading = multiply(subtract(large, exact(1n, -1), working), ln(large, working), working)
  const logarithm = add(subtract(leading, large, working), stirlingCorrection(large, working), working)
  const rootOfTau = root(shifted(pi(working), 1), 2, working)
  return divide(multiply(exp(logarithm, working), rootOfTau, working), skipped, working)
}

/**
 * Of a short fraction between 0 and 1, where exact sums beat Stirling's series at many digits:
 * Γ(x) = N^x e^−N (Σ N^k / (x (x + 1) … (x + k)) + r), where 0 < r < 1/N, as the integral from N on is below N^(x−1) e^−N.
 * After 3N terms, each further term is under a third of the one before and they add up to less than 1/x.
 */
export function gammaOfFraction(x: Rational, bits: number): Ball {
  const { numerator, denominator } = x
  const working = bits + GUARD_BITS + bitLength(denominator)
  const cutOff = Math.ceil(working * Math.LN2)
  const n = BigInt(cutOff)
  const series = { top: () => n * denominator, bottom: (k: bigint) => numerator + k * denominator, weight: () => 1n }
  const { sum, bottoms } = sumTerms(series, 0, 3 * cutOff)
  const timesX = add(divide(exact(sum), exact(bottoms), working), { mid: 0n, radius: 2n, exponent: 0 }, working)
  const fraction = fromRational(x, working)
  const power =
    denominator <= 16n
      ? root(exact(n ** numerator), Number(denominator), working)
      : exp(multiply(fraction, ln(exact(n), working), working), working)
  const scale = multiply(power, integerPower(e(working), -n, working), working)
  return divide(multiply(scale, timesX, working), fraction, working)
}

import { checkDeadline } from '../deadline'
import { magnitude, TooWide, withExponent, type Ball } from './ball'

type Divisor = (k: bigint) => bigint

/**
 * 1 + Σ x^k / (step(1) × … × step(k) × weight(k)), for |x| < 1/4 and divisors of at least 1. It is summed from the last
 * term to the first, in blocks that share the powers of x, so that n terms need only 2√n long multiplications.
 *
 * In units of the last place: a power is off by less than 2, so a term adds less than 4 to the error, and the step to
 * the next block less than 4 more. Nothing enlarges an earlier error, and the terms left out come to less than 1. The
 * sum's slope is below 1 / (1 − 1/4)² < 2, which bounds what the radius of x adds.
 */
function powerSeries(x: Ball, bits: number, step: Divisor, weight: Divisor): Ball {
  const size = magnitude(x)
  if (size > -2) throw new TooWide()
  let terms = 0
  for (let termSize = 0; termSize > -bits - 2;) termSize += size - Math.log2(Number(step(BigInt(++terms))))

  const { mid, radius } = withExponent(x, -bits)
  const point = BigInt(bits)
  const block = Math.ceil(Math.sqrt(terms))
  const powers = [1n << point]
  while (powers.length <= block) {
    checkDeadline()
    powers.push((powers.at(-1)! * mid) >> point)
  }
  let sum = 0n
  for (let k = terms - 1; k >= 0; k--) {
    sum = sum / step(BigInt(k + 1)) + powers[k % block]! / weight(BigInt(k))
    if (k % block !== 0 || k === 0) continue
    checkDeadline()
    sum = (sum * powers[block]!) >> point
  }
  return { mid: sum, radius: BigInt(8 * terms + 1) + 2n * radius, exponent: -bits }
}

const one: Divisor = () => 1n

/** (e^x − 1) / x */
export const expSeries = (x: Ball, bits: number): Ball => powerSeries(x, bits, (k) => k + 1n, one)

/** ln(1 + u) / u, where x is −u. */
export const logSeries = (x: Ball, bits: number): Ball => powerSeries(x, bits, one, (k) => k + 1n)

/** sin(u) / u, where x is −u². */
export const sinSeries = (x: Ball, bits: number): Ball => powerSeries(x, bits, (k) => 2n * k * (2n * k + 1n), one)

/** atan(u) / u, where x is −u². */
export const atanSeries = (x: Ball, bits: number): Ball => powerSeries(x, bits, one, (k) => 2n * k + 1n)

/** A series whose k-th term is weight(k) × Π top(j) / bottom(j), over j from 1 to k. */
export interface RatioSeries {
  top: Divisor
  bottom: Divisor
  weight: Divisor
}

interface PartialSum {
  tops: bigint
  bottoms: bigint
  /** The sum, times `bottoms`. */
  sum: bigint
}

/** The terms from `first` up to but without `end`, exactly, by binary splitting. */
export function sumTerms(series: RatioSeries, first: number, end: number): PartialSum {
  if (end - first === 1) {
    const k = BigInt(first)
    const [tops, bottoms] = first === 0 ? [1n, 1n] : [series.top(k), series.bottom(k)]
    return { tops, bottoms, sum: tops * series.weight(k) }
  }
  const middle = (first + end) >> 1
  const [left, right] = [sumTerms(series, first, middle), sumTerms(series, middle, end)]
  checkDeadline()
  return {
    tops: left.tops * right.tops,
    bottoms: left.bottoms * right.bottoms,
    sum: left.sum * right.bottoms + left.tops * right.sum,
  }
}

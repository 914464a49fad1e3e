import { checkDeadline } from '../deadline'
import { magnitude, TooWide, withExponent, type Ball } from './ball'

type Divisor = (k: bigint) => bigint

/**
 * 1 + Σ x^k / (step(1) × … × step(k) × weight(k)), for |x| < 1/4 and divisors of at least 1.
 *
 * In units of the last place: a power inherits at most a quarter of the previous one's error and is cut twice, so it
 * is off by less than 3, and a term by less than 4. The sum stops at a power of at most 1, so less than 2 is left
 * out. The sum's slope is below 1 / (1 − 1/4)² < 2, which bounds what the radius of x adds.
 */
function powerSeries(x: Ball, bits: number, step: Divisor, weight: Divisor): Ball {
  if (magnitude(x) > -2) throw new TooWide()
  const { mid, radius } = withExponent(x, -bits)
  const point = BigInt(bits)
  let power = 1n << point
  let sum = power
  let k = 1n
  for (; power > 1n || power < -1n; k++) {
    checkDeadline()
    power = ((power * mid) >> point) / step(k)
    sum += power / weight(k)
  }
  return { mid: sum, radius: 4n * k + 2n + 2n * radius, exponent: -bits }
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

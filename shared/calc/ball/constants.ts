import { add, divide, exact, multiply, root, withExponent, type Ball } from './ball'
import { sumTerms, type RatioSeries } from './series'

/** Keeps the most precise value so far, and cuts it down for whoever needs less. */
function remembered(compute: (bits: number) => Ball): (bits: number) => Ball {
  let best: { bits: number; ball: Ball } | undefined
  return (bits) => {
    if (!best || best.bits < bits) best = { bits: bits + 64, ball: compute(bits + 80) }
    return withExponent(best.ball, -bits)
  }
}

/** The sum of a series, given that what follows the first `terms` terms is below 2^−bits. */
function sumOf(series: RatioSeries, terms: number, bits: number): Ball {
  const { sum, bottoms } = sumTerms(series, 0, terms)
  return add(divide(exact(sum), exact(bottoms), bits), { mid: 0n, radius: 1n, exponent: -bits }, bits)
}

/** The Chudnovsky series for 426880 √10005 / π. Its k-th term is below 2^(30 − 46k), and the signs alternate. */
const CHUDNOVSKY: RatioSeries = {
  top: (k) => -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n),
  bottom: (k) => k ** 3n * (640_320n ** 3n / 24n),
  weight: (k) => 13_591_409n + 545_140_134n * k,
}

export const pi = remembered((bits) => {
  const scale = multiply(exact(426_880n), root(exact(10_005n), 2, bits), bits)
  return divide(scale, sumOf(CHUDNOVSKY, Math.ceil(bits / 46) + 2, bits), bits)
})

export const e = remembered((bits) => {
  // What follows the first n terms of Σ 1/k! is below 2/n!.
  let terms = 1
  for (let factorialBits = 0; factorialBits < bits + 8;) factorialBits += Math.log2(++terms)
  return sumOf({ top: () => 1n, bottom: (k) => k, weight: () => 1n }, terms, bits)
})

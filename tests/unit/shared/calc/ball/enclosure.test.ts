import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as balls from '../../../../../shared/calc/ball/ball'
import { e, pi } from '../../../../../shared/calc/ball/constants'
import * as elementary from '../../../../../shared/calc/ball/elementary'
import { gamma, gammaOfFraction } from '../../../../../shared/calc/ball/gamma'
import * as series from '../../../../../shared/calc/ball/series'
import { Rational } from '../../../../../shared/calc/number/rational'

// mpmath checks the values. These check the error bounds, where they are tightest: with few bits and wide operands,
// the ball must hold what far more bits give at any point of the operand.
const FINE_BITS = 400
const RUNS = Number(process.env.BALL_RUNS ?? 300)

function holds(outer, inner) {
  const exponent = Math.min(outer.exponent, inner.exponent)
  const [a, b] = [outer, inner].map((x) => balls.withExponent(x, exponent))
  return a.mid - a.radius <= b.mid + b.radius && b.mid - b.radius <= a.mid + a.radius
}

const operand = (minExponent, maxExponent) =>
  fc
    .record({
      mid: fc.noBias(fc.bigInt({ min: -(2n ** 24n), max: 2n ** 24n })),
      radius: fc.constantFrom(0n, 1n, 3n, 1000n, 100_000n),
      exponent: fc.noBias(fc.integer({ min: minExponent, max: maxExponent })),
      side: fc.constantFrom(-1n, 0n, 1n),
    })
    .map(({ side, ...ball }) => ({ ball, point: balls.exact(ball.mid + side * ball.radius, ball.exponent) }))

const unary = (compute) => (x, _, bits) => compute(x, bits)

test.each([
  ['add', balls.add, -60, 10],
  ['multiply', balls.multiply, -60, 10],
  ['divide', balls.divide, -60, 10],
  ['square root', unary((x, bits) => balls.root(x, 2, bits)), -60, 60],
  ['fifth root', unary((x, bits) => balls.root(x, 5, bits)), -60, 60],
  ['power', unary((x, bits) => balls.integerPower(x, -7n, bits)), -40, 0],
  ...Object.keys(series)
    .filter((name) => name.endsWith('Series'))
    .map((name) => [name, unary(series[name]), -40, -26]),
  ...['exp', 'sin', 'cos'].map((name) => [name, unary(elementary[name]), -60, -15]),
  ...['ln', 'atan'].map((name) => [name, unary(elementary[name]), -50, 5]),
  ['gamma', unary(gamma), -30, -14],
])('%s holds the true value', (_, compute, minExponent, maxExponent) => {
  let checked = 0
  const x = operand(minExponent, maxExponent)
  const property = fc.property(x, x, fc.integer({ min: 8, max: 70 }), (a, b, bits) => {
    let coarse
    try {
      coarse = compute(a.ball, b.ball, bits)
    } catch (error) {
      if (error instanceof balls.TooWide) return true
      throw error
    }
    checked++
    return holds(coarse, compute(a.point, b.point, FINE_BITS))
  })
  fc.assert(property, { seed: 1, numRuns: RUNS })
  expect(checked).toBeGreaterThan(RUNS / 4)
})

test('independent methods agree to 3,000 bits', () => {
  const bits = 3000
  const pairs = [
    [pi(bits), balls.shifted(elementary.atan(balls.ONE, bits), 2)],
    [e(bits), elementary.exp(balls.ONE, bits)],
    [balls.ONE, elementary.ln(e(bits), bits)],
    ...[Rational.of(1, 3), Rational.of(97, 101)].map((x) => [
      gammaOfFraction(x, bits),
      gamma(balls.fromRational(x, bits), bits),
    ]),
  ]
  for (const [a, b] of pairs) {
    expect(holds(a, b)).toBe(true)
    expect(Math.max(balls.uncertainty(a), balls.uncertainty(b))).toBeLessThan(-bits + 40)
  }
})

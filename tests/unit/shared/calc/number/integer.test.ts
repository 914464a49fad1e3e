import fc from 'fast-check'
import { expect, test } from 'vitest'
import { factor } from '../../../../../shared/calc/number/factor'
import { bitLength, gcd, integerRoot } from '../../../../../shared/calc/number/integer'
import { Rational } from '../../../../../shared/calc/number/rational'

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 })
const natural = fc.integer({ min: 1, max: 3000 }).chain((bits) => fc.bigInt({ min: 1n, max: 1n << BigInt(bits) }))
const euclid = (a, b) => {
  while (b) [a, b] = [b, a % b]
  return a < 0n ? -a : a
}

test('bitLength is right on both sides of every power of two', () => {
  for (let bits = 1; bits < 1100; bits++) {
    const power = 1n << BigInt(bits)
    expect([power - 1n, power, -power - 1n].map(bitLength)).toEqual([bits, bits + 1, bits + 1])
  }
})

test("gcd agrees with Euclid's algorithm", () => {
  check(natural, natural, natural, (a, b, common) => gcd(a * common, -b * common) === euclid(a * common, b * common))
})

test('integerRoot is the floor of the root, also next to a perfect power', () => {
  check(natural, fc.integer({ min: 2, max: 9 }), (root, degree) => {
    const power = root ** BigInt(degree)
    expect([integerRoot(power - 1n, degree), integerRoot(power, degree)]).toEqual([root - 1n, root])
  })
})

test('the factors multiply back to the number', () => {
  check(fc.bigInt({ min: 1n, max: 10n ** 12n }), fc.bigInt({ min: 1n, max: 7n }), (n, power) => {
    const product = factor(n ** power).reduce((total, { base, exponent }) => total * base ** BigInt(exponent), 1n)
    return product === n ** power
  })
})

test('sums and products of fractions are in lowest terms', () => {
  const [top, bottom] = [fc.bigInt({ min: -60n, max: 60n }), fc.bigInt({ min: 1n, max: 60n })]
  const reduced = (n, d) => ({ numerator: n / euclid(n, d), denominator: d / euclid(n, d) })
  check(top, bottom, top, bottom, (a, b, c, d) => {
    expect(Rational.of(a, b).add(Rational.of(c, d))).toMatchObject(reduced(a * d + c * b, b * d))
    expect(Rational.of(a, b).multiply(Rational.of(c, d))).toMatchObject(reduced(a * c, b * d))
  })
})

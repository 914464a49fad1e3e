import { describe, expect, test } from 'vitest'
import { calculationOf, resultOf, shown } from '../session'

// Roundings are from mpmath; the rest is arithmetic or a known identity.
const gives = (rows, options) => test.each(rows)('%s is %s', (line, text) => expect(shown(line, options)).toBe(text))
const refuses = (rows) =>
  test.each(rows)('%s is refused', (line, cause) => expect(shown(line)).toMatch(new RegExp(`^error: .*${cause}`)))

describe('identities come out exact', () => {
  // prettier-ignore
  gives([
    ['sin(10^100 pi)', '0'], ['cos(pi/3)', '0.5'], ['cbrt(2)^3', '2'], ['√6/(√2 √3)', '1'], ['sqrt(1009^2 * 4)', '2018'],
    ['((1+√5)^50 - (1-√5)^50) / (2^50 √5)', '12586269025'], ['1/(√2 - 1) - √2', '1'], ['sqrt(1 + pi)^2 - pi', '1'],
    ['log(2) + log(5)', '1'], ['log(125, 5)', '3'], ['log(8, 4)', '1.5'], ['log(1000003^5, 1000003)', '5'],
    ['10^log(7)', '7'], ['2^log2(7)', '7'], ['ln(exp(pi))/pi', '1'], ['exp(ln(1 + 1e-40)) - 1', '1e-40'],
    ['sin(asin(0.3))', '0.3'], ['cos(acos(0.3))', '0.3'], ['tan(atan(3))', '3'], ['4 atan(1)/pi', '1'], ['sin(-1) + sin(1)', '0'],
    ['sinh(asinh(2))', '2'], ['cosh(ln(2))', '1.25'], ['tanh(0) + asinh(0) + acosh(1) + atanh(0)', '0'],
    ['gamma(1/2)^2/pi', '1'], ['gamma(4/3)/gamma(1/3) * 3', '1'], ['(-8)^(1/3)', '-2'], ['(-8)^(2/3)', '4'], ['root(-32, 5)', '-2'],
    ['max(pi, e) - pi', '0'], ['0^pi', '0'], ['atan2(0, -1)/pi', '1'], ['atan2(-1, -1)/pi', '-0.75'],
  ])
  // prettier-ignore
  gives([['asin(sin(10))', '10'], ['atan(tan(33))', '33'], ['acos(cos(100))', '100'], ['cos(89) - sin(1)', '0'], ['atan2(1, 1)', '45'], ['sin(pi/6 rad)', '0.5']], { angle: 'deg' })
  gives(
    [
      ['sin(100)', '1'],
      ['acos(0)', '100'],
      ['sin(30°)', '0.5'],
    ],
    { angle: 'grad' },
  )
})

describe('whole numbers', () => {
  // prettier-ignore
  gives([
    ['floor(-2.5)', '-3'], ['ceil(-2.5)', '-2'], ['trunc(-2.7)', '-2'], ['round(-0.5)', '-1'], ['round(2.675, 2)', '2.68'], ['round(1250, -2)', '1300'],
    ['floor(exp(pi sqrt(163)))', '262537412640768743'], ['floor(-exp(-1e30))', '-1'], ['7 mod -3', '-2'], ['-7 mod 3', '2'], ['3pi mod pi', '0'],
    ['gcd(-12, 18)', '6'], ['gcd(0, 0)', '0'], ['lcm(4, 6, 10)', '60'], ['lcm(0, 5)', '0'], ['ncr(49, 6)', '13983816'], ['ncr(3, 5)', '0'],
    ['ncr(10^20, 10^20 - 1)', '100000000000000000000'], ['npr(10, 3)', '720'], ['0!', '1'], ['sign(exp(-1e30))', '1'],
  ])
})

describe('huge and tiny', () => {
  // prettier-ignore
  gives([
    ['9^9^9', '≈ 4.28124773175747e369693099'], ['100000!', '≈ 2.82422940796035e456573'], ['ln((10^9)!)', '≈ 19723265848.2270'],
    ['(1 + 1/10^40)^(10^40)', '≈ 2.71828182845905'], ['0.5^(10^6)', '≈ 1.01003405919803e-301030'], ['1 - tanh(2000)', '≈ 1.32770742093113e-1737'],
    ['exp(1e-5000) - 1', '≈ 1.00000000000000e-5000'], ['1 - cos(1e-2000)', '≈ 5.00000000000000e-4001'], ['tanh(1e30)', '≈ 1.00000000000000'],
    ['7^300000/5^400000', '≈ 2.57199351677497e-26059'],
    ['sin(1e10000)', '≈ -0.520793745615755'], ['2^(10^18) mod 1000000007', '719476260'], ['2^(10^7)/2^(10^7 - 1)', '2'], ['(-1)^(9^9^9)', '-1'],
  ])
})

describe('what has no value', () => {
  // prettier-ignore
  refuses([
    ['1/(pi - pi)', 'divide by 0'], ['0^-1', 'divide by 0'], ['5 mod 0', 'divide by 0'], ['(-8)^0.5', 'even root'], ['(-2)^pi', 'negative base'],
    ['ln(0)', 'above 0'], ['log(5, 1)', 'base'], ['tan(3pi/2)', 'no value'], ['asin(1 + 1e-100)', '−1 to 1'], ['acosh(0.99)', 'at least 1'],
    ['atanh(1)', 'between'], ['atan2(0, 0)', 'both'], ['gamma(0)', 'no value'], ['(-3)!', 'no factorial'], ['root(8, 0)', '0th'],
    ['gcd(1.5, 3)', 'whole numbers'], ['ncr(-1, 2)', 'at least 0'], ['pi & 1', 'whole numbers'], ['1 << -1', 'negative'],
    ['9^9^9^9', 'too large'], ['(10^9)!', 'too large'], ['exp(-1e30)', 'too small'], ['sin(1e1000000)', 'too large'], ['floor(pi^(10^7))', 'too many digits'],
  ])
})

describe('what cannot be decided is said so', () => {
  const one = '(sin(1)^2 + cos(1)^2)'

  test('a value that may be 0', () => {
    const { result, notes } = calculationOf(`${one} - 1`)
    expect(result).toMatchObject({ value: '0', exact: false, undecided: 'zero' })
    expect(notes.join()).toContain('0 to 1,000 places')
  })

  test('a value that is not quite 0 gets its digits', () => {
    expect(shown(`${one} - 1 + 1e-1500`)).toBe('≈ 1.00000000000000e-1500')
  })

  test('a value on a rounding edge gets one more digit', () => {
    expect(resultOf(`${one}/4`, { digits: 1 })).toMatchObject({ value: '0.25', exact: false, undecided: 'rounding' })
    expect(shown(`${one}/4 - 1e-900`, { digits: 1 })).toBe('≈ 0.2')
    expect(shown(`${one}/4 + 1e-900`, { digits: 1 })).toBe('≈ 0.3')
  })

  refuses(
    [`floor${one}`, `1/(${one} - 1)`, `sqrt(${one} - 1)`, `round(${one}/2)`].map((line) => [line, 'Cannot decide']),
  )
  gives([
    [`max(${one}, 1)`, '≈ 1.00000000000000'],
    [`round${one}`, '1'],
    [`(${one} - 1)^6 + 2`, '≈ 2.00000000000000'],
  ])
})

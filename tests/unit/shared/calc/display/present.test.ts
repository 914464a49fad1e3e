import fc from 'fast-check'
import { expect, test } from 'vitest'
import { calculationOf, resultOf, shown } from '../session'

// prettier-ignore
test.each([
  ['0.125', 2, '≈ 0.13'], ['-0.125', 2, '≈ -0.13'], ['0.125', 3, '0.125'], ['0.9996', 3, '≈ 1.00'], ['999.6', 3, '≈ 1.00e3'], ['12345.6', 3, '≈ 1.23e4'],
  ['7342 + 21', 2, '7363'], ['10^39', 15, `1${'0'.repeat(39)}`], ['10^100', 15, '1e100'], ['1e-7', 15, '0.0000001'], ['1.5e-8', 15, '1.5e-8'], ['-0', 15, '0'],
  ['1 + 1e-20', 15, '≈ 1.00000000000000'], ['1e20/3', 15, '≈ 3.33333333333333e19'], ['-255 to hex', 15, '-0xff'], ['8 in octal', 15, '0o10'], ['1/3 + 1/4 to fraction', 15, '7/12'],
])('%s at %i digits is %s', (line, digits, text) => expect(shown(line, { digits })).toBe(text))

test("rounds as JavaScript's toExponential does, which is exact for binary fractions", () => {
  const parts = [
    fc.integer({ min: -(2 ** 30), max: 2 ** 30 }),
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 14 }),
  ]
  const property = fc.property(...parts, (half, shift, digits) => {
    const value = (2 * half + 1) / 2 ** shift
    const result = resultOf(`${2 * half + 1} / 2^${shift}`, { digits })
    expect(Number(result.value)).toBe(Number(value.toExponential(digits - 1)))
    expect(result.exact).toBe(value.toExponential(60).replace(/\D|0*e.*/g, '').length <= digits)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('an integer is whole up to 100,000 digits, and rounded beyond', () => {
  expect(resultOf('10^100000 - 1')).toMatchObject({ value: '9'.repeat(100_000), exact: true })
  expect(shown('10^100000 + 1')).toBe('≈ 1.00000000000000e100000')
})

test('the 762nd decimal place of pi starts six nines, which rounding carries through', () => {
  expect(resultOf('pi', { digits: 770 }).value).toMatch(/072113499999984$/)
  expect(resultOf('pi', { digits: 767 }).value).toMatch(/072113500000$/)
})

// prettier-ignore
test.each([
  ['1/3', '1/3'], ['0.375', '3/8'], ['sqrt(18)', '3√2'], ['atan(1)', 'π/4'], ['1/tau', '1/(2π)'], ['tan(15°)', '2 − √3'], ['cbrt(16)', '2∛2'], ['gamma(-1/2)', '−2√π'], ['exp(2) * 2', '2e²'],
])('the exact form of %s is %s, and can be typed back in', (line, text) => {
  expect(resultOf(line).forms).toEqual([{ label: '=', text }])
  expect(shown(`(${line}) - (${text})`)).toBe('0')
})

test("programmers' input gets the other bases, and other input does not", () => {
  const forms = (line) => resultOf(line).forms.map(({ label, text }) => `${label} ${text}`)
  expect(forms('0xff & 0xf0')).toEqual(['hex 0xf0', 'oct 0o360', 'bin 0b1111_0000'])
  expect(forms('~15')).toContain('32-bit 0xfffffff0')
  expect(['240', '0.3', 'sin(1)'].flatMap(forms)).toEqual([])
})

test('what is shown is grouped and what is copied is not, under either mark', () => {
  expect(resultOf('1234567.5 m')).toMatchObject({ grouped: '1,234,567.5', plain: '1234567.5 m' })
  const { result, kept } = calculationOf('1234567,5', { decimalMark: 'comma' })
  expect(result).toMatchObject({ value: '1234567.5', grouped: '1.234.567,5', plain: '1234567,5' })
  expect(kept.entry.result).toBe('1,234,567.5')
})

test('a long result is kept in the history as a marked rounding', () => {
  expect(calculationOf('1000!').kept.entry.result).toBe('≈ 4.02387260077094e2567')
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { calculationOf, resultOf, scopeAfter, shown } from '../session'

const gives = (rows, options) => test.each(rows)('%s is %s', (line, text) => expect(shown(line, options)).toBe(text))

describe('operators', () => {
  // prettier-ignore
  gives([
    ['2**-1', '0.5'], ['-3²', '-9'], ['2⁻²', '0.25'], ['2^3!', '64'], ['--2', '2'], ['8/4/2', '1'], ['[2 + {3}] * 2', '10'], ['(1 + 2)3', '9'],
    ['2√9', '6'], ['√4^3', '8'], ['sqrt 16 + 9', '13'], ['1920x1080', '2073600'], ['3 x 4', '12'], ['10 MOD 4', '2'], ['mod(7, 4)', '3'], ['9 mod (4)', '1'],
    ['1 | 2 xor 3 & 6', '1'], ['1 << 2 + 1', '8'], ['-9 >> 1', '-5'], ['5 >> 10^30', '0'], ['~(2^70) & 0xf', '15'], ['0o17 + 0B11 + 0XF_F', '273'],
    ['50%', '0.5'], ['200 + 10% + 10%', '242'], ['10% + 5%', '0.15'], ['200 + 10% of 50', '205'], ['200 * 10%', '20'], ['200 + (10%)', '220'],
    ['200 + 10% - 5', '215'], ['7 % -3', '-2'], ['7 % (4)', '3'], ['80 kg - 25%', '60 kg'],
  ])
})

describe('numbers as people paste them', () => {
  // prettier-ignore
  gives([
    ['1\u2009234\u202f567.5', '1234567.5'], ['1\u00a0000', '1000'], ["1'000", '1000'], ['12,34,567', '1234567'], ['=1+2', '3'], ['.5', '0.5'], ['5.', '5'], ['1.5E+3', '1500'], ['1e−3', '0.001'],
    ['-€5 + 3 €', '-2'], ['£1,000 × 2', '2000'], ['（１．５）×２＝', '3'], ['٤٢', '42'], ['1½ + ¼', '1.75'], ['\u200e5 – 3\u202c', '2'], ['max((1,234), 5)', '1234'], ['0oz to g', '0 g'],
  ])
  gives(
    [
      ['1,5 + 1', '2,5'],
      ['1.234,5', '1234,5'],
      ['1\u202f234,5', '1234,5'],
      ['max(1,5; 1,25)', '1,5'],
      [',5', '0,5'],
    ],
    { decimalMark: 'comma' },
  )

  test.each([
    ['1,5', 'point', "Write '1.5'"],
    ['0,123', 'point', "Write '0.123'"],
    ['1234,567', 'point', "Write '1234.567'"],
    ['1.234,56', 'point', "Write '1234.56'"],
    ['1.234.567', 'point', 'more than one decimal mark'],
    ['1\u200923', 'point', 'groups of three'],
    ['sqrt(1,5)', 'point', 'separates arguments'],
    ['1.5', 'comma', "Write '1,5'"],
    ['max(1, 5)', 'comma', "separated by ';'"],
  ])('%s under a decimal %s names the cause', (line, decimalMark, cause) => {
    expect(resultOf(line, { decimalMark }).message).toContain(cause)
  })

  test('a comma in a call that looks like grouping gets a note', () => {
    expect(calculationOf('max(1,000, 2)').notes.join()).toContain('separates arguments')
  })
})

describe('errors', () => {
  test.each([
    ['1 + sqr(4)', 'sqr', "Unknown name 'sqr'. Did you mean 'sqrt'?"],
    ['5 km to mlies + 1', 'mlies', "Did you mean 'miles'?"],
    ['5 mw + 1', 'mw', "Did you mean 'MW'?"],
    ['g(2) + 1', 'g', "Unknown name 'g'"],
    ['2 + * 3', '*', 'Expected a number'],
    ['1 + 2 3', '2 3', 'side by side'],
    ['1/2 1/4 + 1', '2 1', 'side by side'],
    ['(1))', ')', 'closes no bracket'],
    ['5 + 1/(2 - 2)', '(2 - 2)', 'divide by 0'],
    ['１ + sqrt(-1)', 'sqrt(-1)', 'negative'],
    ['sin(1, 2)', 'sin(1, 2)', 'takes 1 argument'],
    ['1 + 😀', '😀', 'no meaning'],
    ['0b102', '0b102', '0 and 1'],
    ['pi = 3', 'pi', 'built in'],
    ['__proto__ + 1', '__proto__', 'Unknown name'],
  ])('%s points at %s', (line, culprit, cause) => {
    const { start, end, message, isUnfinished } = resultOf(line)
    expect([line.slice(start, end), isUnfinished]).toEqual([culprit, false])
    expect(message).toContain(cause)
  })

  // prettier-ignore
  test.each([
    '1,234.5 * sqrt(2) + atan2(1, 2)', 'price = 0xff << 2', 'hyp(a, b) = sqrt(a^2 + b^2)', '5 ft 3 in + 2 m to cm', '100 km/h in mph', '1e-3 + .5', '15% of $80', '255 to hex', 'plot x^2 from -1 to 1',
    '2024-01-01T00:00:00Z to unix', '1:30:00 + 2:45:00', '0x1.8p1', 'pi to 3 sf', 'speed of light to km/s', '100 s to h min s', 'days until 2027-01-01', 'sum(k=1, 10, k^2)', 'Math.sqrt(2);',
  ])('%s is never wrong while it is being typed', (line) => {
    const prefixes = Array.from(line, (_, length) => line.slice(0, length + 1))
    expect(prefixes.filter((prefix) => resultOf(prefix).isUnfinished === false)).toEqual([])
  })
})

describe('limits', () => {
  test.each([
    ['brackets', '('.repeat(10_000) + '1', '500 levels'],
    ['signs', '-'.repeat(10_000) + '1', '500 levels'],
    ['powers', '1^'.repeat(10_000) + '1', '500 levels'],
    ['factorials', '1' + '!'.repeat(10_000), '500 levels'],
    ['conversions', '1 m' + ' to m'.repeat(10_000), '500 levels'],
    ['characters', '1'.repeat(100_001), '100,000 characters'],
  ])('too many %s name the limit', (_, line, limit) => expect(resultOf(line).message).toContain(limit))

  test('everything up to the limits works', () => {
    expect(shown('1 + 0 * abs('.repeat(500) + '1')).toBe('1')
    expect(shown('1+'.repeat(49_999) + '1')).toBe('50000')
  })
})

describe('the reading', () => {
  test.each([
    ['6/2(1+2)', '(6 ÷ 2) × (1 + 2)'],
    ['1/2pi', '(1 ÷ 2) × pi'],
    ['1 / 2 h', '1 ÷ (2 h)'],
    ['1 / 2 in to mm', '(1 ÷ 2) in to mm'],
    ['sin 2pi', 'sin(2) × pi'],
    ['2*(3+4', '2 × (3 + 4)'],
    ['1 + 2*3', undefined],
  ])('of %s is %s', (line, reading) => expect(calculationOf(line).reading).toBe(reading))

  test('means what the line means, as does the line under the other decimal mark', () => {
    const piece = fc.constantFrom(...'2|3.5|1,000|pi|(|)|+|-|*|/|^2|%|!|√|max(|, | mod | m|&|<<'.split('|'))
    let checked = 0
    const property = fc.property(fc.array(piece, { minLength: 2, maxLength: 7 }), (pieces) => {
      const { result, reading, kept } = calculationOf(pieces.join(''))
      if (result.kind !== 'value') return
      checked++
      if (reading) expect(resultOf(reading).value, reading).toBe(result.value)
      expect(resultOf(kept.entry.line.comma, { decimalMark: 'comma' }).value).toBe(result.value)
    })
    fc.assert(property, { seed: 1, numRuns: 4000 })
    expect(checked).toBeGreaterThan(100)
  })
})

test('highlights tell the names apart', () => {
  const line = 'x = min(rate, pi) * 5 min to s'
  const { highlights } = calculationOf(line, { scope: scopeAfter(['rate = 2']) })
  expect(highlights.map(({ role, start, end }) => `${line.slice(start, end)}:${role}`).join(' ')).toBe(
    'x:variable min:function rate:variable pi:constant min:unit to:keyword s:unit',
  )
})

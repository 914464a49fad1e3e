import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { historySchema } from '../../../../shared/calc/protocol'
import { FAMILIES } from './mpmath/expressions'
import { calculationOf, resultOf, scopeAfter, shown } from './session'

afterEach(() => vi.restoreAllMocks())

describe('names', () => {
  test.each([
    [['1/3', 'ans * 3'], '1'],
    [['x = √2', 'X²'], '2'],
    [['5', '* 2', '+ 1', '^2', 'mod 100', 'to hex'], '0x15'],
    [['5', '-2'], '-2'],
    [['+2'], '2'],
    [['1 mi', 'in km'], '1.609344 km'],
    [['30 °C - 20 °C', 'to °F'], '18 °F'],
    [['x = 2', 'y = x + 1', 'x = 10', 'y'], '3'],
    [['a = 2', 'f(x) = a x', 'a = 3', 'f(5)'], '15'],
    [['x = 7', 'f(x) = x^2', 'g(x, y) = f(x) y', 'g(2, 3) + x'], '19'],
    [['g(x) = 2x', 'g(5 g)'], '10 g'],
    [['sum = 4', 'sum(sum, 1)'], '5'],
    [['größe = 2', '価格 = 3', 'GRÖßE * 価格'], '6'],
    [['m = 5', '2m'], '10'],
    [['m = 5', 'h = 2', '36 km/hr in m/h'], '36000 m/h'],
    [['b = 2', '5 B to bit'], '40 bit'],
    [['f(x) = x * 2 m', 'm = 100', 'f(3)'], '6 m'],
  ])('%j gives %s', (lines, text) => expect(shown(lines)).toBe(text))

  test.each([
    [['* 2'], 'no earlier result'],
    [['f(x) = 1/x', 'f(0)'], "In 'f': Cannot divide by 0."],
    [['f(x) = x', 'g(x) = f(x)', 'f(x) = g(x)', 'f(1)'], 'calls itself'],
    [['f(x) = x', 'f(1, 2)'], 'takes 1 argument'],
    [['1', 'f(x) = x + ans'], 'Give its value a name'],
    [['f(x, x) = 1'], 'same name'],
    [['sin(x) = 1'], 'built in'],
  ])('%j is refused', (lines, cause) => expect(shown(lines)).toContain(cause))

  test('a variable that hides a unit says so', () => {
    expect(calculationOf('100 km/h', { scope: scopeAfter(['h = 4']) }).notes.join()).toContain('your variable')
  })

  test('a function whose variable was forgotten does not fall back on a unit', () => {
    const scope = scopeAfter(['m = 5', 'f(x) = x + 2m']).filter(({ name }) => name !== 'm')
    expect(shown('f(1 km)', { scope })).toContain("'m' is no longer")
  })

  test('memory adds and subtracts exactly', () => {
    const scope = scopeAfter(['1/6'], { memory: 'subtract', scope: scopeAfter(['1/3', '1/3'], { memory: 'add' }) })
    expect([shown('mem', { scope }), shown('mem')]).toEqual(['0.5', '0'])
  })
})

describe('stored values', () => {
  test('keep their meaning when the angle mode and the decimal mark change', () => {
    const scope = scopeAfter(['a = sin(30)', 'f(x) = max(sin(x), 0.25) * 1,000.5'], { angle: 'deg' })
    const { result, notes } = calculationOf('f(30) + a', { scope, angle: 'rad', decimalMark: 'comma' })
    expect(result.plain).toBe('500,75')
    expect(notes.join()).toContain('works in degrees')
  })

  test('are the very number that was worked out', () => {
    for (const { line } of Object.values(FAMILIES).flatMap((family) => fc.sample(family, { seed: 2, numRuns: 40 }))) {
      const { result, kept } = calculationOf(line, { digits: 5 })
      if (result.kind !== 'value') continue
      const scope = JSON.parse(JSON.stringify(kept.scope))
      expect(resultOf('ans', { scope, digits: 60 }).value, line).toBe(resultOf(line, { digits: 60 }).value)
    }
  })

  test('grow with the steps taken, not with how often each is used', () => {
    const scope = scopeAfter(['1', ...Array(30).fill('sin(ans) + cos(ans)')])
    expect(scope[0].steps.length).toBeLessThan(200)
  })

  test('that are damaged spoil only the lines that use them', () => {
    const scope = [{ ...scopeAfter(['x = 1'])[1], steps: [['zeta', 7]] }]
    expect([shown('1 + 1', { scope }), shown('x', { scope })]).toEqual(['2', expect.stringContaining('cannot be read')])
  })

  test('of the first format version can still be read', () => {
    const { scope } = v.parse(
      historySchema,
      JSON.parse(readFileSync(join(__dirname, '../../electron/main/storage/fixtures/version-1/history.json'), 'utf8')),
    )
    const expected = {
      'third * 3': '1',
      'root2² + big - 2^80': '2',
      'wave - sin(1) + pi': '0',
      'speed * 2 h': '100 km',
      'half(90)': '0.5',
    }
    for (const [line, text] of Object.entries(expected)) expect(shown(line, { scope })).toBe(text)
  })
})

test('a calculation that passes the time limit is stopped, and the next one works', () => {
  let now = 0
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 10))
  expect(resultOf('gamma(pi)', { digits: 100_000 }).message).toContain('limit of 5 seconds')
  vi.restoreAllMocks()
  expect(shown('gamma(pi)')).toBe('≈ 2.28803779534003')
})

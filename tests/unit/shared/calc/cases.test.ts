import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { calculationOf, scopeAfter } from './session'

// The answers were computed with Python and mpmath, to 60 digits where they do not end.
const cases = ['cases', 'lines'].flatMap((name) =>
  readFileSync(join(__dirname, `fixtures/${name}.jsonl`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
)

vi.stubEnv('TZ', 'UTC')

/** As "digits e exponent", rounded half up to `length` digits, without trailing zeros. */
function canonical(decimal, length) {
  const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/.exec(decimal)
  const digits = (whole + fraction).replace(/^0+/, '')
  if (digits === '') return '0'
  const rounded = String((BigInt(digits.padEnd(length + 1, '0').slice(0, length + 1)) + 5n) / 10n)
  return `${sign}${rounded.replace(/0+$/, '')}e${Number(exponent) + digits.length - fraction.length + rounded.length - length}`
}

test.each(cases)('$id: $input', ({ input, setup = [], angle = 'rad', expect: truth, unit, error, shows, orSays }) => {
  const { result, notes } = calculationOf(input, { angle, digits: 30, scope: scopeAfter(setup) })
  // A doubtful line must say how it was read.
  if (orSays && notes.length > 0) return
  if (shows) return expect(shows.filter((piece) => !result.plain?.includes(piece))).toEqual([])
  expect(result.kind).toBe(error ? 'error' : 'value')
  if (error) return
  expect(canonical(result.value, 60)).toBe(canonical(truth, result.exact ? 60 : 30))
  expect(result.unit).toBe(unit)
})

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { resultOf } from './session'

// The answers were computed with Python and mpmath, to 60 digits where they do not end.
const cases = readFileSync(join(__dirname, 'fixtures/cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

/** As "digits e exponent", rounded half up to `length` digits, without trailing zeros. */
function canonical(decimal, length) {
  const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/.exec(decimal)
  const digits = (whole + fraction).replace(/^0+/, '')
  if (digits === '') return '0'
  const rounded = String((BigInt(digits.padEnd(length + 1, '0').slice(0, length + 1)) + 5n) / 10n)
  return `${sign}${rounded.replace(/0+$/, '')}e${Number(exponent) + digits.length - fraction.length + rounded.length - length}`
}

test.each(cases)('$id: $input', ({ input, angle = 'rad', expect: truth, unit, error }) => {
  const result = resultOf(input, { angle, digits: 30 })
  expect(result.kind).toBe(error ? 'error' : 'value')
  if (error) return
  expect(canonical(result.value, 60)).toBe(canonical(truth, result.exact ? 60 : 30))
  expect(result.unit).toBe(unit)
})

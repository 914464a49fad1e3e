import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { OutOfTime } from '../../../../shared/calc/deadline'
import { FUNCTIONS } from '../../../../shared/calc/functions'
import { callOf, FAMILIES } from './mpmath/expressions'
import { askPython, resultOf } from './session'

// For a longer run: MPMATH_SEED=7 MPMATH_CASES=2000 npx vitest run mpmath
const SEED = Number(process.env.MPMATH_SEED ?? 1)
const CASES = Number(process.env.MPMATH_CASES ?? 40)

/** In each family, at least this share must be judged right. The rest is beyond mpmath. */
const FLOOR = 0.9

const judge = (cases) => askPython(join(__dirname, 'mpmath/judge.py'), cases)

describe.each([
  [15, 'rad'],
  [30, 'rad'],
  [200, 'rad'],
  [30, 'deg'],
  [15, 'grad'],
])('against mpmath at %i digits in %s', (digits, angle) => {
  test('no digit is wrong', { timeout: 0 }, () => {
    const cases = Object.entries(FAMILIES).flatMap(([family, arbitrary]) =>
      fc.sample(arbitrary, { seed: SEED * 1000 + digits + angle.length, numRuns: CASES }).map((expression) => {
        return { ...expression, family, digits, angle, answer: resultOf(expression.line, { digits, angle }) }
      }),
    )
    const verdicts = judge(cases)
    const faults = cases.flatMap(({ line, answer }, i) =>
      ['right', 'unsure'].includes(verdicts[i])
        ? []
        : `${line} gave ${answer.value?.slice(0, 40)}: ${verdicts[i].slice(0, 120)}`,
    )
    expect(faults).toEqual([])
    for (const family of Object.keys(FAMILIES)) {
      const right = cases.filter((sample, i) => sample.family === family && verdicts[i] === 'right')
      expect(right.length, family).toBeGreaterThanOrEqual(CASES * FLOOR)
    }
  })
})

test.each(['rad', 'deg', 'grad'])('every function agrees with mpmath in %s', { timeout: 0 }, (angle) => {
  const cases = FUNCTIONS.flatMap(({ name }) =>
    fc.sample(callOf(name), { seed: SEED + angle.charCodeAt(0), numRuns: CASES / 5 }).map((expression) => {
      return { ...expression, name, digits: 30, angle, answer: resultOf(expression.line, { digits: 30, angle }) }
    }),
  )
  const verdicts = judge(cases)
  expect(
    cases.flatMap(({ line }, i) => (['right', 'unsure'].includes(verdicts[i]) ? [] : `${line}: ${verdicts[i]}`)),
  ).toEqual([])
  const withValues = new Set(
    cases.filter(({ answer }, i) => verdicts[i] === 'right' && answer.value).map(({ name }) => name),
  )
  expect(FUNCTIONS.map(({ name }) => name).filter((name) => !withValues.has(name))).toEqual([])
})

test('the judge takes no timeout for a domain error', () => {
  const refused = (message) => ({ python: "sqrt(n('-1'))", digits: 3, answer: { kind: 'error', message } })
  const messages = [resultOf('sqrt(-1)').message, new OutOfTime().message, resultOf('9^9^9^9').message]
  expect(judge(messages.map(refused)).map((verdict) => verdict === 'right')).toEqual([true, false, false])
})

test('the judge notices a wrong last digit, a false "exact" and a missing error', () => {
  const third = (value, exact) => ({
    python: "divide(n('1'), n('3'))",
    digits: 3,
    answer: { kind: 'value', value, exact },
  })
  const noValue = { ...third('1', true), python: "sqrt(n('-1'))" }
  const verdicts = judge([third('0.333', false), third('0.334', false), third('0.333', true), noValue])
  expect(verdicts.map((verdict) => verdict === 'right')).toEqual([true, false, false, false])
})

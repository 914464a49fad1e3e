import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FAMILIES } from './mpmath/expressions'
import { resultOf } from './session'

// For a longer run: MPMATH_SEED=7 MPMATH_CASES=2000 npx vitest run mpmath
const SEED = Number(process.env.MPMATH_SEED ?? 1)
const CASES = Number(process.env.MPMATH_CASES ?? 40)

/** Debian's python3-mpmath belongs to the system's Python, which need not be the first on the path. */
const PYTHON = process.platform === 'linux' ? '/usr/bin/python3' : 'python3'

const judge = (cases) =>
  JSON.parse(execFileSync(PYTHON, [join(__dirname, 'mpmath/judge.py')], { input: JSON.stringify(cases) }).toString())

describe.each([15, 30, 200])('against mpmath at %i digits', (digits) => {
  test('no digit is wrong', { timeout: 0 }, () => {
    const cases = Object.values(FAMILIES)
      .flatMap((family) => fc.sample(family, { seed: SEED * 1000 + digits, numRuns: CASES }))
      .map((expression) => ({ ...expression, digits, answer: resultOf(expression.line, { digits }) }))
    const verdicts = judge(cases)
    const faults = cases.flatMap(({ line, answer }, i) =>
      ['right', 'unsure'].includes(verdicts[i])
        ? []
        : `${line} gave ${answer.value?.slice(0, 40)}: ${verdicts[i].slice(0, 120)}`,
    )
    expect(faults).toEqual([])
    expect(verdicts.filter((verdict) => verdict === 'right').length).toBeGreaterThan(cases.length * 0.9)
  })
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

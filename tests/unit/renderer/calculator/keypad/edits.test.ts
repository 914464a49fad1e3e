import { expect, test } from 'vitest'
import { backspace, flipSign, operator, typed } from '../../../../../renderer/calculator/keypad/edits'

// prettier-ignore
test.each([
  ['', '−'], ['12.5', '−12.5'], ['−12.5', '12.5'], ['3 − 4', '3 − −4'], ['3 − −4', '3 − 4'], ['2E3', '2E−3'], ['2E−3', '2E3'], ['2E', '2E−'],
  ['1 + sin(2 + (3))', '1 + −sin(2 + (3))'], ['ans', '−ans'], ['5!', '5! × −1'], ['max(1,2', 'max(1,−2'],
])('± turns %j into %j', (before, after) => expect(flipSign(before, '.')).toBe(after))

test.each([
  ['12', '1'],
  ['1 × ', '1'],
  ['2asin(', '2'],
  ['2ans', '2'],
  ['1😀', '1'],
  ['', ''],
])('⌫ turns %j into %j', (before, after) => expect(backspace(before)).toBe(after))

test('keys do not merge into another name or number', () => {
  expect([typed('3')('2e'), typed('sin(')('ans'), typed('3')('2E')]).toEqual(['2e 3', 'ans sin(', '2E3'])
  expect(['2e', '2E', '2 × ', ''].map(operator('−'))).toEqual(['2e − ', '2E−', '2 × −', '−'])
})

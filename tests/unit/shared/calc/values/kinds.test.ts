import { expect, test } from 'vitest'
import { calculationOf, resultOf, scopeAfter, shown } from '../session'

// prettier-ignore
test.each([
  [['vat = 20%', '150 + vat'], '180'], [['vat = 20%', '150 - vat/2'], '135'], [['10%', '50 + ans'], '55'], [['gross(x, rate) = x + rate', 'gross(150, 20%)'], '180'],
  [['vat = 20%', 'price = 4', 'price + vat * price'], '4.8'], [['100 + (5% + 5%)'], '110'], [['100 + max(5%, 10%)'], '110'], [['100 + -10%'], '90'], [['15% * 80 + 10%'], '13.2'],
  [['tip = 15% * 4', '10 + tip'], '10.6'], [['share = 30/120 to %', '80 + share'], '100'], [['10% + 5'], '5.1'], [['20% off 50 kg'], '40 kg'], [['1/3 to % to 1 dp'], '≈ 33.3%'],
  [['fits = 3 > 2', 'fits and not false'], 'true'], [['top = 0x7f800000 to float32', 'top'], 'Infinity'], [['gap = 12 pt + 1 px', 'gap to px'], '17 px'],
])('%j gives %s', (lines, text) => expect(shown(lines)).toBe(text))

// prettier-ignore
test.each([
  ['1 < 2 < 3', true], ['3 > 2 > 2', false], ['sqrt(2)^2 == 2', true], ['pi <= 3.14159', false], ['1 GiB > 1 GB', true], ['100 °C ≥ 212 °F', true], ['5! == 120', true], ['5 != 5', false],
  ['1 < 2 and 3 > 4', false], ['1 > 2 || 3 < 4', true], ['not 1 > 2', true], ['!(1 == 1)', false], ['0xff & 0x0f === 15', true], ['10% == 0.1', true], ['1 + 1e-999 > 1', true],
])('%s is %s', (line, isTrue) => expect(resultOf(line)).toMatchObject({ type: 'truth', plain: String(isTrue), value: isTrue ? '1' : '0' }))

test.each([
  ['sin(1)^2 + cos(1)^2 == 1', 'Cannot decide'],
  ['1 kg > 1 m', 'different things'],
  ['(1 < 2) + 1', 'not true or false'],
  ['1 && 0', 'joins comparisons'],
])('%s is refused', (line, cause) => expect(resultOf(line).message).toContain(cause))

test('a percentage is listed as one, and goes into the memory as its number', () => {
  expect(scopeAfter(['vat = 20%']).at(-1).preview).toBe('20%')
  expect(shown('mem', { scope: scopeAfter(['100', '10%'], { memory: 'add' }) })).toBe('100.1')
  expect(calculationOf('today', { memory: 'add' }).result.message).toContain('needs a number')
})

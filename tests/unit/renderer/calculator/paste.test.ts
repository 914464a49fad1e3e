import { expect, test } from 'vitest'
import { asOneLine } from '../../../../renderer/calculator/paste'
import { shown } from '../../shared/calc/session'

test.each([
  ['12\n7\n30\n', '', '49'],
  ['$1,200.50\r\n-$200\r\n\r\n', '', '1000.5'],
  ['100\t200\t300', '', '600'],
  ['1 200 kg\n300 kg', '', '1500 kg'],
  ['2\n4', 'avg(', '3'],
  ['60 * # a minute\n60 // an hour here\n* 24', '', '86400'],
  ['1 +\n2', '', '3'],
])('%j after %j gives %s', (text, before, result) => expect(shown(before + asOneLine(text, before))).toBe(result))

test('numbers on two lines never become one', () => expect(shown(asOneLine('100\n200 + 3'))).toContain('side by side'))

import { expect, test } from 'vitest'
import { describeArithmetic } from '../../../../../shared/inspect/describe/arithmetic'

const sumOf = (text) => describeArithmetic(text, { angle: 'rad', decimalMark: 'point', digits: 15 })?.sum

test.each([
  ['2026-12-25 - 2026-12-20', '5 d'],
  ['2024-03-15 + 30 days', '2024-04-14'],
  ['2024-07-01T02:00Z to Asia/Tokyo', '2024-07-01T11:00:00+09:00'],
  ['10% off 250', '225'],
  ['Math.sqrt(16)', '4'],
])('%s is a sum', (text, sum) => expect(sumOf(text)).toBe(sum))

// prettier-ignore
test.each([
  '2024-01-15', '2024-01-15T10:00:00+01:00', '2024-01-15 10:00:00 -0500', '3-Mar-2024', '9am-5pm', '1.2.3-4', 'v1.2 - 3', '555 123 4567', '555-123-4567', '+44 20 7946 0958',
  '(020) 794 609', '030 / 123 456', '170 / 123 456', '555 123 - 456', 'int(11)', '42 # a-b', '7 // a/b', '1 000-2 000', '5k-10k', '-rw-r--r-- 1',
])('%s is none', (text) => expect(sumOf(text)).toBeUndefined())

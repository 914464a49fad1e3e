import { afterEach, expect, test, vi } from 'vitest'
import { momentIn, momentText } from '../../../../renderer/inspector/moments'

const NOW = Date.UTC(2027, 0, 1)
afterEach(() => vi.restoreAllMocks())

// The expected dates are those of `date -u -d @1700000000`, and of the same with TZ set.
test.each([
  [0, '2023-11-14 22:13:20 UTC'],
  [-60, '2023-11-14 23:13:20 +01:00 · 22:13:20 UTC'],
  [210, '2023-11-14 18:43:20 −03:30 · 22:13:20 UTC'],
  [-540, '2023-11-15 07:13:20 +09:00 · 2023-11-14 22:13:20 UTC'],
])('%i minutes behind UTC', (offset, text) => {
  vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(offset)
  expect(momentText(1_700_000_000_000)).toBe(text)
})

test.each([
  ['exp', '1200000000', 1_200_000_000_000],
  ['createdAt', '1200000000123', 1_200_000_000_123],
  ['ts', '1200000000.5', 1_200_000_000_500],
  ['time', '1200000000123456789', 1_200_000_000_123],
  ['last_paid', '1790000000', 1_790_000_000_000],
  ['seen', '1790000000', 1_790_000_000_000],
  ['seen', '1200000000', undefined],
  ['user_id', '1790000000', undefined],
  ['orderId', '1790000000', undefined],
  ['size', '1790000000', undefined],
  ['exp', '17900000001', undefined],
])('"%s": %s', (name, digits, moment) => expect(momentIn(name, digits, NOW)).toBe(moment))

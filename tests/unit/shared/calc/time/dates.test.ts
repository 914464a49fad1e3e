import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isLoneDate } from '../../../../../shared/calc/tables/dates'
import { askPython, calculationOf, resultOf, scopeAfter, shown } from '../session'

beforeEach(() => void vi.stubEnv('TZ', 'UTC'))
afterEach(() => void vi.useRealTimers())

test("dates, zones and changes of the clocks agree with Python's datetime and zoneinfo", { timeout: 60_000 }, () => {
  const cases = askPython(join(__dirname, 'datetime_cases.py'), { seed: Number(process.env.DATE_SEED ?? 1), count: 60 })
  const answers = cases.map(([line]) => {
    const { result, alternatives } = calculationOf(line)
    if (result.kind === 'error') return [line, /does not exist/.exec(result.message)?.[0] ?? result.message]
    return [line, result.plain, ...alternatives.map((other) => shown(other.line))]
  })
  expect(answers).toEqual(cases)
  expect(cases.filter((sample) => sample.length === 3).length).toBeGreaterThan(2)
  expect(cases.filter(([line, answer]) => line.includes(':') && answer === 'does not exist').length).toBeGreaterThan(2)
})

describe('on Saturday 9 March 2024 at 22:30:15.5 in New York, the night before the clocks go forward', () => {
  beforeEach(() => {
    vi.stubEnv('TZ', 'America/New_York')
    vi.useFakeTimers({ now: Date.parse('2024-03-10T03:30:15.5Z'), toFake: ['Date'] })
  })

  // prettier-ignore
  test.each([
    ['now', '2024-03-09T22:30:15-05:00'], ['today', '2024-03-09'], ['tomorrow 9am', '2024-03-10T09:00:00'], ['now - now', '0 s'], ['now + 30m', '2024-03-09T23:00:15-05:00'],
    ['now + 1 day', '2024-03-10T22:30:15-04:00'], ['now + 24 h', '2024-03-10T23:30:15-04:00'], ['now in Tokyo', '2024-03-10T12:30:15+09:00'], ['now to date', '2024-03-09'],
    ['3 days ago', '2024-03-06T22:30:15-05:00'], ['2 weeks from today', '2024-03-23'], ['days until 2024-03-11', '2 days'], ['days since Jan 1', '68 days'],
    ['days between 2024-01-01 and 2024-03-01', '60 days'], ['14:30 to UTC', '2024-03-09T19:30:00Z'], ['9am UTC to local', '2024-03-10T05:00:00-04:00'],
    ['2024-03-11 - 2024-03-10', '1 d'], ['2024-03-11 00:00 - 2024-03-10 00:00', '23 h'], ['2024-03-10 + 12 h', '2024-03-10T13:00:00-04:00'], ['0 to date', '1969-12-31T19:00:00-05:00'],
    ['10 pm + 3 h', '2024-03-10T01:00:00'], ['2024-01-01 to unix', '1704085200'],
  ])('%s is %s', (line, text) => expect(shown(line)).toBe(text))

  test('a kept date stays its date in another zone, and a kept moment its moment', () => {
    const scope = scopeAfter(['due = today', 'start = now'])
    vi.stubEnv('TZ', 'Asia/Tokyo')
    expect([shown('due + 1 day', { scope }), shown('start to UTC', { scope })]).toEqual([
      '2024-03-10',
      '2024-03-10T03:30:15Z',
    ])
  })
})

// prettier-ignore
test.each([
  ['Dec 25, 2026 - 1st January 2026', '358 d'], ['Sun Dec 20 07:54:44 UTC 2026', '2026-12-20T07:54:44Z'], ['Mon Jan 15 10:30:00 2024 +0100 to UTC', '2024-01-15T09:30:00Z'],
  ['20240315T100000Z', '2024-03-15T10:00:00Z'], ['2024-06-01T12:00:00.123Z to unix ms', '1717243200123'], ['2024-03-15-2024-03-01', '14 d'], ['2024-03-15+30d', '2024-04-14'],
  ['2024-07-01 12:00-2024-07-01 10:00', '2 h'], ['2024-07-01T09:00Z-2024-06-01T09:00Z', '30 d'], ['2024-06-01 12:00+10:00', '2024-06-01T12:00:00+10:00'],
  ['2024-06-01 12:00 + 10:00', '2024-06-01T22:00:00'], ['2024-06-01 12:00+10min', '2024-06-01T12:10:00'], ['2024-06-01 12:00 - 2024-05-30 08:15', '2 d 3 h 45 min'],
  ['2024-01-01 + P1Y2M10D', '2025-03-11'], ['2024-03-15 + 1.5 days', '2024-03-16T12:00:00'], ['2025-01-01 - 2024-01-01 to years', '1 years'], ['2024-01-01 to 2024-12-25', '359 d'],
  ['5:30 pm - 9:15 AM', '8 h 15 min'], ['17:30 - 9 am', '8 h 30 min'], ['noon + 90 min', '13:30:00'], ['12pm - 12am', '12 h'], ['1:30 + 2:45', '4:15'], ['0:45:30 * 2', '1:31:00'],
  ['1:23.456 to s', '83.456 s'], ['5:30 min/km * 10 km', '0:55:00'], ['1w2d to h', '216 h'], ['90m to h', '1.5 h'], ['2h30 to min', '150 min'], ['PT1H30M to min', '90 min'],
  ['1h30m / 15m', '6'], ['100m / 1m40s to m/s', '1 m/s'], ['"2023-06-15T20:00Z" to UTC + 2', '2023-06-15T22:00:00+02:00'], ['2023-11-30 + 1 quarter', '2024-02-29'],
  ['100-20-5', '75'], ['2026 - 12 - 20', '1994'], ['2048-32-16', '2000'], ['1000-10-10', '980'], ['2 pm to nm', '0.002 nm'], ['5 pm * 2', '10 pm'], ['100m / 10s', '10 m/s'],
])('%s is %s', (line, text) => expect(shown(line)).toBe(text))

// prettier-ignore
test.each([
  ['2026-13-01', 'no month 13'], ['2024-03-15T25:00', 'time does not exist'], ['13:30 pm', 'from 1 to 12'], ['Mon, 15 Nov 1994', 'is a Tuesday'], ['1:75', 'up to 59'],
  ['2024-03-15 + 30', 'moves by a duration'], ['2024-03-15 + 1.5 months', 'whole ones'], ['today + today', 'cannot be added'], ['today * 2', 'not a date or time'], ['today to km', 'no length'],
  ['now to Asia/Tokio', 'Unknown time zone'], ['now to UTC+25', 'at most 23:59'], ['today + 10^9 years', 'out of range'], ['10^30 to date', 'out of range'],
  ['2024-07-01T09:00+01:00[Asia/Tokyo]', 'is at UTC+09:00'], ['1 m + 1 s', 'different things'],
])('%s is refused', (line, cause) => expect(resultOf(line).message).toContain(cause))

test.each([
  ['1718452800000 to date', ['Read as milliseconds since 1970.']],
  ['2024-01-31 + 1 month', ['February 2024 has no day 31, so its last is taken.']],
  ['2024-01-15 + 1 month', []],
  ['2024-01-15 + (1 day + 1 month)', ['A year is 365.25 days, and a month is a twelfth of that.']],
])('%s has the notes %j', (line, notes) => expect(calculationOf(line).notes).toEqual(notes))

test('what counts as a copied date is a moment to the calculator, and versions and phone numbers do not count', () => {
  const dates = ['2024-01-15\n', '2024-01-15T10:00:00.123Z', '2024-01-15 10:00:00 -0500', '2024-01-15 10:00 UTC']
  expect([...dates, '2024.01.15', '0800-12-34', '2024-01-15-rc1'].filter(isLoneDate)).toEqual(dates)
  expect(dates.map((date) => resultOf(date).type)).toEqual(dates.map(() => 'moment'))
})

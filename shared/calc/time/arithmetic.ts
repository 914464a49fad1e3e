import type { Temporal } from 'temporal-polyfill'
import { CalcError } from '../errors'
import { abs } from '../number/integer'
import { Rational, type Sign } from '../number/rational'
import { add, subtract } from '../real/arithmetic'
import { asInteger, fromInteger, fromRational, ZERO } from '../real/real'
import { requireInteger, trunc } from '../real/whole'
import type { Remarks } from '../remarks'
import { describe, measuresTime, single } from '../units/compound'
import { convert, type Quantity } from '../units/quantity'
import { JULIAN_YEAR } from '../units/table'
import type { Moment } from '../values/value'
import { monthsIn } from './calendar-span'
import { startOfDate, temporal, withinCalendar } from './temporal'
import { SECOND, wholeNanoseconds } from './timestamps'
import { monthOf } from './writing'

const DAY = 86_400n * SECOND

export const compareMoments = (a: Moment, b: Moment): Sign => temporal().ZonedDateTime.compare(a.at, b.at) as Sign

const wallClock = ({ at }: Moment): bigint => at.epochNanoseconds + BigInt(at.offsetNanoseconds)

/** Between dates, the days of the calendar; between moments, the time that passes. */
export function difference(a: Moment, b: Moment, remarks: Remarks): Quantity {
  if (a.form === 'date' && b.form === 'date') {
    return { value: fromInteger(a.at.toPlainDate().since(b.at.toPlainDate()).days), units: single('d') }
  }
  // Times of day belong to no day, so today's change of the clocks is none of their business.
  const areTimes = a.form === 'time' && b.form === 'time'
  const passed = areTimes ? wallClock(a) - wallClock(b) : a.at.epochNanoseconds - b.at.epochNanoseconds
  if (!areTimes && a.at.timeZoneId === b.at.timeZoneId && a.at.offset !== b.at.offset) {
    remarks.note('The clocks change in between. This is the time that passes.')
  }
  const sizes = Object.entries({ d: DAY, h: 3600n * SECOND, min: 60n * SECOND })
  const [unit, size] = sizes.find(([, length]) => abs(passed) >= length) ?? ['s', SECOND]
  return { value: fromRational(Rational.of(passed, size)), units: single(unit) }
}

/** Months and days go by the calendar, and only the rest is a fixed length of time. */
function split(durations: Quantity[], remarks: Remarks): Record<'months' | 'days' | 'nanoseconds', bigint> {
  let [months, days, rest] = [ZERO, ZERO, ZERO]
  for (const duration of durations) {
    if (!measuresTime(duration.units)) {
      throw new CalcError(
        `A date or time moves by a duration, such as 3 days or 2 h, not by ${describe(duration.units)}.`,
      )
    }
    const step = duration.units.length === 1 ? duration.units[0]!.unit.row.calendar : undefined
    if (step === 'months') months = add(months, convert(duration, single('mo')).value)
    else if (step === 'days') days = add(days, convert(duration, single('d')).value)
    else rest = add(rest, convert(duration, single('ns')).value)
  }
  const wholeMonths = asInteger(months)
  if (wholeMonths === undefined)
    throw new CalcError('Months differ in length, so a date moves by whole ones. Use days.')
  const wholeDays = trunc(days)
  const partOfDay = convert({ value: subtract(days, wholeDays), units: single('d') }, single('ns')).value
  return {
    months: wholeMonths,
    days: requireInteger(wholeDays, 'A date'),
    nanoseconds: wholeNanoseconds(add(rest, partOfDay), remarks),
  }
}

function onDate(from: Moment, date: Temporal.PlainDate, remarks: Remarks): Temporal.ZonedDateTime {
  if (date.equals(from.at.toPlainDate())) return from.at
  if (from.form === 'date') return startOfDate(date).at
  const wall = date.toPlainDateTime(from.at.toPlainTime())
  const at = wall.toZonedDateTime(from.at.timeZoneId)
  const place = `${wall.toPlainTime().toString()} on ${date.toString()} in ${at.timeZoneId}`
  if (!at.toPlainDateTime().equals(wall)) remarks.note(`The clocks skip ${place}, so this is that much later.`)
  else if (!at.equals(wall.toZonedDateTime(at.timeZoneId, { disambiguation: 'later' }))) {
    remarks.note(`The clocks show ${place} twice. This is the first time.`)
  }
  return at
}

export function shift(from: Moment, durations: Quantity[], direction: 1n | -1n, remarks: Remarks): Moment {
  const { months, days, nanoseconds } = split(durations, remarks)
  if (durations.some(({ units }) => monthsIn(units))) remarks.withdraw(JULIAN_YEAR)
  const at = withinCalendar(() => {
    const inMonth = from.at.toPlainDate().add({ months: Number(direction * months) })
    if (inMonth.day !== from.at.day)
      remarks.note(`${monthOf(inMonth)} has no day ${from.at.day}, so its last is taken.`)
    const moved = onDate(from, inMonth.add({ days: Number(direction * days) }), remarks)
    return new (temporal().ZonedDateTime)(moved.epochNanoseconds + direction * nanoseconds, moved.timeZoneId)
  })
  const outgrowsForm =
    from.form === 'date' ? nanoseconds !== 0n : from.form === 'time' && !at.toPlainDate().equals(from.at.toPlainDate())
  const form = outgrowsForm ? 'local' : from.form
  // Without its offset, a time after a change of the clocks would look wrong, or be one of two.
  const needsOffset = form === 'local' && nanoseconds !== 0n && at.offset !== from.at.offset
  return { kind: 'moment', at, form: needsOffset ? 'zoned' : form }
}

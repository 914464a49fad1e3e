import type { Temporal } from 'temporal-polyfill'
import { Rational } from '../number/rational'
import { asInteger, fromRational, ONE, type Real } from '../real/real'
import { single, type Compound } from '../units/compound'
import { convert, type Quantity } from '../units/quantity'
import type { Moment } from '../values/value'
import { withinCalendar } from './temporal'

/** The two ends of a difference. With them, its months and years are those of the calendar. */
export interface CalendarSpan {
  from: Moment
  to: Moment
}

/** How many months the unit is, if it is counted in them. */
export function monthsIn(units: Compound): number | undefined {
  const isInMonths = units.length === 1 && units[0]!.power === 1 && units[0]!.unit.row.calendar === 'months'
  return isInMonths ? Number(asInteger(convert({ value: ONE, units }, single('mo')).value)) : undefined
}

const nanosecondsOf = (wall: Temporal.PlainDateTime): bigint => wall.toZonedDateTime('UTC').epochNanoseconds

/** The size of a span in whole steps of `months`, what is left over, and that as a share of the next step. */
export function inSteps(
  { from, to }: CalendarSpan,
  months: number,
): { isNegative: boolean; steps: number; rest: Quantity; share: Real } {
  const walls = [from.at, to.at.withTimeZone(from.at.timeZoneId)].map((at) => at.toPlainDateTime())
  const isNegative = nanosecondsOf(walls[0]!) > nanosecondsOf(walls[1]!)
  const [first, last] = (isNegative ? walls.reverse() : walls) as [Temporal.PlainDateTime, Temporal.PlainDateTime]
  const after = (steps: number): bigint => withinCalendar(() => nanosecondsOf(first.add({ months: steps * months })))
  const guess = Math.floor(((last.year - first.year) * 12 + last.month - first.month) / months)
  const steps = after(guess) > nanosecondsOf(last) ? guess - 1 : guess
  const left = nanosecondsOf(last) - after(steps)
  return {
    isNegative,
    steps,
    rest: { value: fromRational(Rational.of(left)), units: single('ns') },
    share: fromRational(Rational.of(left, after(steps + 1) - after(steps))),
  }
}

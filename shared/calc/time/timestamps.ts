import { CalcError } from '../errors'
import { abs } from '../number/integer'
import { Rational } from '../number/rational'
import { scale } from '../real/arithmetic'
import { asInteger, fromRational, type Real } from '../real/real'
import { requireInteger, round } from '../real/whole'
import type { Remarks } from '../remarks'
import { describe, measuresTime, single } from '../units/compound'
import { convert, type Quantity } from '../units/quantity'
import type { Moment } from '../values/value'
import { localZone, temporal, withinCalendar } from './temporal'

export const SECOND = 10n ** 9n

/** A count is in the coarsest of these in which it is below this, which in seconds is the year 5138. */
const LARGEST_IN_SECONDS = 10n ** 11n
const STEPS = [
  { name: 'seconds', perSecond: 1n },
  { name: 'milliseconds', perSecond: 10n ** 3n },
  { name: 'microseconds', perSecond: 10n ** 6n },
  { name: 'nanoseconds', perSecond: SECOND },
]

export const unixTime = ({ at }: Moment): Real => fromRational(Rational.of(at.epochNanoseconds, SECOND))

/** The nearest whole number to a count of nanoseconds. */
export function wholeNanoseconds(x: Real, remarks: Remarks): bigint {
  if (asInteger(x) === undefined) remarks.note('The time is rounded to a nanosecond.')
  return requireInteger(round(x), 'A time')
}

function nanosecondsIn(quantity: Quantity, remarks: Remarks): Real {
  if (measuresTime(quantity.units)) return convert(quantity, single('ns')).value
  if (quantity.units.length > 0) throw new CalcError(`A Unix time is a plain number, not ${describe(quantity.units)}.`)
  const size = abs(requireInteger(round(quantity.value), 'A time'))
  const { name, perSecond } = STEPS.find((step) => size < LARGEST_IN_SECONDS * step.perSecond) ?? STEPS.at(-1)!
  remarks.note(`Read as ${name} since 1970.`)
  return scale(quantity.value, Rational.of(SECOND, perSecond))
}

export function fromUnixTime(quantity: Quantity, remarks: Remarks): Moment {
  const nanoseconds = wholeNanoseconds(nanosecondsIn(quantity, remarks), remarks)
  const at = withinCalendar(() => new (temporal().ZonedDateTime)(nanoseconds, localZone()))
  return { kind: 'moment', at, form: 'zoned' }
}

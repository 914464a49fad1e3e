import type { Context } from '../context'
import { Rational } from '../number/rational'
import { scale } from '../real/arithmetic'
import { fromInteger } from '../real/real'
import { after } from '../remarks'
import type { Node } from '../syntax/tree'
import { startOfDate } from '../time/temporal'
import { fromUnixTime, unixTime } from '../time/timestamps'
import { weekdayOf } from '../time/writing'
import { doubtAbbreviation, idOf, WELL_KNOWN_ZONES, type Zone } from '../time/zones'
import { requireQuantity } from '../values/kinds'
import { ofReal, type Moment, type Value } from '../values/value'
import { exactly, type Convert, type Format, type FormatGroup } from './format'

/** A number is a Unix time. */
const asMoment = (value: Value, { remarks }: Context): Moment =>
  value.kind === 'moment' ? value : fromUnixTime(requireQuantity(value, 'A date'), remarks)

/** A date without a time or zone means the same anywhere until it is converted. */
function doubtLocalZone({ at, form }: Moment, operand: Node, { remarks }: Context): void {
  if (form !== 'date' || at.offsetNanoseconds === 0 || operand.kind !== 'moment') return
  remarks.doubt(`The day is read as starting in ${at.timeZoneId}.`, 'UTC', after(operand, ' UTC'))
}

export const toZone = (zone: Zone): Format => ({
  name: 'zone',
  convert({ value }, operand, context) {
    const moment = asMoment(value, context)
    if (zone.id) doubtLocalZone(moment, operand, context)
    const at = moment.at.withTimeZone(idOf(zone))
    doubtAbbreviation(zone, at, context.remarks)
    return { value: { kind: 'moment', at, form: 'zoned' } }
  },
})

export const toUnix = (perSecond: bigint): Format => ({
  name: 'unix',
  aliases: ['epoch', 'timestamp'],
  convert({ value }, operand, context) {
    const moment = asMoment(value, context)
    doubtLocalZone(moment, operand, context)
    return { value: ofReal(scale(unixTime(moment), Rational.of(perSecond))) }
  },
})

const ofMoment =
  (show: (moment: Moment, wasMoment: boolean) => ReturnType<Convert>): Convert =>
  ({ value }, _, context) =>
    show(asMoment(value, context), value.kind === 'moment')

const toDate = ofMoment((moment, wasMoment) => ({ value: wasMoment ? startOfDate(moment.at.toPlainDate()) : moment }))
const toIso = ofMoment((moment) => ({ value: { ...moment, form: 'zoned' } }))
const toTime = ofMoment((moment) => ({ value: { ...moment, form: 'time' } }))
const toWeekday = ofMoment(({ at }) => ({ value: ofReal(fromInteger(at.dayOfWeek)), write: exactly(weekdayOf(at)) }))

// prettier-ignore
export const DATE_FORMATS: FormatGroup[] = [
  { label: 'to date', summary: 'A Unix time, in seconds to nanoseconds, as a moment; of a moment, its date', example: '1718452800 to date', formats: [{ name: 'date', isFunction: true, convert: toDate }] },
  { label: 'to unix', summary: 'In seconds since 1970; also “to unix ms”, us and ns', example: '2024-01-01T00:00:00Z to unix', formats: [toUnix(1n)] },
  { label: 'to Asia/Tokyo', summary: 'In a time zone: a name, its city, UTC+5:30, PST or local', example: '2024-07-01 02:00 UTC to Asia/Tokyo', formats: [], words: ['UTC', 'local', ...WELL_KNOWN_ZONES] },
  { label: 'to iso, time, weekday', summary: 'A moment in full, its time of day, or its day of the week', example: '2026-12-25 to weekday', formats: [
    { name: 'iso', aliases: ['datetime', 'iso8601'], convert: toIso }, { name: 'time', convert: toTime }, { name: 'weekday', convert: toWeekday },
  ] },
]

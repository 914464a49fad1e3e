import type { Temporal } from 'temporal-polyfill'
import { CalcError, type Span } from '../errors'
import { replacing, type Remarks } from '../remarks'
import type { Moment } from '../values/value'
import { localZone, startOfDate, temporal } from './temporal'
import { monthOf, weekdayOf } from './writing'
import { doubtAbbreviation, idOf, type Zone } from './zones'

export interface CalendarDate {
  /** Absent for this year. */
  year?: number
  month: number
  day: number
  weekday?: string
}

export interface ClockTime {
  hour: number
  minute: number
  second: number
  /** The digits after the seconds' decimal mark. */
  fraction: string
}

/** A moment as it was written. With neither a date nor a time, it is now. */
export interface MomentLiteral {
  /** A number counts days from today. */
  date?: CalendarDate | number
  time?: ClockTime
  zone?: Zone
  /** Written beside a zone's name, it picks one of two times that the clocks show. */
  offset?: string
}

function dateOf({ weekday, ...written }: CalendarDate, thisYear: number): Temporal.PlainDate {
  const { year = thisYear, month, day } = written
  if (month < 1 || month > 12) throw new CalcError(`This date does not exist: there is no month ${month}.`)
  const first = new (temporal().PlainDate)(year, month, 1)
  if (day < 1 || day > first.daysInMonth) {
    throw new CalcError(`This date does not exist: ${monthOf(first)} has ${first.daysInMonth} days.`)
  }
  const date = first.with({ day })
  if (weekday && !weekdayOf(date).toLowerCase().startsWith(weekday.toLowerCase())) {
    throw new CalcError(`${date.toString()} is a ${weekdayOf(date)}.`)
  }
  return date
}

function atTime(date: Temporal.PlainDate, { hour, minute, second, fraction }: ClockTime): Temporal.PlainDateTime {
  if (hour === 24 && minute + second + Number(fraction) === 0) return date.add({ days: 1 }).toPlainDateTime()
  if (hour > 23 || minute > 59 || second > 60) throw new CalcError('This time does not exist: a day ends at 23:59:59.')
  if (second === 60) throw new CalcError('Leap seconds are not counted, as in Unix time. Write :59.')
  if (fraction.length > 9) throw new CalcError('A time is kept to the nanosecond: nine digits after the seconds.')
  return date.toPlainDateTime({ hour, minute, second }).add({ nanoseconds: Number(fraction.padEnd(9, '0')) })
}

function inZone(
  wall: Temporal.PlainDateTime,
  literal: MomentLiteral,
  span: Span,
  remarks: Remarks,
): Temporal.ZonedDateTime {
  const id = idOf(literal.zone)
  const first = wall.toZonedDateTime(id, { disambiguation: 'earlier' })
  const second = wall.toZonedDateTime(id, { disambiguation: 'later' })
  const place = `${wall.toPlainTime().toString()} on ${wall.toPlainDate().toString()} in ${first.timeZoneId}`
  if (!first.toPlainDateTime().equals(wall)) throw new CalcError(`${place} does not exist: the clocks skip it.`)
  if (literal.offset) {
    const meant = [first, second].find(({ offset }) => offset === literal.offset)
    if (!meant) throw new CalcError(`${place} is at UTC${first.offset}, not UTC${literal.offset}.`)
    return meant
  }
  if (!first.equals(second)) {
    const note = `The clocks show ${place} twice. Read as the first time, at UTC${first.offset}.`
    remarks.doubt(note, 'the second time', replacing(span, second.toString()))
  }
  return first
}

/** `now` is in milliseconds since 1970, and is the same for a whole line. */
export function momentOf(literal: MomentLiteral, span: Span, now: number, remarks: Remarks): Moment {
  const { date: written = 0, time, zone } = literal
  const wholeSecond = temporal().Instant.fromEpochMilliseconds(now - (now % 1000))
  const present = wholeSecond.toZonedDateTimeISO(zone?.id ?? localZone())
  if (literal.date === undefined && !time) return { kind: 'moment', at: present, form: 'zoned' }
  const date =
    typeof written === 'number' ? present.toPlainDate().add({ days: written }) : dateOf(written, present.year)
  if (!time && !zone) return startOfDate(date)
  const at = time ? inZone(atTime(date, time), literal, span, remarks) : date.toZonedDateTime(idOf(zone))
  if (zone) doubtAbbreviation(zone, at, remarks)
  return { kind: 'moment', at, form: zone ? 'zoned' : literal.date === undefined ? 'time' : 'local' }
}

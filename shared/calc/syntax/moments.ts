import { CalcError } from '../errors'
import { replacing, type Remarks } from '../remarks'
import type { CalendarDate, ClockTime, MomentLiteral } from '../time/literal'
import { MONTHS } from '../time/writing'
import { offsetZone, readCity, readZone } from '../time/zones'
import { findUnit } from '../units/lookup'
import { matchAt } from './characters'
import type { Token } from './tokens'

type Read<Part> = (Part & { end: number }) | undefined

const DAYS_FROM_TODAY = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }))
const NAMED_HOURS = new Map(Object.entries({ midnight: 0, noon: 12 }))

const WORD = /[a-z]+(?!\w)/iy
const ISO_DATE = /(\d{4})-(\d\d?)-(\d\d?)(?![\d_]|[.,]\d|(?!t\d|z\b)[a-z])/iy
const COMPACT = /(\d{4})(\d\d)(\d\d)(?=T\d{6})/y
const WEEKDAY = /(mon|tue|wed|thu|fri|sat|sun)(?:s|[a-z]*day)?,? +/iy
const DAY_FIRST = /(?<day>\d\d?)(?:st|nd|rd|th)?[ -](?<month>[a-z]{3,9})\b(?:,?[ -](?<year>\d{4})(?!\d))?/iy
const MONTH_FIRST = /(?<month>[a-z]{3,9})\.? +(?<day>\d\d?)(?:st|nd|rd|th)?\b(?:,? (?<year>\d{4})(?!\d))?/iy
const BEFORE_TIME = /t(?=\d)|,? +(?:at +)?/iy
const TIME = /(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?![\d:])(?: ?([ap])(?:m\b|\.m\.?))?/iy
const COMPACT_TIME = /(\d\d)(\d\d)(\d\d)(?!\d)/y
const OFFSET = /([+-])(\d\d)(?::?(\d\d))?(?![\d:.]|-\d| ?(?!to\b|in\b|as\b|UTC\b)[a-z])/iy
const SPACED_OFFSET = / ([+-])(\d\d):?(\d\d)(?![\d:.]|-\d)(?: [A-Z]{3,4}\b)?(?! ?(?!to\b|in\b|as\b)[a-z])/y
const ZONE_IN_BRACKETS = /\[([^[\]]+)\]/y
const LATE_YEAR = / (\d{4})(?!\d)/y

const isWithin = (n: number, from: number, to: number): boolean => n >= from && n <= to

/** More often numbers than years. */
const ROUND_YEARS = [1920, 2000, 2048]

/** Whether three numbers with hyphens are a date, and whether they could as well be subtracted. */
function likelihood(written: string, year: number, month: number, day: number): 'date' | 'either' | 'subtraction' {
  const isPadded = written.length === 'yyyy-mm-dd'.length
  const isRecent = isWithin(year, 1900, 2099)
  const hasLeadingZero = /^0|-0\d/.test(written)
  if (!isWithin(month, 1, 12) || !isWithin(day, 1, 31)) {
    return isPadded && (hasLeadingZero || (isRecent && !ROUND_YEARS.includes(year))) ? 'either' : 'subtraction'
  }
  if (hasLeadingZero || !written.includes('-') || (isPadded && (isRecent || year === 9999))) return 'date'
  return isRecent || (isPadded && isWithin(year, 1500, 2999)) ? 'either' : 'subtraction'
}

function readIsoDate(text: string, start: number, remarks: Remarks): Read<{ date: CalendarDate }> {
  const found = matchAt(ISO_DATE, text, start) ?? matchAt(COMPACT, text, start)
  if (!found) return undefined
  const [year, month, day] = found.slice(1).map(Number) as [number, number, number]
  const end = start + found[0].length
  const verdict = likelihood(found[0], year, month, day)
  if (verdict === 'either') {
    remarks.doubt(
      `${found[0]} is read as a date.`,
      'a subtraction',
      replacing({ start, end }, `${year} - ${month} - ${day}`),
    )
  }
  return verdict === 'subtraction' ? undefined : { date: { year, month, day }, end }
}

function readNamedDate(text: string, start: number): Read<{ date: CalendarDate }> {
  const [before = '', weekday] = matchAt(WEEKDAY, text, start) ?? []
  const offset = start + before.length
  const found = matchAt(DAY_FIRST, text, offset) ?? matchAt(MONTH_FIRST, text, offset)
  const { day, month: name = '', year } = found?.groups ?? {}
  const month = MONTHS.findIndex((known) => known.toLowerCase().startsWith(name.toLowerCase())) + 1
  if (!found || month === 0) return undefined
  return {
    date: { year: year ? Number(year) : undefined, month, day: Number(day), weekday },
    end: offset + found[0].length,
  }
}

function readTime(text: string, start: number, followsDate: boolean): Read<{ time: ClockTime; isClock: boolean }> {
  const word = matchAt(WORD, text, start)?.[0] ?? ''
  const named = NAMED_HOURS.get(word.toLowerCase())
  if (named !== undefined) {
    return { time: { hour: named, minute: 0, second: 0, fraction: '' }, isClock: true, end: start + word.length }
  }
  const found = (followsDate ? matchAt(COMPACT_TIME, text, start) : undefined) ?? matchAt(TIME, text, start)
  const [all = '', hours, minutes, seconds, fraction = '', half] = found ?? []
  if (!minutes && !half) return undefined
  const end = start + all.length
  let hour = Number(hours)
  if (half && (hour < 1 || hour > 12)) {
    if (!minutes) return undefined
    throw new CalcError('This time does not exist: before am or pm, the hour is from 1 to 12.', { start, end })
  }
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0)
  return { time: { hour, minute: Number(minutes ?? 0), second: Number(seconds ?? 0), fraction }, isClock: !!half, end }
}

/** After a time without a date, +01:30 is a duration to add. */
function readZoneAfter(text: string, start: number, takesOffset: boolean, takesCity: boolean): Read<MomentLiteral> {
  const found = takesOffset ? (matchAt(OFFSET, text, start) ?? matchAt(SPACED_OFFSET, text, start)) : undefined
  const offset = found && offsetZone(found[1]!, found[2]!, found[3], { start, end: start + found[0].length })
  const next = offset?.end ?? start + Number(text.charAt(start) === ' ')
  const isCity =
    takesCity && !offset && /[A-Z]/.test(text.charAt(next)) && !findUnit(matchAt(WORD, text, next)?.[0] ?? '')
  const zone = offset ?? readZone(text, next) ?? (isCity ? readCity(text, next) : undefined)
  const end = zone?.end ?? start
  const bracketed = matchAt(ZONE_IN_BRACKETS, text, end)
  const named = bracketed && readZone(text, end + 1)
  if (named) return { zone: named, offset: zone?.id === 'UTC' ? '+00:00' : offset?.id, end: end + bracketed[0].length }
  return zone && { zone, end }
}

/** The date, time or both that start at `start`, if any do. `isOwnName` tells the words that the user has taken. */
export function readMoment(
  text: string,
  start: number,
  isOwnName: (word: string) => boolean,
  remarks: Remarks,
): Token | undefined {
  const word = matchAt(WORD, text, start)?.[0].toLowerCase() ?? ''
  const days = DAYS_FROM_TODAY.get(word)
  const day =
    days === undefined
      ? (readIsoDate(text, start, remarks) ?? readNamedDate(text, start))
      : { date: days, end: start + word.length }
  const gap = day ? matchAt(BEFORE_TIME, text, day.end)?.[0] : ''
  const clock = gap === undefined ? undefined : readTime(text, (day?.end ?? start) + gap.length, day !== undefined)
  let end = clock?.end ?? day?.end ?? (word === 'now' ? start + word.length : start)
  if (end === start || /[a-z]{2,}/i.exec(text.slice(start, end))?.some(isOwnName)) return undefined
  let date = day?.date
  // git writes the year between the time and the zone, and `date` after both.
  const readLateYear = (): void => {
    const found = clock && matchAt(LATE_YEAR, text, end)
    if (!found || typeof date !== 'object' || date.year !== undefined) return
    date = { ...date, year: Number(found[1]) }
    end += found[0].length
  }
  readLateYear()
  const zoned = word === 'now' ? undefined : readZoneAfter(text, end, !!day && !!clock, !!clock)
  // 1:30 alone is a duration.
  if (clock && !day && !clock.isClock && !zoned) return undefined
  end = zoned?.end ?? end
  readLateYear()
  const literal = { date, time: clock?.time, zone: zoned?.zone, offset: zoned?.offset }
  return { kind: 'moment', literal, text: text.slice(start, end), start, end }
}

const OTHER_DATE = /(\d{4})\/(\d\d?)\/(\d\d?)(?![\d/.])|(\d\d?)([-/.])(\d\d?)\5((?:19|20)\d\d)(?![\d/.])/y
const ANY_OTHER_DATE = new RegExp(OTHER_DATE, 'g')
/** Of a line, where two dates are looked for. */
const DATES_REACH = 200

/** 12/25/2026 stays a division, since its order cannot be told in general. */
export function doubtOtherDate(text: string, start: number, remarks: Remarks): void {
  const [all, ...parts] = matchAt(OTHER_DATE, text, start) ?? []
  if (!all) return
  const [year, month, day, first, , second, lastYear] = parts
  // prettier-ignore
  const orders = year ? [[year, month, day]] : [[lastYear, first, second], [lastYear, second, first]]
  const isAmongOthers = (text.slice(0, DATES_REACH).match(ANY_OTHER_DATE)?.length ?? 0) > 1
  for (const [i, [y = '', m = '', d = '']] of orders.entries()) {
    if (Number(m) > 12 || Number(d) > 31 || Number(m) * Number(d) === 0 || !/^(?:19|20)/.test(y)) continue
    const iso = `${y}-${m.padStart(2, '0')}-${d.padStart(2, '0')}`
    // One key is to mend them all.
    const together = year ? 'dates' : `dates with the ${i ? 'day' : 'month'} first`
    const meaning = isAmongOthers ? together : `${Number(d)} ${MONTHS[Number(m) - 1]}`
    remarks.doubt(`${all} is read as arithmetic.`, meaning, replacing({ start, end: start + all.length }, iso))
  }
}

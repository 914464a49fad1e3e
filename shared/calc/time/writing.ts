import type { Temporal } from 'temporal-polyfill'
import type { Moment } from '../values/value'

const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
export const MONTHS = 'January February March April May June July August September October November December'.split(' ')

export const weekdayOf = ({ dayOfWeek }: { dayOfWeek: number }): string => WEEKDAYS[dayOfWeek - 1]!

export const monthOf = ({ year, month }: Pick<Temporal.PlainDate, 'year' | 'month'>): string =>
  `${MONTHS[month - 1]} ${year}`

/** In ISO 8601. */
export function writeMoment({ at, form }: Moment): string {
  if (form === 'date') return at.toPlainDate().toString()
  if (form === 'time') return at.toPlainTime().toString()
  const offset = form === 'local' ? '' : at.timeZoneId === 'UTC' ? 'Z' : at.offset
  return at.toPlainDateTime().toString() + offset
}

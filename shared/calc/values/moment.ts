import { toDecimal, writeDecimal } from '../display/decimal'
import { CalcError } from '../errors'
import { MINUS, PLUS } from '../operators'
import { unreadable } from '../real/steps'
import { compareMoments, difference, shift } from '../time/arithmetic'
import { startOfDate, temporal } from '../time/temporal'
import { unixTime } from '../time/timestamps'
import { weekdayOf, writeMoment } from '../time/writing'
import { displayAs, ofQuantity, ofTruth, type Display, type Kind, type Moment } from './value'

/** Of the latest moment in seconds, down to its nanoseconds. */
const UNIX_DIGITS = 22

function otherForms({ at, form }: Moment, unix: string): Display['forms'] {
  if (form === 'time') return []
  const weekday = { label: '', text: weekdayOf(at) }
  if (form === 'date') return [weekday, { label: 'week', text: String(at.weekOfYear) }]
  const utc = at.offsetNanoseconds === 0 ? [] : [{ label: 'UTC', text: at.toInstant().toString() }]
  return [weekday, ...utc, { label: 'unix', text: unix }]
}

export const moment: Kind<Moment> = {
  description: 'a date or time',
  operate(operator, left, right, remarks) {
    if (left.kind === 'moment' && right.kind === 'moment') {
      if (operator.holdsFor) return ofTruth(operator.holdsFor(compareMoments(left, right)))
      if (operator === MINUS)
        return { ...ofQuantity(difference(left, right, remarks)), span: { from: right, to: left } }
      if (operator === PLUS) throw new CalcError('Two dates or times cannot be added. Add a duration, such as 3 days.')
    }
    if (left.kind === 'moment' && right.kind === 'number' && (operator === PLUS || operator === MINUS)) {
      return shift(left, [right.quantity], operator === PLUS ? 1n : -1n, remarks)
    }
    if (left.kind !== 'number' || right.kind !== 'moment' || operator !== PLUS) return undefined
    return shift(right, [left.quantity], 1n, remarks)
  },
  display(value) {
    const unix = writeDecimal(toDecimal(unixTime(value), UNIX_DIGITS))
    return displayAs(writeMoment(value), unix, otherForms(value, unix))
  },
  // A date is the same date in any zone that it is read in later.
  store: ({ at, form }) => ({ type: 'moment', form, iso: (form === 'date' ? at.toPlainDate() : at).toString() }),
  restore({ iso, form }) {
    const { PlainDate, ZonedDateTime } = temporal()
    try {
      if (form === 'date') return startOfDate(PlainDate.from(iso))
      return { kind: 'moment', at: ZonedDateTime.from(iso), form }
    } catch {
      throw unreadable()
    }
  },
}

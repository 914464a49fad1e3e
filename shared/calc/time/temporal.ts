import type * as Polyfill from 'temporal-polyfill'
import { CalcError } from '../errors'
import type { Moment } from '../values/value'

declare const require: (name: 'temporal-polyfill') => typeof Polyfill

/** Setting Temporal up takes longer than a whole sum, so it waits for the first date. `import()` would not be synchronous. */
export const temporal = (): typeof Polyfill.Temporal => require('temporal-polyfill').Temporal

export const localZone = (): string => temporal().Now.timeZoneId()

export const startOfDate = (date: Polyfill.Temporal.PlainDate): Moment => ({
  kind: 'moment',
  at: date.toZonedDateTime(localZone()),
  form: 'date',
})

export function withinCalendar<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new CalcError('This date is out of range: the calendar reaches about 270,000 years each way.')
  }
}

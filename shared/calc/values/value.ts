import type { Temporal } from 'temporal-polyfill'
import type { Operator } from '../operators'
import type { DecimalMark, MomentForm, StoredValue, ValueResult } from '../protocol'
import type { Real } from '../real/real'
import type { Remarks } from '../remarks'
import type { CalendarSpan } from '../time/calendar-span'
import { plain, type Quantity } from '../units/quantity'

export type Value =
  | { kind: 'number'; quantity: Quantity; span?: CalendarSpan }
  /** `share` is 0.2 for 20%. With a `factor` it is a product such as 5% × 2, which may as well be a plain number. */
  | { kind: 'percentage'; share: Real; factor?: Real }
  | { kind: 'moment'; at: Temporal.ZonedDateTime; form: MomentForm }
  | { kind: 'truth'; isTrue: boolean }
  /** What the bits of a float may stand for, other than a number. */
  | { kind: 'non-finite'; name: 'Infinity' | '-Infinity' | 'NaN' }

export type ValueOf<Name extends Value['kind']> = Extract<Value, { kind: Name }>
export type Moment = ValueOf<'moment'>

export interface Style {
  digits: number
  decimalMark: DecimalMark
}

/** A result as it is shown, less what follows from the rest. */
export type Display = Omit<ValueResult, 'kind' | 'type' | 'plain'>

type StoredAs<Name> = Name extends 'number'
  ? Extract<StoredValue, { units: unknown }>
  : Extract<StoredValue, { type: Name }>

/** All that the calculator needs to know of one kind of value. */
export interface Kind<Own extends Value> {
  /** For messages. */
  description: string
  /** The number that it counts as, in functions and in operators that it has no rule for. */
  asQuantity?(value: Own): Quantity
  /** Its own rules. At least one operand is of this kind. */
  operate?(operator: Operator, left: Value, right: Value, remarks: Remarks): Value | undefined
  display(value: Own, style: Style, remarks: Remarks): Display
  store(value: Own): StoredValue
  restore(stored: StoredAs<Own['kind']>): Own
}

export const ofQuantity = (quantity: Quantity): ValueOf<'number'> => ({ kind: 'number', quantity })
export const ofReal = (x: Real): ValueOf<'number'> => ofQuantity(plain(x))
export const ofTruth = (isTrue: boolean): Value => ({ kind: 'truth', isTrue })

/** For a value that is written as `text`, with `value` for scripts. */
export const displayAs = (text: string, value: string, forms: Display['forms'] = []): Display => ({
  value,
  exact: true,
  grouped: text,
  text,
  isRounded: false,
  forms,
})

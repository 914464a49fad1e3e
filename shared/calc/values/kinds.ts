import { CalcError } from '../errors'
import type { Operator } from '../operators'
import type { StoredValue } from '../protocol'
import type { Remarks } from '../remarks'
import type { Quantity } from '../units/quantity'
import { moment } from './moment'
import { nonFinite } from './non-finite'
import { number } from './number'
import { percentage } from './percentage'
import { truth } from './truth'
import type { Kind, Value, ValueOf } from './value'

const KINDS: { [Name in Value['kind']]: Kind<ValueOf<Name>> } = {
  number,
  percentage,
  moment,
  truth,
  'non-finite': nonFinite,
}

export const rowOf = ({ kind }: Pick<Value, 'kind'>): Kind<Value> => KINDS[kind] as Kind<Value>

export const restoreValue = (stored: StoredValue): Value => rowOf({ kind: stored.type ?? 'number' }).restore(stored)

/** The value as a number, or an error that says that `user` needs one. */
export function requireQuantity(value: Value, user: string): Quantity {
  const quantity = rowOf(value).asQuantity?.(value)
  if (!quantity) throw new CalcError(`${user} needs a number, not ${rowOf(value).description}.`)
  return quantity
}

/** By the rules of either operand's kind, or else as numbers. */
export function operate(operator: Operator, left: Value, right: Value, remarks: Remarks): Value {
  const byKind =
    rowOf(left).operate?.(operator, left, right, remarks) ?? rowOf(right).operate?.(operator, left, right, remarks)
  if (byKind) return byKind
  const user = `'${operator.symbol}'`
  return operator.apply(requireQuantity(left, user), requireQuantity(right, user))
}

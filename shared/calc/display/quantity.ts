import { count } from '../errors'
import { asInteger, asRational, type Real } from '../real/real'
import type { Remarks } from '../remarks'
import { DECIDING_PLACES } from '../tables/limits'
import { withMark } from '../tables/marks'
import { spell } from '../units/compound'
import { temperatureScale, type Quantity } from '../units/quantity'
import type { Display, Style } from '../values/value'
import { toDecimal, withThousands, writeDecimal, type Decimal } from './decimal'
import { exactForm } from './exact-form'

export interface Written {
  text: string
  isRounded: boolean
}

const LARGEST_FAMILIAR_DENOMINATOR = 64n

const UNDECIDED_NOTES = {
  zero: `This is 0 to ${count(DECIDING_PLACES)} places. Whether it is exactly 0 cannot be decided.`,
  rounding: `This is halfway between two roundings to ${count(DECIDING_PLACES)} more digits, so one more digit is shown.`,
}

export function writeNumber(x: Real, { digits, decimalMark }: Style): Written {
  const decimal = toDecimal(x, digits)
  return { text: withMark(writeDecimal(decimal), decimalMark), isRounded: !decimal.isExact }
}

/** 0.375 is worth showing as 3/8, but not 0.3 as 3/10, a price as hundredths, or centimetres as 127ths of an inch. */
function isWorthItsExactForm({ value, units }: Quantity, decimal: Decimal): boolean {
  if (asInteger(value) !== undefined) return false
  const denominator = asRational(value)?.denominator
  if (denominator === undefined) return true
  const isFamiliar = denominator <= LARGEST_FAMILIAR_DENOMINATOR
  if (decimal.isExact) return isFamiliar && denominator % 5n !== 0n && decimal.exponent < 0
  return isFamiliar || (units.length === 0 && denominator % 1000n !== 0n)
}

export function displayQuantity(quantity: Quantity, { digits, decimalMark }: Style, remarks: Remarks): Display {
  const decimal = toDecimal(quantity.value, digits)
  if (decimal.undecided) remarks.note(UNDECIDED_NOTES[decimal.undecided])
  if (quantity.isDifference && temperatureScale(quantity.units)?.row.zero) {
    remarks.note('This is a difference of temperatures, not a reading.')
  }
  const value = writeDecimal(decimal)
  const form = isWorthItsExactForm(quantity, decimal) ? exactForm(quantity.value) : undefined
  return {
    value,
    exact: decimal.isExact,
    unit: spell(quantity.units) || undefined,
    isRounded: !decimal.isExact,
    grouped: withMark(withThousands(value), decimalMark),
    undecided: decimal.undecided,
    forms: form ? [{ label: '=', text: form }] : [],
  }
}

import { count } from '../errors'
import { bitLength } from '../number/integer'
import type { DecimalMark, ValueResult } from '../protocol'
import { asInteger, asRational } from '../real/real'
import { DECIDING_PLACES } from '../tables/limits'
import { withMark } from '../tables/marks'
import { unitSuffix } from '../tables/unit-spacing'
import { spell } from '../units/compound'
import { temperatureScale, type Quantity } from '../units/quantity'
import { inGroups, toDecimal, withThousands, writeDecimal, type Decimal } from './decimal'
import { exactForm } from './exact-form'
import { inBase, type Format } from './formats'

export interface Presentation {
  digits: number
  decimalMark: DecimalMark
  format?: Format
  /** The unit as the line spelled it. */
  unit?: string
  showsBases?: boolean
}

const MAX_BITS_IN_BASES = 256
const MAX_BITS_IN_BINARY = 64
const LARGEST_FAMILIAR_DENOMINATOR = 64n
const LONGEST_SUMMARY = 120
const SUMMARY_DIGITS = 15

const UNDECIDED_NOTES = {
  zero: `This is 0 to ${count(DECIDING_PLACES)} places. Whether it is exactly 0 cannot be decided.`,
  rounding: `This is halfway between two roundings to ${count(DECIDING_PLACES)} more digits, so one more digit is shown.`,
}

function otherBases(n: bigint): ValueResult['forms'] {
  const bits = bitLength(n)
  if (bits > MAX_BITS_IN_BASES) return []
  const forms = [
    { label: 'dec', text: String(n) },
    { label: 'hex', text: inBase(n, 16) },
  ]
  if (bits > MAX_BITS_IN_BINARY) return forms
  forms.push({ label: 'oct', text: inBase(n, 8) })
  forms.push({ label: 'bin', text: inBase(n, 2).replace(/(?<=b)\d+/, (digits) => inGroups(digits, 4, '_')) })
  const width = n < 0n && [32, 64].find((candidate) => BigInt.asIntN(candidate, n) === n)
  return width ? [...forms, { label: `${width}-bit`, text: inBase(BigInt.asUintN(width, n), 16) }] : forms
}

/** 0.375 is worth showing as 3/8, but not 0.3 as 3/10, a price as hundredths, or centimetres as 127ths of an inch. */
function isWorthItsExactForm({ value, units }: Quantity, decimal: Decimal): boolean {
  const denominator = asRational(value)?.denominator
  if (denominator === undefined) return true
  const isFamiliar = denominator <= LARGEST_FAMILIAR_DENOMINATOR
  if (decimal.isExact) return isFamiliar && denominator % 5n !== 0n && decimal.exponent < 0
  return isFamiliar || (units.length === 0 && denominator % 1000n !== 0n)
}

function otherForms(quantity: Quantity, decimal: Decimal, showsBases = false): ValueResult['forms'] {
  const integer = asInteger(quantity.value)
  if (integer !== undefined) return showsBases ? otherBases(integer) : []
  const text = isWorthItsExactForm(quantity, decimal) ? exactForm(quantity.value) : undefined
  return text ? [{ label: '=', text }] : []
}

export function present(quantity: Quantity, how: Presentation, notes: Set<string>): ValueResult {
  const written = how.format?.write?.(quantity.value)
  const decimal = toDecimal(quantity.value, how.digits)
  if (decimal.undecided) notes.add(UNDECIDED_NOTES[decimal.undecided])
  if (quantity.isDifference && temperatureScale(quantity.units)?.row.zero) {
    notes.add('This is a difference of temperatures, not a reading.')
  }
  const value = writeDecimal(decimal)
  const unit = how.unit ?? (spell(quantity.units) || undefined)
  const forms = otherForms(quantity, decimal, how.showsBases)
  return {
    kind: 'value',
    value,
    exact: decimal.isExact,
    unit,
    isRounded: !decimal.isExact && !written,
    grouped: written ?? withMark(withThousands(value), how.decimalMark),
    plain: (written ?? withMark(value, how.decimalMark)) + unitSuffix(unit),
    undecided: decimal.undecided,
    forms: forms.filter(({ text }) => text.replaceAll('_', '').replace('−', '-') !== (written ?? value)),
  }
}

/** One short line for the history and for lists of variables, with a decimal point. */
export function summarise(quantity: Quantity, result: ValueResult, { decimalMark }: Presentation): string {
  let [text, isRounded] = [withMark(result.grouped, decimalMark), result.isRounded]
  if (text.length > LONGEST_SUMMARY) {
    const decimal = toDecimal(quantity.value, SUMMARY_DIGITS, { keepsIntegersWhole: false })
    ;[text, isRounded] = [withThousands(writeDecimal(decimal)), !decimal.isExact]
  }
  return `${isRounded ? '≈ ' : ''}${text}${unitSuffix(result.unit)}`
}

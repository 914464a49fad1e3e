import type { Context } from '../context'
import { OCTAL } from '../conversions/machine'
import type { Shown } from '../conversions/format'
import { Rational } from '../number/rational'
import type { ValueResult } from '../protocol'
import { scale } from '../real/arithmetic'
import { asInteger, asRational } from '../real/real'
import type { Token } from '../syntax/tokens'
import type { Node } from '../syntax/tree'
import { unitSuffix } from '../tables/unit-spacing'
import { kindOf, measuresTime, single, spell } from '../units/compound'
import { convert, type Quantity } from '../units/quantity'
import type { Style } from '../values/value'
import { writeInUnits, writeWithColons } from './parts'
import { writeNumber } from './quantity'

function formOf(quantity: Quantity, style: Style, label?: string): ValueResult['forms'][number] {
  const { text, isRounded } = writeNumber(quantity.value, style)
  const mark = isRounded ? '≈' : '='
  return {
    label: label ? `${label}${isRounded ? ' ≈' : ''}` : mark,
    text: text + unitSuffix(spell(quantity.units)),
    isFact: true,
  }
}

function asDuration(shown: Shown, quantity: Quantity, tokens: Token[]): Shown {
  const written = tokens.filter(({ kind }) => kind === 'duration')
  const forms = (style: Style): ValueResult['forms'] => [formOf(quantity, style)]
  if (written.length > 0 && !tokens.some((token) => token.kind === 'number' && token.isMoney)) {
    const dropsSeconds = written.every((token) => token.kind === 'duration' && token.mayBeMinutes)
    return { ...shown, forms, writesUnit: true, write: (style) => writeWithColons(quantity, style, { dropsSeconds }) }
  }
  if (!tokens.some(({ kind }) => kind === 'moment') || asInteger(quantity.value) !== undefined) return shown
  const units = ['d', 'h', 'min', 's'].map(single)
  return {
    ...shown,
    forms,
    writesUnit: true,
    write: (style) => writeInUnits(quantity, units, style, { dropsZeros: true }),
  }
}

/** How a result is shown where the line did not say: in the manner of what went in. */
export function inUsualForm(shown: Shown, body: Node, tokens: Token[], context: Context): Shown {
  if (shown.write || shown.unit || shown.value.kind !== 'number') return shown
  const { quantity } = shown.value
  if (body.kind === 'number' && /[rw-]/.test(body.text) && body.base === 8) return OCTAL.convert(shown, body, context)
  if (body.kind === 'call' && body.builtIn?.name === 'sum' && body.operands.length > 1) {
    const count = body.operands.length
    const mean = { ...quantity, value: scale(quantity.value, Rational.of(1, count)) }
    return {
      ...shown,
      forms: (style) => [formOf(mean, style, 'mean'), { label: 'count', text: String(count), isFact: true }],
    }
  }
  if (quantity.units.length === 0 || !asRational(quantity.value)) return shown
  if (measuresTime(quantity.units)) return asDuration(shown, quantity, tokens)
  const isLargeSize =
    kindOf(quantity.units)?.name === 'data' && quantity.units.some(({ unit }) => unit.prefix ?? unit.row.parts)
  return isLargeSize ? { ...shown, forms: (style) => [formOf(convert(quantity, single('B')), style)] } : shown
}

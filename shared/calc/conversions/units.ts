import type { Context } from '../context'
import { writeDegrees, writeInUnits, writeWithColons } from '../display/parts'
import type { Written } from '../display/quantity'
import { CalcError } from '../errors'
import { add, negate } from '../real/arithmetic'
import { fromInteger, ONE, ZERO } from '../real/real'
import { after, around, replacing } from '../remarks'
import { unbracketed, type NodeOf } from '../syntax/tree'

import { inSteps, monthsIn, type CalendarSpan } from '../time/calendar-span'
import { describe, kindOf, measureAlike, measuresAngle, raised, single, spell, type Compound } from '../units/compound'
import { convert, divideQuantities, plain, temperatureScale, type Quantity } from '../units/quantity'
import { requireQuantity } from '../values/kinds'
import { ofQuantity, type Style, type Value } from '../values/value'
import type { Convert, Format, FormatGroup } from './format'

export function noteUnits(units: Compound, { remarks }: Context): void {
  for (const { unit } of units) if (unit.row.note) remarks.note(unit.row.note)
}

function withUnit(value: Value, target: string): Quantity {
  if (value.kind === 'moment') {
    throw new CalcError(`A date or time has no length in ${target}. Subtract another from it, or use 'to unix'.`)
  }
  return requireQuantity(value, `'to ${target}'`)
}

/** The same thing in a unit that measures like `units`, where custom allows what the dimensions do not. */
function bridged(quantity: Quantity, units: Compound, context: Context): Quantity {
  const [from, to] = [kindOf(quantity.units)?.name, kindOf(units)?.name]
  if (quantity.units.length === 0 && measuresAngle(units)) return context.angles.asAngle(quantity)
  if (quantity.units.length === 0 && to === 'data') return { ...quantity, units: single('B') }
  const turnsPerTime = [...single('rev'), ...raised(single('s'), -1)]
  if (from === 'frequency' && measureAlike(units, turnsPerTime)) {
    return { value: convert(quantity, single('Hz')).value, units: turnsPerTime }
  }
  if (to === 'frequency' && measureAlike(quantity.units, turnsPerTime)) {
    return { value: convert(quantity, turnsPerTime).value, units: single('Hz') }
  }
  // Miles a gallon and litres for 100 km are each other's inverse.
  const isFuel = from === 'fuel economy' || to === 'fuel economy'
  return isFuel && measureAlike(raised(quantity.units, -1), units) ? divideQuantities(plain(ONE), quantity) : quantity
}

/** 300 K - 290 K is 10 K whether 290 K is a reading or a change, but in °C the two differ. */
function doubtKelvins(quantity: Quantity, node: NodeOf<'conversion'>, { remarks }: Context): void {
  const from = temperatureScale(quantity.units)
  if (!from || from.row.zero || quantity.isDifference || !temperatureScale(node.units)?.row.zero) return
  const chain = unbracketed(node.operand)
  const last = chain.kind === 'chain' ? chain.links.at(-1)! : undefined
  if (chain.kind !== 'chain' || last?.operator.name !== 'minus') return
  const minuend = { start: chain.start, end: (chain.links.at(-2)?.operand ?? chain.first).end }
  const closing = ` to ${node.spelling})`
  const edits = [...around(minuend, '(', closing), ...around(last.operand, '(', closing)]
  const conversion = { start: node.operand.end, end: node.end }
  remarks.doubt('The result is read as a temperature.', 'a difference', ...edits, replacing(conversion, ''))
}

/** Between two dates, a month is as long as the calendar has it. */
function byCalendar(value: Value, units: Compound): Quantity | undefined {
  const months = monthsIn(units)
  if (value.kind !== 'number' || !value.span || !months) return undefined
  const { isNegative, steps, share } = inSteps(value.span, months)
  const size = add(fromInteger(steps), share)
  return { value: isNegative ? negate(size) : size, units }
}

/** 36 years 7 months 24 days */
function writeByCalendar(span: CalendarSpan, units: Compound[], style: Style): Written {
  const [long, short] = [units.filter(monthsIn), units.filter((unit) => !monthsIn(unit))]
  const { isNegative, steps, rest, share } = inSteps(span, monthsIn(long.at(-1)!)!)
  const whole = { value: add(fromInteger(steps), short.length > 0 ? ZERO : share), units: long.at(-1)! }
  const parts = [writeInUnits(whole, long, style), ...(short.length > 0 ? [writeInUnits(rest, short, style)] : [])]
  return {
    text: (isNegative ? '-' : '') + parts.map(({ text }) => text).join(' '),
    isRounded: parts.some(({ isRounded }) => isRounded),
  }
}

export function toUnits(value: Value, node: NodeOf<'conversion'>, context: Context): Quantity {
  const { units } = node
  const counted = byCalendar(value, units)
  if (counted) return counted

  noteUnits(units, context)
  const given = withUnit(value, node.spelling)
  const quantity = bridged(given, units, context)
  if (!measureAlike(quantity.units, units)) {
    const advice = quantity.units.length === 0 ? 'Give the number a unit first.' : 'They measure different things.'
    throw new CalcError(`Cannot convert ${describe(quantity.units)} to ${describe(units)}. ${advice}`)
  }
  if (given.units.length === 0 && units[0]?.unit.row === single('bit')[0]!.unit.row) {
    const edits = node.operand.kind === 'number' ? [after(node.operand, ' bit')] : around(node.operand, '(', ') bit')
    context.remarks.doubt('The number is read as bytes.', 'bits', ...edits)
  }
  doubtKelvins(quantity, node, context)
  return convert(quantity, units)
}

/** `to ft in`. The value is in the first of the units. */
export function toSeveralUnits(units: Compound[]): Format {
  const name = units.map(spell).join(' ')
  const toParts: Convert = ({ value }, _, context) => {
    const counted = byCalendar(value, units[0]!)
    if (counted && value.kind === 'number') {
      return {
        value: ofQuantity(counted),
        writesUnit: true,
        write: (style) => writeByCalendar(value.span!, units, style),
      }
    }
    noteUnits(units.flat(), context)
    const quantity = convert(withUnit(value, name), units[0]!)
    return { value: ofQuantity(quantity), writesUnit: true, write: (style) => writeInUnits(quantity, units, style) }
  }
  return { name, convert: toParts }
}

const toDegrees: Convert = ({ value }) => {
  const given = withUnit(value, 'dms')
  const angle = convert(given.units.length === 0 ? { ...given, units: single('°') } : given, single('°'))
  return { value: ofQuantity(angle), writesUnit: true, write: (style) => writeDegrees(angle, style) }
}

const toColons: Convert = ({ value }) => {
  const duration = convert(withUnit(value, 'hms'), single('h'))
  return { value: ofQuantity(duration), writesUnit: true, write: (style) => writeWithColons(duration, style) }
}

// prettier-ignore
export const UNIT_FORMATS: FormatGroup[] = [
  { label: 'to h min s, to ft in', summary: 'Split over several units', example: '100000 s to h min s', formats: [] },
  { label: 'to hms', summary: 'A duration as h:mm:ss', example: '5000 s to hms', formats: [{ name: 'hms', convert: toColons }] },
  { label: 'to dms', summary: 'In degrees, minutes and seconds', example: '48.8584° to dms', formats: [{ name: 'dms', convert: toDegrees }] },
]

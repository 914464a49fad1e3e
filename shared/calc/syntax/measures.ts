import { between } from '../errors'
import { measuresAngle, single } from '../units/compound'
import { fractionLength, readFractionalAmount } from './fractions'
import type { Parser } from './parser'
import { areTouching, isDigits } from './tokens'
import type { Node, NodeOf } from './tree'
import { readUnits, startsUnit } from './unit-parser'

const ARC_UNITS: Record<string, string> = { "'": 'arcmin', '′': 'arcmin', '"': 'arcsec', '″': 'arcsec' }

/** The unit that is left out in 5'10 and 1h30, and the count of it that would be one too many. */
const NEXT_SMALLER = [
  { unit: 'ft', smaller: 'in', limit: 12 },
  { unit: 'h', smaller: 'min', limit: 60 },
]

/** A number with its magnitudes and units, if it has any. */
export function readMeasure(parser: Parser, number: Node): Node {
  const { cursor } = parser
  let amount = number
  for (let token; (token = cursor.peek()).kind === 'magnitude';) {
    cursor.next()
    cursor.enter()
    amount = { kind: 'magnitude', operand: amount, factor: token.value, text: token.text, ...between(amount, token) }
  }
  for (let node = amount; node.kind === 'magnitude'; node = node.operand) cursor.leave()
  if (!startsUnit(cursor)) return amount
  const first = withUnits(parser, amount)
  const parts: Node[] = [first]
  const isAngle = measuresAngle(first.units)
  while (cursor.peek().kind === 'number' && startsUnit(cursor, fractionLength(cursor) || 1)) {
    const part = withUnits(parser, readFractionalAmount(cursor) ?? parser.primary())
    const arc = isAngle ? ARC_UNITS[cursor.previous.text] : undefined
    parts.push(arc ? { ...part, units: single(arc) } : part)
  }
  if (parts.length === 1) parts.push(...partWithoutUnit(parser, first))
  return parts.length === 1 ? first : { kind: 'mixed-measure', parts, ...between(first, cursor.previous) }
}

/** The 10 of 5'10. */
function partWithoutUnit(parser: Parser, { units }: NodeOf<'measure'>): Node[] {
  const { cursor } = parser
  const token = cursor.peek()
  if (token.kind !== 'number' || units.length > 1 || units[0]?.power !== 1) return []
  const next = NEXT_SMALLER.find(({ unit }) => single(unit)[0]!.unit.row === units[0]!.unit.row)
  // 5ft3 could as well be a volume.
  const mayBePower =
    cursor.previous.text === 'ft' &&
    areTouching(cursor.previous, token) &&
    /^[23]$/.test(token.text) &&
    cursor.peek(1).kind === 'end'
  if (!next || mayBePower || !(parseFloat(token.text) < next.limit) || (!isDigits(token) && next.unit !== 'ft'))
    return []
  const amount = readFractionalAmount(cursor) ?? parser.primary()
  parser.isAmbiguous = true
  return [{ kind: 'measure', amount, units: single(next.smaller), ...between(amount, amount) }]
}

function withUnits(parser: Parser, amount: Node): NodeOf<'measure'> {
  const units = readUnits(parser.cursor, false)
  return { kind: 'measure', amount, units, ...between(amount, parser.cursor.previous) }
}

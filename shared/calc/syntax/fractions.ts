import { between } from '../errors'
import { OVER, PLUS, RANK } from '../operators'
import { asInteger } from '../real/real'
import { around, type Remarks } from '../remarks'
import { kindOf, measureAlike, raised, type Compound } from '../units/compound'
import type { Cursor } from './cursor'
import { areTouching, isDigits, isSign, type TokenOf } from './tokens'
import { inBrackets, joined, type Node, type NodeOf } from './tree'
import { startsUnit } from './unit-parser'

const numberNode = (cursor: Cursor): NodeOf<'number'> => cursor.next() as TokenOf<'number'>

/** Whether two whole numbers with a slash and no spaces start `ahead`, and if so whether they are less than 1. */
function fractionAt(cursor: Cursor, ahead: number): { isProper: boolean } | undefined {
  const [top, slash, bottom, next] = [0, 1, 2, 3].map((i) => cursor.peek(ahead + i))
  if (
    !isDigits(top) ||
    !isSign(slash, '/') ||
    !isDigits(bottom) ||
    !areTouching(top, slash) ||
    !areTouching(slash, bottom)
  )
    return undefined
  if (isSign(next, '^', '!') || next!.kind === 'superscript') return undefined
  return { isProper: asInteger(top.value)! < asInteger(bottom.value)! }
}

function readFraction(cursor: Cursor): Node {
  const top = numberNode(cursor)
  cursor.next()
  const bottom = numberNode(cursor)
  return joined(top, OVER, bottom, between(top, bottom))
}

/** How many tokens make up 1 1/2, 3 ¼, or the 3/4 of 3/4 in. It is 0 for anything else. */
export function fractionLength(cursor: Cursor): number {
  const first = cursor.peek()
  const isDivisor =
    !cursor.isAtStart &&
    isSign(cursor.previous, '/') &&
    areTouching(cursor.previous, first) &&
    isDigits(cursor.peek(-2))
  if (!isDigits(first) || isDivisor) return 0
  if (fractionAt(cursor, 1)?.isProper) return 4
  if (/^[¼-¾⅐-⅞]$/.test(cursor.peek(1).text)) return 2

  return fractionAt(cursor, 0) && (startsUnit(cursor, 3) || cursor.peek(3).kind === 'magnitude') ? 3 : 0
}

export function readFractionalAmount(cursor: Cursor): Node | undefined {
  const length = fractionLength(cursor)
  if (length === 0) return undefined
  if (length === 3) return readFraction(cursor)
  const whole = numberNode(cursor)
  const part = length === 2 ? numberNode(cursor) : readFraction(cursor)
  return joined(whole, PLUS, part, between(whole, part))
}

/** The parts of 3/4 in, as `readFractionalAmount` leaves them. */
function partsOf(node: Node): { top: NodeOf<'number'>; bottom: NodeOf<'number'>; units: Compound } | undefined {
  if (node.kind !== 'measure' || node.amount?.kind !== 'brackets') return undefined
  const chain = node.amount.operand
  if (chain.kind !== 'chain' || chain.start !== node.start || chain.links.length > 1) return undefined
  const [top, { operator, operand: bottom }] = [chain.first, chain.links[0]!]
  return operator === OVER && top.kind === 'number' && bottom.kind === 'number'
    ? { top, bottom, units: node.units }
    : undefined
}

/** In 1/60 Hz to ms, only 1/(60 Hz) can be meant. */
export function withUnitOnDivisor(node: Node, target: Compound): Node | undefined {
  const parts = partsOf(node)
  if (!parts || measureAlike(parts.units, target) || !measureAlike(raised(parts.units, -1), target)) return undefined
  const { top, bottom, units } = parts
  return joined(top, OVER, { kind: 'measure', amount: bottom, units, ...between(bottom, node) }, node)
}

/** 1/50 Hz may be a period, and 120/2 h a rate. */
export function doubtFraction(node: Node, remarks: Remarks): void {
  const parts = partsOf(node)
  if (!parts) return
  const kind = kindOf(parts.units)?.name
  const isRate = kind === 'time' && asInteger(parts.top.value)! > asInteger(parts.bottom.value)!
  if (kind !== 'frequency' && !isRate) return
  remarks.doubt(
    'The unit is read as that of the whole fraction.',
    'a unit of the divisor',
    ...around(between(parts.bottom, node)),
  )
}

const isBareNumber = (node: Node): boolean =>
  node.kind === 'number' || node.kind === 'constant' || (node.kind === 'negate' && isBareNumber(node.operand))

/**
 * A unit binds to the number before it, so pi/2 rad is pi/(2 rad). Where only (pi/2) rad can be meant, which `fits` tells
 * from the unit, this gives that tree instead.
 */
export function withUnitOnWholeFraction(node: Node, fits: (units: Compound) => boolean): Node | undefined {
  if (node.kind !== 'chain') return undefined
  const { operator, operand: divisor } = node.links.at(-1)!
  if (operator.name !== 'over' || divisor.kind !== 'measure' || !divisor.amount || !fits(divisor.units))
    return undefined
  const links = node.links.with(-1, { operator, operand: divisor.amount })
  const isFraction = links.every((link) => link.operator.rank === RANK.product && isBareNumber(link.operand))
  if (!isFraction || !isBareNumber(node.first)) return undefined
  return { ...divisor, ...between(node, node), amount: inBrackets({ ...node, links }) }
}

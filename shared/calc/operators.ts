import { CalcError } from './errors'
import { bitLength } from './number/integer'
import type { Sign } from './number/rational'
import { multiply, subtract } from './real/arithmetic'
import { decideSign } from './real/enclose'
import { combinations, permutations } from './real/factorial'
import { fromInteger, type Real } from './real/real'
import { floor, powerOfTwo, remainder, requireInteger } from './real/whole'
import {
  addQuantities,
  convert,
  divideQuantities,
  multiplyQuantities,
  plain,
  requireAlike,
  requirePlain,
  subtractQuantities,
  type Quantity,
} from './units/quantity'
import { ofQuantity, ofReal, ofTruth, type Value } from './values/value'

// prettier-ignore
export type OperatorName =
  | 'or' | 'and' | 'equal' | 'unequal' | 'order' | 'bit-or' | 'xor' | 'bit-and' | 'shift'
  | 'plus' | 'minus' | 'times' | 'of' | 'over' | 'div' | 'mod' | 'off' | 'on' | 'count'

export interface Operator {
  name: OperatorName
  /** As the lexer gives it. */
  spelling: string
  /** As a reading shows it. */
  symbol: string
  /** A higher rank binds tighter. All of these group from the left. */
  rank: number
  /** On numbers. Other kinds of value have their rules in values/. */
  apply: (a: Quantity, b: Quantity) => Value
  /** Of a comparison: whether it is true, given the sign of a − b. */
  holdsFor?: (sign: Sign) => boolean
}

export const RANK = { or: 1, and: 2, comparison: 3, bitOr: 4, xor: 5, bitAnd: 6, shift: 7, sum: 8, product: 9 }

export const wholeOperand = (quantity: Quantity, user: string): bigint =>
  requireInteger(requirePlain(quantity, user), user)

const arithmetic = (
  name: OperatorName,
  spelling: string,
  symbol: string,
  rank: number,
  combine: (a: Quantity, b: Quantity) => Quantity,
): Operator => ({ name, spelling, symbol, rank, apply: (a, b) => ofQuantity(combine(a, b)) })

const onIntegers = (
  name: OperatorName,
  symbol: string,
  rank: number,
  combine: (a: bigint, b: bigint) => Real,
): Operator => ({
  name,
  spelling: symbol,
  symbol,
  rank,
  apply: (a, b) => ofReal(combine(wholeOperand(a, `'${symbol}'`), wholeOperand(b, `'${symbol}'`))),
})

/** The sign of a − b, proven. */
function compareQuantities(a: Quantity, b: Quantity): Sign {
  requireAlike(a, b, 'compare')
  return decideSign(subtract(a.value, convert(b, a.units).value), 'the difference is 0')
}

const comparison = (name: OperatorName, symbol: string, holdsFor: (sign: Sign) => boolean): Operator => ({
  name,
  spelling: symbol,
  symbol,
  rank: RANK.comparison,
  holdsFor,
  apply: (a, b) => ofTruth(holdsFor(compareQuantities(a, b))),
})

const logical = (name: OperatorName, symbol: string, rank: number): Operator => ({
  name,
  spelling: symbol,
  symbol,
  rank,
  apply() {
    throw new CalcError(`'${symbol}' joins comparisons. For bits, write '${symbol.charAt(0)}'.`)
  },
})

function requireShift(places: bigint): bigint {
  if (places < 0n) throw new CalcError('A shift cannot be negative. Shift the other way instead.')
  return places
}

const shiftRight = (n: bigint, places: bigint): Real =>
  fromInteger(requireShift(places) > bitLength(n) ? (n < 0n ? -1n : 0n) : n >> places)

export function remainderOf(a: Quantity, b: Quantity): Quantity {
  requireAlike(a, b, 'take the remainder of')
  return { ...a, value: remainder(a.value, convert(b, a.units).value) }
}

function floorQuotient(a: Quantity, b: Quantity): Quantity {
  const quotient = divideQuantities(a, b)
  return b.units.length === 0
    ? { ...quotient, value: floor(quotient.value) }
    : plain(floor(requirePlain(quotient, 'A whole quotient')))
}

export const PLUS = arithmetic('plus', '+', '+', RANK.sum, addQuantities)
export const MINUS = arithmetic('minus', '-', '−', RANK.sum, subtractQuantities)
export const OVER = arithmetic('over', '/', '÷', RANK.product, divideQuantities)
export const IMPLIED_TIMES = arithmetic('times', '', '×', RANK.product, multiplyQuantities)
export const AND = logical('and', '&&', RANK.and)

const OPERATORS: Operator[] = [
  logical('or', '||', RANK.or),
  AND,
  comparison('equal', '==', (sign) => sign === 0),
  comparison('unequal', '!=', (sign) => sign !== 0),
  comparison('order', '<', (sign) => sign < 0),
  comparison('order', '<=', (sign) => sign <= 0),
  comparison('order', '>', (sign) => sign > 0),
  comparison('order', '>=', (sign) => sign >= 0),
  onIntegers('bit-or', '|', RANK.bitOr, (a, b) => fromInteger(a | b)),
  onIntegers('xor', 'xor', RANK.xor, (a, b) => fromInteger(a ^ b)),
  onIntegers('bit-and', '&', RANK.bitAnd, (a, b) => fromInteger(a & b)),
  onIntegers('shift', '>>', RANK.shift, shiftRight),
  onIntegers('shift', '>>>', RANK.shift, (n, places) => shiftRight(BigInt.asUintN(32, n), places)),
  onIntegers('shift', '<<', RANK.shift, (n, places) => multiply(fromInteger(n), powerOfTwo(requireShift(places)))),
  PLUS,
  MINUS,
  OVER,
  { ...OVER, spelling: 'per' },
  { ...IMPLIED_TIMES, spelling: '*' },
  arithmetic('of', 'of', 'of', RANK.product, multiplyQuantities),
  arithmetic('div', '//', 'div', RANK.product, floorQuotient),
  arithmetic('mod', 'mod', 'mod', RANK.product, remainderOf),
  arithmetic('mod', '%', 'mod', RANK.product, remainderOf),
  arithmetic('off', 'off', 'off', RANK.product, (a, b) => subtractQuantities(b, a)),
  arithmetic('on', 'on', 'on', RANK.product, (a, b) => addQuantities(b, a)),
  onIntegers('count', 'choose', RANK.product, combinations),
  onIntegers('count', 'npr', RANK.product, permutations),
]

export const findOperator = (text: string): Operator | undefined => OPERATORS.find(({ spelling }) => spelling === text)

export function isBitOperator(text: string): boolean {
  const rank = findOperator(text)?.rank ?? 0
  return text === '~' || (rank >= RANK.bitOr && rank <= RANK.shift)
}

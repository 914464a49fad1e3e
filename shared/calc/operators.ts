import { CalcError } from './errors'
import { bitLength } from './number/integer'
import { multiply } from './real/arithmetic'
import { fromInteger } from './real/real'
import { powerOfTwo, remainder, requireInteger } from './real/whole'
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

export interface Operator {
  /** As the lexer gives them. */
  spellings: string[]
  /** As a reading shows it. */
  symbol: string
  /** A higher rank binds tighter. All of these group from the left. */
  rank: number
  apply: (a: Quantity, b: Quantity) => Quantity
}

export const SUM_RANK = 5
export const PRODUCT_RANK = 6

export const wholeOperand = (quantity: Quantity, user: string): bigint =>
  requireInteger(requirePlain(quantity, user), user)

const bitwise = (symbol: string, rank: number, combine: (a: bigint, b: bigint) => bigint): Operator => ({
  spellings: [symbol],
  symbol,
  rank,
  apply: (a, b) => plain(fromInteger(combine(wholeOperand(a, `'${symbol}'`), wholeOperand(b, `'${symbol}'`)))),
})

function requireShift(places: bigint): bigint {
  if (places < 0n) throw new CalcError('A shift cannot be negative. Shift the other way instead.')
  return places
}

function shiftLeft(a: Quantity, b: Quantity): Quantity {
  return plain(multiply(fromInteger(wholeOperand(a, "'<<'")), powerOfTwo(requireShift(wholeOperand(b, "'<<'")))))
}

const shiftRight = (n: bigint, places: bigint): bigint =>
  requireShift(places) > bitLength(n) ? (n < 0n ? -1n : 0n) : n >> places

export function remainderOf(a: Quantity, b: Quantity): Quantity {
  requireAlike(a, b, 'take the remainder of')
  return { ...a, value: remainder(a.value, convert(b, a.units).value) }
}

export const IMPLIED_TIMES: Operator = { spellings: [], symbol: '×', rank: PRODUCT_RANK, apply: multiplyQuantities }

const OPERATORS: Operator[] = [
  bitwise('|', 1, (a, b) => a | b),
  bitwise('xor', 2, (a, b) => a ^ b),
  bitwise('&', 3, (a, b) => a & b),
  bitwise('>>', 4, shiftRight),
  { spellings: ['<<'], symbol: '<<', rank: 4, apply: shiftLeft },
  { spellings: ['+'], symbol: '+', rank: SUM_RANK, apply: addQuantities },
  { spellings: ['-'], symbol: '−', rank: SUM_RANK, apply: subtractQuantities },
  { spellings: ['*', 'of'], symbol: '×', rank: PRODUCT_RANK, apply: multiplyQuantities },
  { spellings: ['/', 'per'], symbol: '÷', rank: PRODUCT_RANK, apply: divideQuantities },
  { spellings: ['mod', '%'], symbol: 'mod', rank: PRODUCT_RANK, apply: remainderOf },
]

export const findOperator = (text: string): Operator | undefined =>
  OPERATORS.find(({ spellings }) => spellings.includes(text))

export const isBitOperator = (text: string): boolean =>
  text === '~' || (findOperator(text)?.rank ?? SUM_RANK) < SUM_RANK

import { findConstant } from '../constants'
import { findFormat } from '../conversions/formats'
import { findFunction } from '../functions'
import { replacing, type Remarks } from '../remarks'
import { ANSWER, MEMORY } from '../tables/names'
import { findUnit } from '../units/lookup'
import { matchAt, NAME } from './characters'
import type { OwnNames } from './own-names'
import { MAGNITUDE_WORDS, OPERATOR_WORDS } from './phrases'
import { areTouching, endsOperand, type Token } from './tokens'

/** The first word, after a number if there is one, and what follows it. */
const OPENING = new RegExp(`\\s*([=~≈]|\\d[\\d.,]{0,40} *)?(${NAME})?( +[A-Za-z]+|\\.|\\()?`, 'y')
const JOINING_WORD = /^ +(?:to|in|as|mod|div|xor|and|or)$/i

/** `//` divides in Python and starts a comment in C. It divides where what follows could be a divisor. */
export function isCommentAfterSlashes(
  text: string,
  start: number,
  before: Token[],
  ownNames: OwnNames,
  remarks: Remarks,
): boolean {
  if (before.length > 0 && !endsOperand(before.at(-1)) && before.at(-1)?.kind !== 'unknown') return true
  const [, number = '', word, next = ''] = matchAt(OPENING, text, start + 2)!
  if (/^[=≈]/.test(number)) return true
  if (!word || (/\d$/.test(number) && /^(?:[xob][\da-f_]+|e\d*|_[\d_]+|[kMnLuU]|UL)$/.test(word))) return false
  const lower = word.toLowerCase()
  const isProse = next.startsWith(' ') && !JOINING_WORD.test(next)
  const isName = ownNames.has(word) || lower === ANSWER || lower === MEMORY || findConstant(lower) !== undefined
  const isCall =
    next === '('
      ? (findFunction(lower) ?? findFormat(lower)) !== undefined
      : next === '.' && /^(?:math|np)$/.test(lower)
  const isOwnWord =
    number !== '' && (JOINING_WORD.test(` ${word}`) || [...OPERATOR_WORDS, ...MAGNITUDE_WORDS].includes(lower))
  const isUnit = number !== '' && findUnit(word) !== undefined && before.some(({ kind }) => kind === 'unit')
  if (isCall || (isOwnWord && !isProse) || (isOwnWord && /^(?:to|as)$/.test(lower)) || ((isName || isUnit) && !isProse))
    return false
  if (!isProse && !findUnit(word)) {
    remarks.doubt(
      'What follows // is read as a comment.',
      'a whole division',
      replacing({ start, end: start + 2 }, areTouching(before.at(-1), { start, end: start }) ? ' div ' : 'div'),
    )
  }
  return true
}

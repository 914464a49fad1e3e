import { findOperator, isBitOperator } from '../../operators'
import { around, replacing, type Edit } from '../../remarks'
import { areTouching, isDigits, isSign, type Token, type TokenLine } from '../tokens'
import { hasBits, measured, rewrite, typed } from './survey'

/** With a space on each side that has none. */
function asWord({ text }: TokenLine, sign: Token, word: string): Edit {
  const [left, right] = [sign.start - 1, sign.end].map((place) => (text.charAt(place) === ' ' ? '' : ' '))
  return replacing(sign, `${left}${word}${right}`)
}

/** 15% $80 is a share, and 15 % 4 a remainder. */
export function settlePercentSigns(line: TokenLine): void {
  const { tokens, remarks } = line
  rewrite(line, (token, i) => {
    const [number, next] = [tokens[i - 1], tokens[i + 1]]
    if (!isSign(token, '%') || next?.kind !== 'number') return token
    if (next.isMoney && (number?.kind === 'number' ? !number.isMoney : areTouching(number, token))) {
      remarks.doubt('Read as a share of the amount.', 'the remainder', asWord(line, token, 'mod'))
      return [token, { kind: 'keyword', text: 'of', start: token.end, end: token.end }]
    }
    if (areTouching(number, token) && !areTouching(token, next)) {
      remarks.doubt('% before a number is read as the remainder.', 'a share', replacing(token, '% of'))
    }
    return token
  })
}

const LOGIC_WORDS = new Map([
  ['and', { onBits: '&', onTruths: '&&' }],
  ['or', { onBits: '|', onTruths: '||' }],
  ['not', { onBits: '~', onTruths: 'not' }],
])

/** Between comparisons, `and` binds looser than they do. Elsewhere it is `&`. */
export function settleLogicWords(line: TokenLine): void {
  const { tokens } = line
  if (!tokens.some((token) => isSign(token, ...LOGIC_WORDS.keys()))) return

  const compares = tokens.some(({ kind, text }) => kind === 'symbol' && findOperator(text)?.holdsFor)
  for (const token of tokens) {
    const word = token.kind === 'keyword' ? LOGIC_WORDS.get(token.text) : undefined
    if (word) token.text = compares ? word.onTruths : word.onBits
  }
  // 1 day and 2 hours is one duration.
  const joinsParts = (i: number): boolean =>
    tokens[i + 1]?.kind === 'number' &&
    measured(tokens[i - 1]) !== undefined &&
    measured(tokens[i - 1]) === measured(tokens[i + 2])
  rewrite(line, (token, i) => (token.kind === 'keyword' && token.text === '&' && joinsParts(i) ? [] : token))
}

/** In code, ^ is XOR. Before a bit pattern it is here too, and near one it may be. */
export function settleCarets(line: TokenLine): void {
  const { tokens, remarks } = line
  const isCaret = (token: Token): boolean => isSign(token, '^') && typed(line, token) === '^'
  if (!tokens.some(isCaret) || !hasBits(line)) return
  const hasBitOperator = tokens.some((token) => token.kind === 'symbol' && isBitOperator(token.text))
  tokens.forEach((token, i) => {
    if (!isCaret(token)) return
    const [left, right] = [tokens[i - 1], tokens[i + 1]!]
    const isPattern = (operand: Token | undefined): boolean => operand?.kind === 'number' && operand.base !== undefined
    const isUsualPower =
      left?.kind === 'unit' || left?.kind === 'constant' || (isDigits(left) && ['2', '10', '16'].includes(left.text))

    if ((isPattern(right) || isSign(right, '~')) && !isUsualPower) {
      token.text = 'xor'
      remarks.doubt('^ before a bit pattern is read as XOR.', 'a power', replacing(token, '**'))
    } else if (isPattern(right) || (!isUsualPower && (isPattern(left) || hasBitOperator))) {
      remarks.doubt('^ is read as a power.', 'XOR', asWord(line, token, 'xor'))
    }
  })
}

/** The index of the last token of a number such as 2.1×10²³ that starts at `i`. */
function endOfScientific(tokens: Token[], i: number): number | undefined {
  if (tokens[i]?.kind !== 'number' || !isSign(tokens[i + 1], '*') || tokens[i + 2]?.text !== '10') return undefined
  if (tokens[i + 3]!.kind === 'superscript') return i + 3
  if (!isSign(tokens[i + 3], '^')) return undefined
  const opens = Number(isSign(tokens[i + 4], '('))
  const digits = i + 4 + opens + Number(isSign(tokens[i + 4 + opens], '-', '+'))
  const last = digits + opens
  return isDigits(tokens[digits]) && (!opens || isSign(tokens[last], ')')) && !isSign(tokens[last + 1], '^')
    ? last
    : undefined
}

/** By the rules, 8×10³ / 2×10³ multiplies by the last 10³. Whoever writes it means to divide by it. */
export function settlePowersOfTen(line: TokenLine): void {
  const { tokens, remarks } = line
  const [opening, closing] = [new Set<number>(), new Set<number>()]
  const dividend = tokens.findIndex((_, i) => endOfScientific(tokens, i) !== undefined)
  if (dividend < 0) return
  tokens.forEach((mantissa, i) => {
    const last = isSign(tokens[i - 1], '/') ? endOfScientific(tokens, i) : undefined
    if (last === undefined) return
    const span = { start: mantissa.start, end: tokens[last]!.end }
    const isSetApart = !areTouching(tokens[i - 1], mantissa) && areTouching(mantissa, tokens[i + 1])
    if (dividend < i || isSetApart) {
      opening.add(i)
      closing.add(last)
      remarks.doubt('The power of ten is read as part of the divisor.', 'a factor of the quotient', ...around(mantissa))
    } else if (!isDigits(mantissa)) {
      remarks.doubt('The power of ten is read as a factor of the quotient.', 'part of the divisor', ...around(span))
    }
  })
  const bracket = (text: string, at: number): Token => ({ kind: 'symbol', text, start: at, end: at })
  rewrite(line, (token, i) =>
    opening.has(i) ? [bracket('(', token.start), token] : closing.has(i) ? [token, bracket(')', token.end)] : token,
  )
}

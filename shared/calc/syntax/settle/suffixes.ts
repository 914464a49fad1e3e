import { before, replacing } from '../../remarks'
import { INTEGER_SUFFIX } from '../numerals'
import { areTouching, isDigits, isSign, type Token, type TokenLine } from '../tokens'
import { addsPlainNumber, hasBits, hasSign, isWord, rewrite, typed } from './survey'

const ANY_SUFFIX = new RegExp(`^(?:${INTEGER_SUFFIX}|_?f(?:32|64)?|d)$`, 'i')

/** In digits. Nobody writes a million litres with no room before the L, or a thousand degrees as 1000f. */
const LONGEST_IN_LITRES = 6
const LONGEST_IN_FAHRENHEIT = 3

interface Hints {
  /** Nothing but code makes sense of the line. */
  isCode: boolean
  hasOtherWords: boolean
  hasBareNumber: boolean
  isProduct: boolean
  hasManyFactors: boolean
}

function mayBeSuffix(token: Token, i: number, tokens: Token[]): boolean {
  const [number, next] = [tokens[i - 1], tokens[i + 1]]
  if (!isWord(token) || number?.kind !== 'number' || !areTouching(number, token) || !ANY_SUFFIX.test(token.text))
    return false
  if (isSign(next, '(') && areTouching(token, next)) return false
  // 3d is three days, and 1.5L a bottle.
  const hasFraction = /[.,]\d\d?$|[¼-¾]/.test(number.text)
  return /f/i.test(token.text) || hasFraction === (token.text.toLowerCase() === 'd')
}

function hintsIn(line: TokenLine, suffixes: Set<Token>): Hints {
  const { tokens } = line
  const showsCode = (token: Token, i: number): boolean =>
    (token.kind === 'unknown' && suffixes.has(token)) ||
    (token.kind === 'function' && token.isCode === true) ||
    (token.kind === 'format' && token.format.showsBits === true) ||
    (isSign(token, '%') && tokens[i + 1]!.kind === 'number')
  const multipliesThem = suffixes.size > 1 && hasSign(line, '*') && !hasSign(line, '+', '-')
  return {
    isCode: hasBits(line) || addsPlainNumber(line) || multipliesThem || tokens.some(showsCode),
    hasOtherWords: tokens.some((token) => isWord(token) && !suffixes.has(token)),
    hasBareNumber: suffixes.size < tokens.filter(({ kind }) => kind === 'number').length,
    isProduct: hasSign(line, '*', '/'),
    hasManyFactors: tokens.filter((token) => isSign(token, '*')).length > 1,
  }
}

/** L, F, d and ul are units too, and f may be one. */
function isSuffix(number: Token, token: Token, line: TokenLine, hints: Hints): boolean {
  const letters = typed(line, token)
  const despite = (meaning: string, unit: string): true => {
    line.remarks.doubt(`${letters} is read as the suffix of a literal in code.`, meaning, replacing(token, ` ${unit}`))
    return true
  }
  if ((token.kind === 'unit' || letters === 'f') && hints.hasOtherWords) return false
  // 2n + 1 is more likely about an n that was never defined.
  if (letters === 'n') return !hints.hasBareNumber || number.text.length > 1
  const isAlone = line.tokens.length === 3
  if (letters === 'f' && isAlone && number.text.length <= LONGEST_IN_FAHRENHEIT && isDigits(number))
    return despite('Fahrenheit', '°F')
  if (hints.isCode) return true
  if (letters === 'ul') return despite('microlitres', 'µL')
  if (letters === 'F') return hints.isProduct && !isDigits(number) && despite('Fahrenheit', '°F')
  if (letters.toUpperCase() !== 'L') return false
  if (number.text.length > LONGEST_IN_LITRES || hints.hasManyFactors) return despite('litres', 'L')
  if (hints.isProduct) line.remarks.doubt(`${letters} is read as litres.`, 'a long integer', replacing(token, ''))
  return false
}

/** ~0u and -1u are how C writes the largest word. Under a mask or a cast, the width makes no difference. */
function doubtUnsigned(line: TokenLine, index: number): void {
  const { tokens } = line
  const [previous, sign, suffix] = [tokens[index - 3], tokens[index - 2], tokens[index]!]
  const isNegative = isSign(sign, '~') || (isSign(sign, '-') && (!previous || isSign(previous, '(', '=')))
  if (!isNegative || !/u/i.test(suffix.text) || hasSign(line, '&', 'to')) return
  const bits = /\d+/.exec(suffix.text)?.[0] ?? (/l|size/i.test(suffix.text) ? '64' : '32')
  const edits = [before(sign!, '('), replacing(suffix, ` to u${bits})`)]
  line.remarks.doubt(
    `${typed(line, suffix)} is passed over, so the number has no width.`,
    `${bits} unsigned bits`,
    ...edits,
  )
}

/** Drops the f of 1.5f and the UL of 1UL, which say nothing about the value. */
export function settleSuffixes(line: TokenLine): void {
  const { tokens } = line
  const suffixes = new Set(tokens.filter(mayBeSuffix))
  if (suffixes.size === 0) return
  const hints = hintsIn(line, suffixes)
  rewrite(line, (token, i) => {
    if (!suffixes.has(token) || !isSuffix(tokens[i - 1]!, token, line, hints)) return token
    doubtUnsigned(line, i)
    return []
  })
}

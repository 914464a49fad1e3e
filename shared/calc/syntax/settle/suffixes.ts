import { fromInteger } from '../../real/real'
import { replacing } from '../../remarks'
import { INTEGER_SUFFIX } from '../numerals'
import { areTouching, endsOperand, isDigits, isSign, type Token, type TokenLine } from '../tokens'
import { hasBits, hasSign, isWord, measured, rewrite, typed } from './survey'

const MAGNITUDES = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, G: 1e9, T: 1e12 }))
const OF_MONEY = new Map(Object.entries({ k: 1e3, m: 1e6, mm: 1e6, mn: 1e6, mil: 1e6, b: 1e9, t: 1e12, tn: 1e12 }))
const TEMPERATURE_WORD = /^[cfk]$/i

const isTemperature = (line: TokenLine, token: Token): boolean =>
  measured(token) === 'temperature' || (token.kind === 'unknown' && TEMPERATURE_WORD.test(typed(line, token)))

const convertsToTemperature = (line: TokenLine): boolean =>
  line.tokens.some((token, i) => isSign(line.tokens[i - 1], 'to', 'in') && isTemperature(line, token))

/** Whether a sum has a term with no letters after it, which no unit could be added to. */
const addsPlainNumber = ({ tokens }: TokenLine): boolean =>
  tokens.some(
    (token, i) =>
      token.kind === 'number' &&
      (i === 0 || (isSign(tokens[i - 1], '+', '-') && (endsOperand(tokens[i - 2]) || isWord(tokens[i - 2])))) &&
      (tokens[i + 1]!.kind === 'end' || isSign(tokens[i + 1], '+', '-')),
  )

/** 5k, 2.5M and $2B. */
export function settleMagnitudes(line: TokenLine): void {
  const { tokens, remarks } = line
  if (!tokens.some(isWord)) return
  const isAboutHeat = convertsToTemperature(line)
  const hasOtherUnits = tokens.some((token) => token.kind === 'unit' && token.text !== 'K')
  const isMoney = tokens.some((token) => token.kind === 'number' && token.isMoney)
  const countsThings =
    isMoney ||
    addsPlainNumber(line) ||
    tokens.some((token) => token.kind === 'unknown' && MAGNITUDES.has(typed(line, token)))
  const sizes = tokens.flatMap((token, i) => (measured(token) === 'data' ? i : []))
  // In 512M to GiB, the number is a size itself.
  const becomesSize = sizes.length === 1 && isSign(tokens[sizes[0]! - 1], 'to', 'in')
  const hasOnlyB =
    tokens.every((token) => token.kind !== 'unit' || token.text === 'B' || token.text === 'K') && !becomesSize
  tokens.forEach((token, i) => {
    const number = tokens[i - 1]
    if (!isWord(token) || number?.kind !== 'number') return
    const letters = typed(line, token)
    const isGlued = areTouching(number, token)
    const hasUnit = tokens[i + 1]!.kind === 'unit'
    const ofMoney =
      number.isMoney && (isGlued || /^[kKMB]$/.test(letters)) ? OF_MONEY.get(letters.toLowerCase()) : undefined
    let factor =
      ofMoney ??
      (isAboutHeat || (!isGlued && (letters === 'K' || (hasOtherUnits && letters !== 'k')))
        ? undefined
        : MAGNITUDES.get(letters))
    if (!factor && letters === 'B' && isGlued && hasOnlyB && (countsThings || /^\d+[.,]\d\d?$/.test(number.text))) {
      factor = OF_MONEY.get('b')
      remarks.doubt('B is read as billion.', 'bytes', replacing(token, ' bytes'))
    }
    if (!factor) return
    if (letters === 'K' && !countsThings && sizes.length === 0 && !hasUnit) {
      if (!hasOtherUnits) remarks.doubt(`${number.text}K is read as kelvins.`, 'thousands', replacing(token, 'k'))
      return
    }
    if (becomesSize && !hasUnit) {
      remarks.doubt(
        `${letters} is read as a power of 1,000.`,
        'powers of 1,024',
        replacing(token, ` ${letters.toUpperCase()}iB`),
      )
    }
    tokens[i] = { ...token, kind: 'magnitude', value: fromInteger(factor), text: letters }
  })
}

const ANY_SUFFIX = new RegExp(`^(?:${INTEGER_SUFFIX}|_?f(?:32|64)?|d)$`, 'i')

/** 3d is three days, and 1.5L a bottle. */
function isSuffixOf(letters: string, { text }: Token): boolean {
  const hasFraction = /[.,]\d\d?$|[¼-¾]/.test(text)
  return /f/i.test(letters) || hasFraction === (letters.toLowerCase() === 'd')
}

/** Digits. Nobody writes a million litres with no room before the L. */
const LONGEST_IN_LITRES = 6

/** The f of 1.5f and the UL of 1UL, which say nothing about the value. L, F and ul are units too. */
export function settleSuffixes(line: TokenLine): void {
  const { tokens, remarks } = line
  const suffixes = tokens.filter((token, i) => {
    const [number, next] = [tokens[i - 1], tokens[i + 1]]
    if (!isWord(token) || number?.kind !== 'number' || !areTouching(number, token) || !ANY_SUFFIX.test(token.text))
      return false
    return !(isSign(next, '(') && areTouching(token, next)) && isSuffixOf(token.text, number)
  })
  if (suffixes.length === 0) return
  const [all, dropped] = [new Set(suffixes), new Set<Token>()]
  const hasOtherWords = tokens.some((token) => isWord(token) && !all.has(token))
  const hasBareNumber = suffixes.length < tokens.filter(({ kind }) => kind === 'number').length
  const hasManyFactors = tokens.filter((token) => isSign(token, '*')).length > 1
  const isProduct = hasSign(line, '*', '/')
  const isCode =
    hasBits(line) ||
    tokens.some((token, i) => isSign(token, '%') && tokens[i + 1]!.kind === 'number') ||
    addsPlainNumber(line) ||
    suffixes.some(({ kind }) => kind === 'unknown') ||
    tokens.some(
      (token) => (token.kind === 'function' && token.isCode) || (token.kind === 'format' && token.format.showsBits),
    ) ||
    (suffixes.length > 1 && hasSign(line, '*') && !hasSign(line, '+', '-'))
  tokens.forEach((token, i) => {
    if (!all.has(token)) return
    const number = tokens[i - 1]!
    const letters = typed(line, token)
    const mayBeUnit = token.kind === 'unit' || letters === 'f'
    if (mayBeUnit && hasOtherWords) return
    const isLong = letters === 'L' && (number.text.length > LONGEST_IN_LITRES || hasManyFactors)
    if (isLong && !isCode) remarks.doubt("L is read as a long integer's suffix.", 'litres', replacing(token, ' L'))
    const isFloat = letters === 'F' && isProduct && !isDigits(number)
    if (letters === 'ul' && !isCode)
      remarks.doubt("ul is read as an integer's suffix.", 'microlitres', replacing(token, ' µL'))
    if (token.kind === 'unknown' || letters === 'ul' || isCode || isLong || isFloat) dropped.add(token)
    else if (/^l$/i.test(letters) && isProduct)
      remarks.doubt(`${letters} is read as litres.`, 'a long integer', replacing(token, ''))
    const isAlone = tokens.length === 3
    if (isFloat || (letters === 'f' && isAlone && isDigits(number) && number.text.length <= 3)) {
      remarks.doubt(`${letters} is read as a float's suffix.`, 'Fahrenheit', replacing(token, ' °F'))
    }
    // 2n + 1 is more likely about an n that was never defined.
    if (letters === 'n' && hasBareNumber && number.text.length === 1) dropped.delete(token)
  })
  rewrite(line, (token) => (dropped.has(token) ? [] : token))
}

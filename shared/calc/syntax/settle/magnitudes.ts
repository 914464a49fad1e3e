import { fromInteger } from '../../real/real'
import { replacing } from '../../remarks'
import { areTouching, isSign, type Token, type TokenLine, type TokenOf } from '../tokens'
import { addsPlainNumber, isWord, measured, typed } from './survey'

const MAGNITUDES = new Map(Object.entries({ k: 1e3, K: 1e3, M: 1e6, G: 1e9, T: 1e12 }))
const OF_MONEY = new Map(Object.entries({ k: 1e3, m: 1e6, mm: 1e6, mn: 1e6, mil: 1e6, b: 1e9, t: 1e12, tn: 1e12 }))

/** What the rest of a line says about K, which is also kelvins, and B, which is also bytes. */
interface Hints {
  convertsTemperature: boolean
  /** It has money, or a magnitude that is no unit. */
  countsThings: boolean
  addsPlainNumber: boolean
  hasOtherUnits: boolean
  hasSizes: boolean
  /** In 512M to GiB, the number is a size itself. */
  becomesSize: boolean
}

function hintsIn(line: TokenLine): Hints {
  const { tokens } = line
  const targets = tokens.filter((_, i) => isSign(tokens[i - 1], 'to', 'in'))
  const sizes = tokens.filter((token) => measured(token) === 'data')
  return {
    convertsTemperature: targets.some(
      (token) => measured(token) === 'temperature' || (token.kind === 'unknown' && /^[cfk]$/.test(token.text)),
    ),
    countsThings: tokens.some((token) =>
      token.kind === 'number' ? token.isMoney : token.kind === 'unknown' && MAGNITUDES.has(typed(line, token)),
    ),
    addsPlainNumber: addsPlainNumber(line),
    hasOtherUnits: tokens.some((token) => token.kind === 'unit' && token.text !== 'K' && token.text !== 'B'),
    hasSizes: sizes.length > 0,
    becomesSize: sizes.length === 1 && targets.includes(sizes[0]!),
  }
}

/** What the letters after a number multiply it by, if they are a magnitude. `hasUnit`: a unit follows them. */
function factorOf(
  number: TokenOf<'number'>,
  token: Token,
  hasUnit: boolean,
  line: TokenLine,
  hints: Hints,
): number | undefined {
  const { remarks } = line
  const letters = typed(line, token)
  const isGlued = areTouching(number, token)
  if (number.isMoney && (isGlued || /^[kKMB]$/.test(letters)) && OF_MONEY.has(letters.toLowerCase()))
    return OF_MONEY.get(letters.toLowerCase())
  if (letters === 'B') {
    const isCount = hints.countsThings || hints.addsPlainNumber || /^\d+[.,]\d\d?$/.test(number.text)
    if (!isGlued || !isCount || hints.hasOtherUnits || hints.becomesSize) return undefined
    remarks.doubt('B is read as billion.', 'bytes', replacing(token, ' bytes'))
    return OF_MONEY.get('b')
  }
  // Set apart beside units, M may be molar and T a tesla.
  const mayBeUnit = !isGlued && letters !== 'k' && (letters === 'K' || hints.hasOtherUnits)
  if (!MAGNITUDES.has(letters) || hints.convertsTemperature || mayBeUnit) return undefined
  if (letters === 'K' && !hints.countsThings && !hints.hasSizes && !hasUnit) {
    if (!hints.addsPlainNumber) {
      if (!hints.hasOtherUnits) remarks.doubt(`${number.text}K is read as kelvins.`, 'thousands', replacing(token, 'k'))
      return undefined
    }
    remarks.note('K is read as thousand, since kelvins cannot be added to a plain number.')
  }
  if (hints.becomesSize && !hasUnit) {
    const binary = replacing(token, ` ${letters.toUpperCase()}iB`)
    remarks.doubt(`${letters} is read as a power of 1,000.`, 'powers of 1,024', binary)
  }
  return MAGNITUDES.get(letters)
}

/** 5k, 2.5M and $2B. */
export function settleMagnitudes(line: TokenLine): void {
  const { tokens } = line
  if (!tokens.some(isWord)) return
  const hints = hintsIn(line)
  tokens.forEach((token, i) => {
    const number = tokens[i - 1]
    if (!isWord(token) || number?.kind !== 'number') return
    const factor = factorOf(number, token, tokens[i + 1]!.kind === 'unit', line, hints)
    if (factor) tokens[i] = { ...token, kind: 'magnitude', value: fromInteger(factor), text: typed(line, token) }
  })
}

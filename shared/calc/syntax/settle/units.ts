import { replacing } from '../../remarks'
import { isElectrical } from '../../units/compound'
import { findSharedUnit, spellingsIn, type Unit } from '../../units/lookup'
import { unitInOtherCase } from '../../units/spelling'
import { isSign, UNIT_POWER_WORDS, type Token, type TokenLine } from '../tokens'
import { asUnit, isWord, measured, typed } from './survey'

/** `in` converts where something to convert to follows it, and is the inch otherwise: 3 in in cm, 5 cm in in. */
export function tellInchesFromIn({ tokens }: TokenLine): void {
  const isInTarget = (i: number): boolean => {
    while (tokens[i - 1]?.kind === 'unit') i--
    // In 5 in ft in, the first converts.
    return isSign(tokens[i - 1], 'to', 'in')
  }
  for (let i = tokens.length - 2; i >= 0; i--) {
    const [before, token, next] = [tokens[i - 1], tokens[i]!, tokens[i + 1]!]
    if (!isSign(token, 'in')) continue
    const isTarget =
      isWord(next) || next.kind === 'format' || (next.kind === 'keyword' && UNIT_POWER_WORDS.has(next.text))
    const isAwaitingTarget = next.kind === 'end' && before?.kind === 'unit' && !isInTarget(i)
    if (isSign(before, 'to') || !(isTarget || isAwaitingTarget)) tokens[i] = asUnit(token, 'in')
  }
}

/** Even in the wrong case, or inside a constant. */
function unitsIn(line: TokenLine, token: Token): Unit[] {
  if (token.kind === 'constant' && token.value.kind === 'number')
    return token.value.quantity.units.map(({ unit }) => unit)
  const unit =
    token.kind === 'unit' ? token.unit : token.kind === 'unknown' ? unitInOtherCase(typed(line, token)) : undefined
  return unit ? [unit] : []
}

/** pt is a point among lengths, and F, C and H are electrical among volts and ohms. */
export function settleSharedSymbols(line: TokenLine): void {
  const { tokens } = line
  const shared = tokens.map((token) => (isWord(token) ? findSharedUnit(typed(line, token)) : undefined))
  if (!shared.some(Boolean)) return
  const others = tokens.filter((token, i) => token.kind === 'unit' && !shared[i])
  const isAboutLengths =
    others.length > 0 &&
    others.every((token) => measured(token) === 'length') &&
    !tokens.some(({ kind }) => kind === 'superscript') &&
    !tokens.some((token) => isSign(token, '^'))
  const isAboutCircuits =
    tokens.some((token, i) => !shared[i] && unitsIn(line, token).some(isElectrical)) &&
    !others.some((token) => measured(token) === 'temperature')
  shared.forEach((unit, i) => {
    // mV/C is more likely a sensor's slope.
    const isPerDegree = isSign(tokens[i - 1], '/') && unit?.spelling !== 'H'
    if (unit && (isElectrical(unit) ? isAboutCircuits && !isPerDegree : isAboutLengths))
      tokens[i] = asUnit(tokens[i]!, unit)
  })
}

function isUnitsPlace(tokens: Token[], i: number): boolean {
  const [before, previous] = [tokens[i - 2], tokens[i - 1]]
  if (isSign(tokens[i + 1], '(')) return false
  if (isSign(previous, '/', 'per')) return before?.kind === 'unit'
  return (
    ['number', 'magnitude', 'unit'].includes(previous?.kind ?? '') ||
    isSign(previous, 'to', 'in', ')', ...UNIT_POWER_WORDS.keys())
  )
}

/** 5 gb and 77f to c. */
export function settleLetterCase(line: TokenLine): void {
  const { tokens, remarks } = line
  const words = new Set(tokens.filter(isWord).map(({ text }) => text))
  const converts = tokens.some((token) => isSign(token, 'to', 'in'))
  const corrected = new Map<string, string>()
  const correct = (i: number, token: Token): void => {
    corrected.set(line.text.slice(token.start, token.end), token.text)
    tokens[i] = token
  }
  tokens.forEach((token, i) => {
    if (token.kind !== 'unknown' || !isUnitsPlace(tokens, i)) return
    const word = typed(line, token)
    // A lone letter in 2a + 3a is more likely a variable that is missing.
    const unit = word.length > 1 || converts || words.size > 1 ? unitInOtherCase(word) : undefined
    if (unit) correct(i, asUnit(token, unit))
  })
  // Who writes mb for MB writes kb for kB, and Mi for miles beside other lengths.
  const hasCarelessBytes = [...corrected.values()].some((spelling) => spelling.endsWith('B'))
  const knowsBits = [...words].some((word) => /^[MGT]b$|bit|bps/.test(word))
  const hasLengths = tokens.some((token) => measured(token) === 'length')
  tokens.forEach((token, i) => {
    if (token.kind !== 'unit') return
    if (token.text === 'Mi' && hasLengths) correct(i, asUnit(token, 'mi'))
    else if (/^[KMGT]i$/.test(token.text)) tokens[i] = asUnit(token, `${token.text}B`)
    if (/^M[Llmgs]$/.test(token.text)) {
      const { prefix, row } = token.unit
      const name = spellingsIn(row.names)[0]!
      remarks.doubt(
        `${token.text} is read as ${prefix?.name}${name}s.`,
        `milli${name}s`,
        replacing(token, token.text.replace('M', 'm')),
      )
    }
    if (hasCarelessBytes && (token.text === 'kb' || token.text === 'b'))
      correct(i, asUnit(token, token.text.replace('b', 'B')))
    else if (token.text === 'kb' && !isSign(tokens[i + 1], '/') && !knowsBits)
      remarks.doubt('kb is read as kilobits.', 'kilobytes', replacing(token, 'kB'))
  })
  if (corrected.size > 0) remarks.note(`Read ${[...corrected].map(([word, unit]) => `${word} as ${unit}`).join(', ')}.`)
}

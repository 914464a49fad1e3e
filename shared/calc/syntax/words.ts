import { constantInCode, findConstant, isReservedConstant } from '../constants'
import { findFormat } from '../conversions/formats'
import { CalcError, quote, type Span } from '../errors'
import { findFunction, isReservedFunction } from '../functions'
import { LIBRARY_PREFIX, libraryFunction } from '../functions/libraries'
import { replacing, type Remarks } from '../remarks'
import { ANSWER, MEMORY } from '../tables/names'
import { kindOf } from '../units/compound'
import { findUnit, unitNamed } from '../units/lookup'
import { ofQuantity, ofReal } from '../values/value'
import { matchAt, NAME, superscript } from './characters'
import type { OwnNames } from './own-names'
import { readPhrase } from './phrases'
import { endsOperand, KEYWORDS, UNIT_POWER_WORDS, type OwnName, type Token } from './tokens'

const WORD = new RegExp(`${NAME}|[πτ]`, 'y')
const SECOND_WORD = /[ -]([a-z]+)(?!\w)/iy
const PER_100_KM = /l\/100 ?km\b/iy
const GLUED_POWER = /[23](?!\w|\.\d)/y
const CALL_OPENS = /\s*[([{]/y
const TIMES_X = /x(?=\s*[$\d(]|\s*[.,]\d)/iy
const LONGEST_TARGET = 24

export const wordAt = (text: string, start: number): string => matchAt(WORD, text, start)?.[0] ?? ''

/** Says what a word is, from the tokens before it: a name of the user's, a function, a constant, a unit or a keyword. */
export class WordReader {
  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
    private readonly ownNames: OwnNames,
    private readonly remarks: Remarks,
    private readonly isPlot: boolean,
  ) {}

  private get previous(): Token | undefined {
    return this.tokens.at(-1)
  }

  read(start: number): Token | undefined {
    const word = wordAt(this.text, start)
    if (!word) return undefined

    const text = word.toLowerCase()
    const named = { text, start, end: start + word.length }
    const own = this.ownNames.find(word, named)
    const opensCall = matchAt(CALL_OPENS, this.text, named.end) !== undefined
    if (own?.kind === 'function' && opensCall) return { kind: 'function', ...named, text: own.name }
    const fromCode = this.fromLibrary(start) ?? (own ? undefined : this.codeConstant(word, start))
    if (fromCode) return fromCode

    const followsOperand = endsOperand(this.previous)
    const phrase = readPhrase(this.text, start, followsOperand)
    // A variable called speed leaves the speed of light alone.
    if (phrase && (!own || (phrase.kind === 'constant' && phrase.end > named.end))) return phrase
    const callee = this.callee(named, own)
    if (text === 'as') return { kind: 'keyword', ...named, text: 'to' }
    if (KEYWORDS.includes(text) && (!callee || !opensCall || followsOperand)) return { kind: 'keyword', ...named }
    const unit = this.unit(word, start)
    // 90 degrees (…) is an angle, but 2 min(…) is a call.
    if (callee && opensCall && (isReservedFunction(text) || !unit || !followsOperand)) return callee
    if (isReservedConstant(text))
      return { kind: 'constant', value: ofQuantity(findConstant(text)!.quantity()), ...named }

    const isVariable = own?.kind === 'variable' || text === ANSWER || text === MEMORY
    if (isVariable && (!unit || this.hidesUnit(word, own?.name, named)))
      return { kind: 'variable', ...named, text: own?.name ?? text }
    // g(2) is a call of a function that is missing, not two grams.
    if (unit && (this.text.charAt(unit.end) !== '(' || followsOperand)) return unit
    if (own) return { kind: 'function', ...named, text: own.name }
    // Without brackets, count and total are more likely variables that are missing, and u8 a suffix.
    if (
      callee &&
      (isReservedFunction(text) || (!followsOperand && /^ +[\d.]/.test(this.text.slice(named.end, named.end + 3))))
    )
      return callee
    if (UNIT_POWER_WORDS.has(text)) return { kind: 'keyword', ...named }
    return this.timesX(start) ?? this.unitBeforeDigits(word, start) ?? { kind: 'unknown', ...named }
  }

  private callee(named: Pick<Token, 'text' | 'start' | 'end'>, own: OwnName | undefined): Token | undefined {
    const builtIn = findFunction(named.text)
    // A variable may share its name with a function, but after count = 3, count(2 + 1) is a product.
    if (own && !isReservedFunction(named.text)) return undefined
    const format = builtIn ? undefined : findFormat(named.text)
    return builtIn || format?.isFunction ? { kind: 'function', builtIn, format, ...named } : undefined
  }

  private codeConstant(spelling: string, start: number): Token | undefined {
    const value = constantInCode(spelling)
    return value && { kind: 'constant', value: ofReal(value), text: spelling, start, end: start + spelling.length }
  }

  /** Math.sqrt or np.pi, which no name of the user's hides. */
  private fromLibrary(start: number): Token | undefined {
    const prefix = matchAt(LIBRARY_PREFIX, this.text, start)?.[0]
    if (!prefix) return undefined
    const name = wordAt(this.text, start + prefix.length)
    const named = { text: prefix + name, start, end: start + prefix.length + name.length }
    const constant = findConstant(name.toLowerCase())
    if (constant) return { kind: 'constant', value: ofQuantity(constant.quantity()), ...named }
    const [builtIn, format] = [libraryFunction(prefix, name), findFormat(name)]
    if (builtIn || format?.isFunction) return { kind: 'function', builtIn, format, isCode: true, ...named }
    const token = this.codeConstant(named.text, start)
    if (token) return token
    throw new CalcError(`Nibble does not have ${quote(named.text)}.`, named, named.end === this.text.length)
  }

  /** A variable b leaves 5 B alone, and no variable hides the unit that a conversion asks for. */
  private hidesUnit(word: string, variable: string | undefined, span: Span): boolean {
    if (this.isInTarget()) return false
    const [before, previous] = [this.tokens.at(-2), this.previous]
    const isUnitsPlace = previous?.kind === 'number' || (previous?.text === '/' && before?.kind === 'unit')
    if (!isUnitsPlace) return true
    if (variable !== word) return false
    if (this.ownNames.find(word, span)?.isCounter) return true
    const note = `${quote(word)} is your variable here, not the unit.`
    const { prefix, row } = unitNamed(word)
    const name = row.names && `${prefix?.name ?? ''}${row.names.split(' ')[0]!.replaceAll('_', ' ')}`
    if (name && !this.ownNames.has(name)) this.remarks.doubt(note, `the unit ${word}`, replacing(span, name))
    else this.remarks.note(note)
    return true
  }

  /** Whether only units and their operators stand between here and a `to` or `in`. */
  private isInTarget(): boolean {
    const recent = this.tokens.slice(-LONGEST_TARGET)
    const opener = recent.findLastIndex(
      ({ kind, text }) =>
        kind !== 'unit' && kind !== 'superscript' && !['/', '*', 'per'].includes(text) && !UNIT_POWER_WORDS.has(text),
    )
    if (recent[opener]?.text === 'to') return !this.isPlot
    return recent[opener]?.text === 'in' && recent[opener + 1]?.kind !== 'symbol'
  }

  private unit(word: string, start: number): Token | undefined {
    const perDistance = matchAt(PER_100_KM, this.text, start)?.[0]
    // 6 L/100 km with no conversion stays a quotient.
    if (perDistance && (this.isInTarget() || !perDistance.includes(' '))) {
      return { kind: 'unit', unit: unitNamed('L/100km'), text: perDistance, start, end: start + perDistance.length }
    }
    const second = matchAt(SECOND_WORD, this.text, start + word.length)
    const unit = (second && findUnit(`${word} ${second[1]}`)) ?? findUnit(word)
    return unit && { kind: 'unit', unit, text: unit.spelling, start, end: start + unit.spelling.length }
  }

  /** The m of m2, whose digit is then read as a power, and the h of 1h30min. */
  private unitBeforeDigits(word: string, start: number): Token | undefined {
    const isUnitsPlace = endsOperand(this.previous) || this.isInTarget() || this.tokens.at(-2)?.kind === 'unit'
    const letters = isUnitsPlace ? /^\D+(?=\d)/.exec(word)?.[0] : undefined
    if (!letters) return undefined
    const startsDuration = /^[ywh]\d+[a-z]/i.test(word)
    return (
      this.unit(letters, start) ??
      (startsDuration ? { kind: 'unknown', text: letters.toLowerCase(), start, end: start + 1 } : undefined)
    )
  }

  /** The 2 of m2 and m/s2. Not the 3 of 5ft3 or 1h3, which is more likely a smaller unit left out. */
  powerAfterUnit(start: number): Token | undefined {
    const [before, unit] = [this.tokens.at(-2), this.previous]
    if (unit?.kind !== 'unit' || unit.end !== start || !/[a-z]$/i.test(unit.text)) return undefined
    const isHeight = unit.text === 'ft' && before?.kind === 'number' && before.end === unit.start
    const takesPower = before?.text === '/' || (kindOf([{ unit: unit.unit, power: 1 }])?.name === 'length' && !isHeight)
    const digit = takesPower ? matchAt(GLUED_POWER, this.text, start)?.[0] : undefined
    return digit ? { kind: 'superscript', text: superscript(Number(digit)), start, end: start + 1 } : undefined
  }

  /** The x in 1920x1080. */
  private timesX(start: number): Token | undefined {
    if (!endsOperand(this.previous) || !matchAt(TIMES_X, this.text, start) || this.ownNames.has('x')) return undefined
    return { kind: 'symbol', text: '*', start, end: start + 1 }
  }
}

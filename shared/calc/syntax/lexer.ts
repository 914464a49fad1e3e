import { findConstant } from '../constants'
import { findFormat } from '../display/formats'
import { quote } from '../errors'
import { findFunction } from '../functions'
import { ANSWER, MEMORY } from '../tables/names'
import { kindOf } from '../units/compound'
import { findUnit, unitNamed } from '../units/lookup'
import { CURRENCY, matchAt, NAME, superscript } from './characters'
import { readNumeral } from './numerals'
import { strayCharacter } from './stray'
import { KEYWORDS, UNIT_POWER_WORDS, type Dialect, type OwnName, type Token } from './tokens'

const SPACE = /\s*/y
const WORD = new RegExp(`${NAME}|[πτ]`, 'y')
const SECOND_WORD = /[ -]([a-z]+)(?!\w)/iy
const UNIT_SIGN = /°\s?[CFKRcf](?!\w)|[°℃℉'"′″]/y
const SYMBOL = /\*\*|<<|>>|[-+*/^!%&|~()[\]{},;√∛∜]/y
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y
const GLUED_POWER = /[23](?!\w|\.\d)/y
const CALL_OPENS = /\s*[([{]/y
const NUMBER_FOLLOWS = /\s*(?:\(|[-+]?[.,]?\d)/y
const TIMES_X = /x(?=\s*[$\d(]|\s*[.,]\d)/iy
const OPERAND_KINDS = ['number', 'unit', 'constant', 'variable', 'superscript']
const LONGEST_TARGET = 24
const CANONICAL: Record<string, string> = { '**': '^', '[': '(', '{': '(', ']': ')', '}': ')', ';': ',' }

/** Reads a normalised line. `tokens` holds what was read so far even after an error, for highlighting. */
export class Lexer {
  readonly tokens: Token[] = []
  /** For each open bracket, whether it belongs to a call. */
  private readonly brackets: boolean[] = []
  private readonly ownNames: Map<string, OwnName>

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly notes: Set<string>,
    /** In a plot, `to` and commas belong to the range. */
    private readonly isPlot: boolean,
  ) {
    this.ownNames = new Map(dialect.ownNames.map((own) => [own.name.toLowerCase(), own]))
  }

  read(start: number): void {
    let offset = start
    while ((offset += matchAt(SPACE, this.text, offset)![0].length) < this.text.length) {
      if (this.isCurrencySign(offset)) {
        offset++
        continue
      }
      const token = this.powerAfterUnit(offset) ?? this.number(offset) ?? this.word(offset) ?? this.sign(offset)
      this.tokens.push(token)
      offset = token.end
    }
    this.tokens.push({ kind: 'end', text: '', start: this.text.length, end: this.text.length })
    tellInchesFromIn(this.tokens)
  }

  private get previous(): Token | undefined {
    return this.tokens.at(-1)
  }

  private isCurrencySign(offset: number): boolean {
    if (!CURRENCY.test(this.text.charAt(offset))) return false
    return this.previous?.kind === 'number' || matchAt(NUMBER_FOLLOWS, this.text, offset + 1) !== undefined
  }

  private number(start: number): Token | undefined {
    const { decimalMark } = this.dialect
    const isInCall = this.brackets.at(-1) ?? this.isPlot
    const numeral = readNumeral(this.text, start, decimalMark, isInCall)
    if (!numeral) return undefined
    const text = this.text.slice(start, numeral.end)
    const following = this.text.slice(numeral.end, numeral.end + 5)
    if (isInCall && decimalMark === 'point' && /^[1-9]\d{0,2}$/.test(text) && /^,\d{3}(?!\d)/.test(following)) {
      this.notes.add('In a call, a comma separates arguments. Group digits there with _, as in 1_000.')
    }
    if (decimalMark === 'comma' && /^\d+\.\d{3}$/.test(text)) {
      this.notes.add(`The decimal mark is a comma, so ${text} is ${text.replace('.', '')}.`)
    }
    return { kind: 'number', text, start, ...numeral }
  }

  private word(start: number): Token | undefined {
    const word = matchAt(WORD, this.text, start)?.[0]
    if (!word) return undefined
    const text = word.toLowerCase()
    const named = { text, start, end: start + word.length }
    const own = this.ownNames.get(text)
    const isFunction = own?.kind === 'function' || findFunction(text) !== undefined
    const isCall = isFunction && matchAt(CALL_OPENS, this.text, named.end) !== undefined
    if (text === 'as') return { kind: 'keyword', ...named, text: 'to' }
    if (KEYWORDS.includes(text) && (!isCall || this.followsOperand())) return { kind: 'keyword', ...named }
    if (isCall) return { kind: 'function', ...named }
    if (findConstant(text)) return { kind: 'constant', ...named }

    const unit = this.unit(word, start)
    const isVariable = own?.kind === 'variable' || text === ANSWER || text === MEMORY
    if (isVariable && (!unit || this.hidesUnit(word, own?.name))) return { kind: 'variable', ...named }
    // g(2) is a call of a function that is missing, not two grams.
    if (unit && (this.text.charAt(unit.end) !== '(' || this.followsOperand())) return unit
    if (isFunction) return { kind: 'function', ...named }
    if (UNIT_POWER_WORDS.has(text) || (findFormat(text) && this.isInTarget())) return { kind: 'keyword', ...named }
    return this.timesX(start) ?? this.unitBeforeDigits(word, start) ?? { kind: 'unknown', ...named }
  }

  private followsOperand(): boolean {
    const { kind = 'end', text = '' } = this.previous ?? {}
    return OPERAND_KINDS.includes(kind) || [')', '%', '!', 'in'].includes(text)
  }

  /** A variable b leaves 5 B alone, and no variable hides the unit that a conversion asks for. */
  private hidesUnit(word: string, variable: string | undefined): boolean {
    if (this.isInTarget()) return false
    const [before, previous] = [this.tokens.at(-2), this.previous]
    const isUnitsPlace = previous?.kind === 'number' || (previous?.text === '/' && before?.kind === 'unit')
    if (!isUnitsPlace) return true
    if (variable === word) this.notes.add(`${quote(word)} is your variable here, not the unit.`)
    return variable === word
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
    const second = matchAt(SECOND_WORD, this.text, start + word.length)
    const unit = (second && findUnit(`${word} ${second[1]}`)) ?? findUnit(word)
    return unit && { kind: 'unit', unit, text: unit.spelling, start, end: start + unit.spelling.length }
  }

  /** The m of m2, whose digit is then read as a power, and the h of 1h30min. */
  private unitBeforeDigits(word: string, start: number): Token | undefined {
    const isUnitsPlace = this.followsOperand() || this.isInTarget() || this.tokens.at(-2)?.kind === 'unit'
    const letters = /^\D+(?=\d)/.exec(word)?.[0]
    return isUnitsPlace && letters ? this.unit(letters, start) : undefined
  }

  /** The 2 of m2 and m/s2. Not the 3 of 5ft3 or 1h3, which is more likely a smaller unit left out. */
  private powerAfterUnit(start: number): Token | undefined {
    const [before, unit] = [this.tokens.at(-2), this.previous]
    if (unit?.kind !== 'unit' || unit.end !== start || !/[a-z]$/i.test(unit.text)) return undefined
    const isHeight = unit.text === 'ft' && before?.kind === 'number' && before.end === unit.start
    const takesPower = before?.text === '/' || (kindOf([{ unit: unit.unit, power: 1 }])?.name === 'length' && !isHeight)
    const digit = takesPower ? matchAt(GLUED_POWER, this.text, start)?.[0] : undefined
    return digit ? { kind: 'superscript', text: superscript(Number(digit)), start, end: start + 1 } : undefined
  }

  /** The x in 1920x1080. */
  private timesX(start: number): Token | undefined {
    if (!this.followsOperand() || !matchAt(TIMES_X, this.text, start) || this.ownNames.has('x')) return undefined
    return { kind: 'symbol', text: '*', start, end: start + 1 }
  }

  private sign(start: number): Token {
    const unitSign = matchAt(UNIT_SIGN, this.text, start)?.[0]
    if (unitSign) {
      const unit = unitNamed(unitSign.replace(/\s/, ''))
      return { kind: 'unit', unit, text: unit.spelling, start, end: start + unitSign.length }
    }
    const raised = matchAt(SUPERSCRIPT, this.text, start)?.[0]
    if (raised) return { kind: 'superscript', text: raised, start, end: start + raised.length }
    const symbol = matchAt(SYMBOL, this.text, start)?.[0]
    if (!symbol || (symbol === ',' && this.dialect.decimalMark === 'comma'))
      throw strayCharacter(this.text, start, this.dialect.decimalMark)
    const text = CANONICAL[symbol] ?? symbol
    if (text === '(') this.brackets.push(this.previous?.kind === 'function')
    if (text === ')') this.brackets.pop()
    return { kind: 'symbol', text, start, end: start + symbol.length }
  }
}

/** `in` converts where something to convert to follows it, and is the inch otherwise: 3 in in cm, 5 cm in in. */
function tellInchesFromIn(tokens: Token[]): void {
  for (let i = tokens.length - 2; i >= 0; i--) {
    const [before, token, next] = [tokens[i - 1], tokens[i]!, tokens[i + 1]!]
    if (token.text !== 'in') continue
    const isTargetWord = next.kind === 'keyword' && !KEYWORDS.includes(next.text)
    const isAwaitingTarget = next.kind === 'end' && before?.kind === 'unit' && tokens[i - 2]?.text !== 'to'
    const followsTo = before?.text === 'to'
    const converts = !followsTo && (next.kind === 'unit' || next.kind === 'unknown' || isTargetWord || isAwaitingTarget)
    if (!converts) tokens[i] = { ...token, kind: 'unit', unit: unitNamed('in') }
  }
}

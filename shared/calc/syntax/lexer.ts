import { constantInCode, findConstant, isReservedConstant } from '../constants'
import { findFormat } from '../conversions/formats'
import { checkDeadline } from '../deadline'
import { CalcError, quote } from '../errors'
import { findFunction, isReservedFunction } from '../functions'
import { LIBRARY_PREFIX, libraryFunction } from '../functions/libraries'
import { FILE_MODE, readFileMode } from '../machine/file-modes'
import { fromInteger } from '../real/real'
import { replacing, type Remarks } from '../remarks'
import { ANSWER, MEMORY } from '../tables/names'
import { kindOf } from '../units/compound'
import { findUnit, unitNamed } from '../units/lookup'
import { ofQuantity, ofReal } from '../values/value'
import { CURRENCY, matchAt, NAME, superscript } from './characters'
import { isCommentAfterSlashes } from './comments'
import { currencyOf, settleCurrencies, type CurrencyMark } from './currency'
import { readColonDuration, readIsoDuration } from './durations'
import { doubtOtherDate, readMoment } from './moments'
import { doubtNumeral, readNumeral } from './numerals'
import { OwnNames } from './own-names'
import { separateArguments } from './pasted'
import { readPhrase } from './phrases'
import { settle } from './settle'
import { strayCharacter } from './stray'
import { readFormat } from './targets'
import { endsOperand, isSign, KEYWORDS, UNIT_POWER_WORDS, type Dialect, type OwnName, type Token } from './tokens'

const SPACE = /\s*/y
const REST_OF_LINE = /.*/y
const WORD = new RegExp(`${NAME}|[πτ]`, 'y')
const SECOND_WORD = /[ -]([a-z]+)(?!\w)/iy
const UNIT_SIGN = /°\s?[CFKRcf](?!\w)|''|[°℃℉'"′″]/y
const PER_100_KM = /l\/100 ?km\b/iy
const SYMBOL = /\*\*|<<|>>>?|\/\/|[-=]>|[<>]=?|===?|(?<=\s)!==|!=(?!=)|&&|\|\||[-+*/^!%&|~()[\]{},;√∛∜→≤≥≠]/y
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y
const GLUED_POWER = /[23](?!\w|\.\d)/y
const CALL_OPENS = /\s*[([{]/y
const FLAT_ARGUMENTS = /[^()[\]{}]*/y
const COUNTER = new RegExp(`\\s*(${NAME})\\s*=(?!=)`, 'y')
const TIMES_X = /x(?=\s*[$\d(]|\s*[.,]\d)/iy
const LONGEST_TARGET = 24
// prettier-ignore
const CANONICAL: Record<string, string> = {
  '**': '^', '[': '(', '{': '(', ']': ')', '}': ')', ';': ',', '===': '==', '!==': '!=', '≠': '!=', '≤': '<=', '≥': '>=', '->': 'to', '=>': 'to', '→': 'to',
}

interface Bracket {
  /** Directly inside it, a comma separates arguments and never groups digits. */
  commaSeparates: boolean
  /** It holds arguments, of which there may be more, and none is separated by a semicolon. */
  takesMore?: boolean
  counter?: OwnName
}

/** Reads a normalised line. `tokens` holds what was read so far even after an error, for highlighting. */
export class Lexer {
  readonly tokens: Token[] = []
  private readonly brackets: Bracket[] = []
  private readonly currencies: CurrencyMark[] = []
  private readonly ownNames: OwnNames
  /** Compiling the patterns of dates would cost a plain sum more than all the rest. */
  private readonly mayHoldTime: boolean
  private hasTime = false

  constructor(
    private text: string,
    private readonly dialect: Dialect,
    private readonly remarks: Remarks,
    /** In a plot, `to` and commas belong to the range. */
    private readonly isPlot: boolean,
  ) {
    this.ownNames = new OwnNames(dialect.ownNames)
    this.mayHoldTime = /[a-z:]|\d-\d/i.test(text)
  }

  read(start: number): void {
    let offset = start
    while ((offset += matchAt(SPACE, this.text, offset)![0].length) < this.text.length) offset = this.readAt(offset)
    const { text, tokens, remarks } = this
    tokens.push({ kind: 'end', text: '', start: text.length, end: text.length })
    settleCurrencies({ text, tokens, remarks }, this.currencies)
    settle({ text, tokens, remarks })
  }

  /** Gives the offset to go on from. */
  private readAt(start: number): number {
    checkDeadline()
    if (CURRENCY.test(this.text.charAt(start))) return this.currency(start, start + 1)
    if (
      this.text.startsWith('//', start) &&
      isCommentAfterSlashes(this.text, start, this.tokens, this.ownNames, this.remarks)
    ) {
      return start + matchAt(REST_OF_LINE, this.text, start)![0].length
    }
    const read =
      this.powerAfterUnit(start) ?? this.format(start) ?? this.literal(start) ?? this.word(start) ?? this.sign(start)
    const tokens = [read].flat()
    const last = tokens.at(-1)!
    if (last.kind === 'unknown' && currencyOf(last.text)) return this.currency(start, last.end)
    this.tokens.push(...tokens)
    this.hasTime ||= last.kind === 'moment' || last.kind === 'duration' || last.kind === 'format'
    if (isSign(last, ')')) this.closeBracket()
    return isSign(last, '(') ? this.openBracket(last.end) : last.end
  }

  private get previous(): Token | undefined {
    return this.tokens.at(-1)
  }

  private currency(start: number, end: number): number {
    this.currencies.push({ currency: currencyOf(this.text.slice(start, end))!, place: this.tokens.length, start, end })
    return end
  }

  private openBracket(start: number): number {
    const callee = this.tokens.at(-2)
    if (callee?.kind !== 'function') {
      this.brackets.push({ commaSeparates: false })
      return start
    }
    const { name, parameters = [] } = callee.builtIn ?? {}
    let body = matchAt(FLAT_ARGUMENTS, this.text, start)![0]
    if (parameters.includes('…') && !/[([{]/.test(this.text.charAt(start + body.length))) {
      const separated = separateArguments(body, start, this.remarks)
      if (separated !== body) this.text = this.text.slice(0, start) + separated + this.text.slice(start + body.length)
      body = separated
    }
    const [head = '', counter] = ((name === 'sum' || name === 'product') && matchAt(COUNTER, this.text, start)) || []
    const commaSeparates = !body.includes(';')
    const takesMore = commaSeparates && parameters.length > 1
    this.brackets.push({ commaSeparates, takesMore, counter: counter ? this.declare(counter, start, head) : undefined })
    return start + head.length
  }

  /** The k= of sum(k=1, 10, k^2). */
  private declare(name: string, from: number, head: string): OwnName {
    const [start, end] = [from + head.indexOf(name), from + head.length]
    const span = { start, end: start + name.length }
    if (KEYWORDS.includes(name.toLowerCase()) || isReservedConstant(name.toLowerCase())) {
      throw new CalcError(`${quote(name)} is built in. Count with another name.`, span)
    }
    this.tokens.push({ kind: 'variable', text: name, ...span }, { kind: 'symbol', text: '=', start: end - 1, end })
    const counter: OwnName = { kind: 'variable', name }
    this.ownNames.add(counter)
    return counter
  }

  private closeBracket(): void {
    const counter = this.brackets.pop()?.counter
    if (counter) this.ownNames.remove(counter)
  }

  private format(start: number): Token | undefined {
    if (this.isPlot || !isSign(this.previous, 'to', 'in')) return undefined
    return readFormat(this.text, start, this.hasTime)
  }

  private literal(start: number): Token | Token[] | undefined {
    const { text, remarks } = this
    const isOwnName = (word: string): boolean => this.ownNames.has(word)
    const isInDigits = this.previous?.kind === 'unit' && this.previous.end === start
    const moment = isInDigits || !this.mayHoldTime ? undefined : readMoment(text, start, isOwnName, remarks)
    if (moment) return moment
    const number = (this.mayHoldTime ? readColonDuration(text, start) : undefined) ?? this.number(start)
    if (!this.mayHoldTime) return number
    if (number || isOwnName(matchAt(WORD, text, start)?.[0] ?? '')) return number
    const [mode, letters] = (!endsOperand(this.previous) && matchAt(FILE_MODE, text, start)) || []
    if (!mode || !/[rwx]/.test(letters!.replace(/^-+x$/, ''))) return readIsoDuration(text, start)
    return {
      kind: 'number',
      value: fromInteger(readFileMode(letters!)),
      base: 8,
      text: mode,
      start,
      end: start + mode.length,
    }
  }

  private number(start: number): Token | undefined {
    const { decimalMark } = this.dialect
    const { commaSeparates = this.isPlot, takesMore = false } = this.brackets.at(-1) ?? {}
    if (!isSign(this.previous, '/', '*')) doubtOtherDate(this.text, start, this.remarks)
    const numeral = readNumeral(this.text, start, decimalMark, commaSeparates)
    if (!numeral) return undefined
    const token: Token = { kind: 'number', text: this.text.slice(start, numeral.end), start, ...numeral }
    doubtNumeral(this.text, token, { decimalMark, commaSeparates, takesMore }, this.remarks)

    return token
  }

  private word(start: number): Token | undefined {
    const word = matchAt(WORD, this.text, start)?.[0]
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
    const name = matchAt(WORD, this.text, start + prefix.length)?.[0] ?? ''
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
  private hidesUnit(word: string, variable: string | undefined, span: Pick<Token, 'start' | 'end'>): boolean {
    if (this.isInTarget()) return false
    const [before, previous] = [this.tokens.at(-2), this.previous]
    const isUnitsPlace = previous?.kind === 'number' || (previous?.text === '/' && before?.kind === 'unit')
    if (!isUnitsPlace) return true
    if (variable !== word) return false
    if (this.brackets.some(({ counter }) => counter?.name === word)) return true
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
    if (!endsOperand(this.previous) || !matchAt(TIMES_X, this.text, start) || this.ownNames.has('x')) return undefined
    return { kind: 'symbol', text: '*', start, end: start + 1 }
  }

  private sign(start: number): Token {
    const unitSign = matchAt(UNIT_SIGN, this.text, start)?.[0]
    if (unitSign) {
      const unit = unitNamed(unitSign.replace(/\s/, '').replace("''", '"'))
      return { kind: 'unit', unit, text: unit.spelling, start, end: start + unitSign.length }
    }
    const raised = matchAt(SUPERSCRIPT, this.text, start)?.[0]
    if (raised) {
      const end = start + raised.length
      // In 2³√8 the 3 is a power, and in 2 ³√8 the root's degree.
      const isDegree = this.text.charAt(end) === '√' && !(endsOperand(this.previous) && this.previous?.end === start)
      return isDegree
        ? { kind: 'symbol', text: `${raised}√`, start, end: end + 1 }
        : { kind: 'superscript', text: raised, start, end }
    }
    const symbol = matchAt(SYMBOL, this.text, start)?.[0]
    if (!symbol || (symbol === ',' && this.dialect.decimalMark === 'comma'))
      throw strayCharacter(this.text, start, this.dialect.decimalMark)
    return { kind: 'symbol', text: CANONICAL[symbol] ?? symbol, start, end: start + symbol.length }
  }
}

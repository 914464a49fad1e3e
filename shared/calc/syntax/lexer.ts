import { isReservedConstant } from '../constants'
import { checkDeadline } from '../deadline'
import { CalcError, quote } from '../errors'
import { FILE_MODE, readFileMode } from '../machine/file-modes'
import { fromInteger } from '../real/real'
import type { Remarks } from '../remarks'
import { unitNamed } from '../units/lookup'
import { CURRENCY, matchAt, NAME } from './characters'
import { isCommentAfterSlashes } from './comments'
import { currencyOf, settleCurrencies, type CurrencyMark } from './currency'
import { readColonDuration, readIsoDuration } from './durations'
import { doubtOtherDate, readMoment } from './moments'
import { doubtNumeral, readNumeral } from './numerals'
import { OwnNames } from './own-names'
import { separateArguments } from './pasted'

import { settle } from './settle'
import { strayCharacter } from './stray'
import { readFormat } from './targets'
import { endsOperand, isSign, KEYWORDS, type Dialect, type OwnName, type Token } from './tokens'
import { wordAt, WordReader } from './words'

const SPACE = /\s*/y
const REST_OF_LINE = /.*/y
const UNIT_SIGN = /°\s?[CFKRcf](?!\w)|''|[°℃℉'"′″]/y
const SYMBOL = /\*\*|<<|>>>?|\/\/|[-=]>|[<>]=?|===?|(?<=\s)!==|!=(?!=)|&&|\|\||[-+*/^!%&|~()[\]{},;√∛∜→≤≥≠]/y
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y
const FLAT_ARGUMENTS = /[^()[\]{}]*/y
const COUNTER = new RegExp(`\\s*(${NAME})\\s*=(?!=)`, 'y')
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
  private readonly words: WordReader
  /** Numbers and signs alone. Compiling the patterns of dates would cost such a line more than all the rest. */
  private readonly isPlain: boolean
  private hasTime = false

  constructor(
    private text: string,
    private readonly dialect: Dialect,
    private readonly remarks: Remarks,
    /** In a plot, `to` and commas belong to the range. */
    private readonly isPlot: boolean,
  ) {
    this.ownNames = new OwnNames(dialect.ownNames)
    this.words = new WordReader(text, this.tokens, this.ownNames, remarks, isPlot)
    this.isPlain = !/[a-z:]|\d-\d/i.test(text)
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
      this.words.powerAfterUnit(start) ??
      this.format(start) ??
      this.literal(start) ??
      this.words.read(start) ??
      this.sign(start)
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
      // After an unknown name the commas are no fault, and the error should be about the name.
      this.brackets.push({ commaSeparates: callee?.kind === 'unknown' && callee.end === start - 1 })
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
    const counter: OwnName = { kind: 'variable', name, isCounter: true }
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
    if (this.isPlain) return this.number(start)
    const { text, previous } = this
    const isOwnName = (word: string): boolean => this.ownNames.has(word)
    const isInDuration = previous?.kind === 'unit' && previous.end === start
    const moment = isInDuration ? undefined : readMoment(text, start, isOwnName, this.remarks)
    const token = moment ?? readColonDuration(text, start) ?? this.number(start)
    return (
      token ?? (isOwnName(wordAt(text, start)) ? undefined : (this.fileMode(start) ?? readIsoDuration(text, start)))
    )
  }

  private fileMode(start: number): Token | undefined {
    const [text, letters = ''] = matchAt(FILE_MODE, this.text, start) ?? []
    // A row of minus signs, with or without an x after it, is arithmetic.
    if (!text || endsOperand(this.previous) || /^-+x?$/.test(letters)) return undefined
    return { kind: 'number', value: fromInteger(readFileMode(letters)), base: 8, text, start, end: start + text.length }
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

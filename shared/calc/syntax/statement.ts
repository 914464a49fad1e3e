import { isReservedConstant } from '../constants'
import { between, CalcError, count, quote, type Span } from '../errors'
import { findFunction, isReservedFunction } from '../functions'
import { findOperator } from '../operators'
import type { Remarks } from '../remarks'
import { MAX_LINE_LENGTH } from '../tables/limits'
import { MARKS } from '../tables/marks'
import { ANSWER, MEMORY } from '../tables/names'
import { NAME, normalise } from './characters'
import { Cursor } from './cursor'
import { Lexer } from './lexer'
import { Parser } from './parser'
import { wholeLineColumn, withoutWrapping } from './pasted'
import { writeOut } from './reading'
import { KEYWORDS, type Dialect, type OwnName, type Token } from './tokens'
import type { Node } from './tree'

export type Statement =
  | { kind: 'empty' }
  | { kind: 'value'; body: Node; assignTo?: string; isColumn?: boolean }
  | { kind: 'function'; body: Node; name: string; parameters: string[]; text: string }
  | { kind: 'plot'; body: Node; range?: [Node, Node] }

export const PLOT_VARIABLE = 'x'

const LONGEST_READING = 300
const HEAD = new RegExp(`^\\s*(${NAME}|[πτ])\\s*(?:\\(([^()]*)\\)\\s*)?:?=(?![=>])`)
const PLOT_HEAD = /^\s*plot(?!\w)(?:\s*y\s*=)?/i
const PARAMETER = new RegExp(`^${NAME}$`)

const asVariables = (names: string[]): OwnName[] => names.map((name) => ({ kind: 'variable', name }))

/** Reads one line. Its tokens, notes and reading are there to be used afterwards, even after an error. */
export class LineReader {
  /** The name being defined, or `plot`. */
  head?: Span & { role: 'variable' | 'function' | 'keyword' }
  tokens: Token[] = []
  reading?: string
  private text: string

  constructor(
    readonly line: string,
    private readonly dialect: Dialect,
    private readonly remarks: Remarks,
  ) {
    // An = at either end only asks for the result, as on paper or in a spreadsheet.
    const text = line.length > MAX_LINE_LENGTH ? '' : withoutWrapping(normalise(line), remarks).trimEnd()
    this.text = text
      .replace(/^=(?![=>])/, ' ')
      .replace(/(?<![=!<>])=$/, '')
      .trimEnd()
  }

  statement(): Statement {
    if (this.line.length > MAX_LINE_LENGTH) {
      const message = `This is longer than the limit of ${count(MAX_LINE_LENGTH)} characters.`
      throw new CalcError(message, { start: MAX_LINE_LENGTH, end: this.line.length })
    }
    if (this.text.trim() === '') return { kind: 'empty' }
    const plot = PLOT_HEAD.exec(this.text)
    if (plot) return this.plot(plot[0].length)
    const [head, name, parameterList] = HEAD.exec(this.text) ?? []
    if (!head || !name) return this.column() ?? this.value(0)
    const start = head.indexOf(name)
    this.head = { start, end: start + name.length, role: parameterList === undefined ? 'variable' : 'function' }
    requireFreeName(name, this.head, parameterList !== undefined)
    if (parameterList === undefined)
      return { ...this.value(head.length), assignTo: name.toLowerCase() === MEMORY ? MEMORY : name }
    const parameters = readParameters(parameterList, { start: this.head.end, end: head.lastIndexOf(')') + 1 })
    const body = this.functionBody(parameters, head.length)
    return { kind: 'function', name, parameters, body, text: this.line.slice(head.length, this.text.length).trim() }
  }

  functionBody(parameters: string[], start = 0): Node {
    const cursor = this.cursorAt(start, parameters)
    const parser = new Parser(cursor)
    const body = parser.expression()
    this.finish(cursor, parser, body)
    return body
  }

  private cursorAt(start: number, locals: string[] = [], isPlot = false): Cursor {
    const dialect = { ...this.dialect, ownNames: [...this.dialect.ownNames, ...asVariables(locals)] }
    const lexer = new Lexer(this.text, dialect, this.remarks, isPlot)
    this.tokens = lexer.tokens
    lexer.read(start)
    return new Cursor(this.line, this.tokens, dialect, this.remarks)
  }

  private finish(cursor: Cursor, parser: Parser, body: Node): void {
    if (!cursor.isAtEnd) throw cursor.unexpected()
    if (parser.isAmbiguous && this.text.length <= LONGEST_READING) {
      this.reading = writeOut(body, MARKS[this.dialect.decimalMark].separator)
    }
  }

  private value(start: number): Statement & { kind: 'value' } {
    const cursor = this.cursorAt(start)
    const parser = new Parser(cursor)
    const first = cursor.peek()
    const hasAnswer = this.dialect.ownNames.some(({ name }) => name === ANSWER)
    if (start === 0 && continuesAnswer(first, cursor.peek(1)) && (hasAnswer || first.text !== '+')) {
      this.tokens.unshift({ kind: 'variable', text: ANSWER, start: first.start, end: first.start })
      parser.isAmbiguous = true
    }
    const body = parser.expression()
    this.finish(cursor, parser, body)
    return { kind: 'value', body }
  }

  /** 12 7 30 is read as sum(12; 7; 30). */
  private column(): Statement | undefined {
    const separated = wholeLineColumn(this.text, this.dialect.decimalMark, this.remarks)
    if (!separated) return undefined
    this.text = separated
    const cursor = this.cursorAt(0)
    const [opening, closing] = [{ start: 0, end: 0 }, between(this.tokens.at(-1)!, this.tokens.at(-1)!)]
    this.tokens.unshift(
      { kind: 'function', text: 'sum', builtIn: findFunction('sum'), ...opening },
      { kind: 'symbol', text: '(', ...opening },
    )
    this.tokens.splice(-1, 0, { kind: 'symbol', text: ')', ...closing })
    const parser = new Parser(cursor)
    const body = parser.expression()
    this.finish(cursor, parser, body)
    return { kind: 'value', body, isColumn: true }
  }

  /** plot f, plot f from a to b, or plot f, a, b. */
  private plot(start: number): Statement {
    const wordStart = this.text.search(/\S/)
    this.head = { start: wordStart, end: wordStart + 'plot'.length, role: 'keyword' }
    const cursor = this.cursorAt(start, [PLOT_VARIABLE], true)
    if (cursor.isAtEnd) throw new CalcError('Say what to plot, as in plot sin(x)/x from -10 to 10.', this.head, true)
    const first = cursor.peek()
    if (first.kind === 'function' && (cursor.peek(1).kind === 'end' || cursor.sees('from', 1))) {
      this.tokens.splice(1, 0, { kind: 'variable', text: PLOT_VARIABLE, start: first.end, end: first.end })
    }
    const parser = new Parser(cursor, true)
    const body = parser.chain(0)
    let range: [Node, Node] | undefined
    if (cursor.take('from') ?? cursor.take(',')) {
      const from = parser.chain(0)
      if (!cursor.take('to') && !cursor.take(',')) throw cursor.missing("'to' and the end of the range")
      range = [from, parser.chain(0)]
    }
    this.finish(cursor, parser, body)
    return { kind: 'plot', body, range }
  }
}

function continuesAnswer({ kind, text }: Token, next: Token): boolean {
  if (text === '!' && (next.text === '(' || next.kind === 'variable' || next.kind === 'constant')) return false
  if (kind === 'superscript') return true
  if (kind !== 'symbol' && kind !== 'keyword') return false
  return text !== '-' && (findOperator(text) !== undefined || ['^', '!', 'to', 'in'].includes(text))
}

/** A variable may share its name with a function, as in sum = 5, since a call has brackets. */
function requireFreeName(name: string, span: Span, isFunction: boolean): void {
  const lower = name.toLowerCase()
  if (
    KEYWORDS.includes(lower) ||
    lower === ANSWER ||
    isReservedConstant(lower) ||
    (isFunction && isReservedFunction(lower))
  ) {
    throw new CalcError(`${quote(name)} is built in, and cannot be redefined. Choose another name.`, span)
  }
}

function readParameters(list: string, span: Span): string[] {
  const parameters = list.split(/[,;]/).map((parameter) => parameter.trim())
  if (!parameters.every((parameter) => PARAMETER.test(parameter))) {
    throw new CalcError('A function is defined on one or more names, as in f(x) = x^2.', span)
  }
  if (new Set(parameters).size < parameters.length) {
    throw new CalcError('Two parameters have the same name. Rename one.', span)
  }
  for (const parameter of parameters) requireFreeName(parameter, span, false)
  return parameters
}

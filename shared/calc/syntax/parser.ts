import { PERCENT } from '../conversions/numbers'
import { between, CalcError } from '../errors'
import { findOperator, IMPLIED_TIMES, MINUS, OVER, RANK, type Operator } from '../operators'
import { fromInteger } from '../real/real'
import { measureAlike, measuresAngle, type Compound } from '../units/compound'
import { ofQuantity } from '../values/value'
import { readCall, readCast } from './call-parser'
import { readSuperscript } from './characters'
import type { Cursor } from './cursor'
import { readFractionalAmount, withUnitOnDivisor, withUnitOnWholeFraction } from './fractions'
import { doubtGrouping } from './grouping'
import { readMeasure } from './measures'
import { readSpan, readStep } from './relative-times'
import type { Token } from './tokens'
import { inBrackets, joined, type Link, type Node } from './tree'
import { readSeveralUnits, readUnits, startsUnit } from './unit-parser'

/*
 * expression = chain {("to" | "in") (units | format)}
 * chain      = signed {[operator] signed}            ranks are in operators.ts; no operator means ×
 * signed     = ("-" | "+" | "~" | "!") signed | "not" chain | measure ["ago" | ("after" | "before") signed]
 * measure    = amount [units {amount units}]
 * amount     = (fraction | power) {magnitude}
 * power      = postfix ["^" exponent]
 * exponent   = ("-" | "+" | "~") exponent | power
 * postfix    = primary {"!" | "%" | superscript}
 * primary    = literal | name | units | "(" expression ")" | "(" type ")" exponent | root exponent
 *            | function (arguments | signed) | units ("until" | "since" | "between" signed "and") signed
 */

const ROOT_DEGREES = new Map(Object.entries({ '√': 2, '∛': 3, '∜': 4 }))

function rootDegree({ kind, text }: Token): number | undefined {
  if (kind !== 'symbol' && kind !== 'keyword') return undefined
  return ROOT_DEGREES.get(text) ?? (text.endsWith('√') ? Number(readSuperscript(text.slice(0, -1))) : undefined)
}

export class Parser {
  /** Something was filled in or could be read another way, so the reading is worth showing. */
  isAmbiguous = false

  constructor(
    readonly cursor: Cursor,
    /** In a plot, `from` starts the range. */
    readonly isPlot = false,
  ) {}

  expression(): Node {
    const { cursor } = this
    let node = this.chain(0)
    let levels = 0
    for (; cursor.take('to') ?? cursor.take('in'); levels++) {
      cursor.enter()
      node = this.converted(node)
    }
    cursor.leave(levels)
    return node
  }

  private converted(node: Node): Node {
    const { cursor } = this
    const target = cursor.peek()
    // From one date to another.
    if (target.kind === 'moment' || (target.kind === 'duration' && node.kind === 'duration')) {
      return joined(this.primary(), MINUS, node, between(node, target))
    }
    const format = target.kind === 'format' ? (cursor.next(), target.format) : readSeveralUnits(cursor)
    const units = format ? [] : readUnits(cursor, true)
    const spelling = cursor.line.slice(target.start, cursor.previous.end)
    if (format) {
      const whole = format === PERCENT && cursor.take('of') ? this.chain(0) : undefined
      const span = between(node, cursor.previous)
      return {
        kind: 'format',
        operand: whole ? joined(node, OVER, inBrackets(whole), span) : node,
        format,
        spelling,
        ...span,
      }
    }
    const inverse = withUnitOnDivisor(node, units)
    if (inverse) this.isAmbiguous = true
    const operand = inverse ?? this.regrouped(node, (own) => measureAlike(own, units))
    return { kind: 'conversion', operand, units, spelling, ...between(node, cursor.previous) }
  }

  /** Operators of at least this rank. */
  chain(lowestRank: number): Node {
    const { cursor } = this
    const first = this.signed(true)
    const links: Link[] = []
    for (let operator; (operator = this.operatorAhead()) && operator.rank >= lowestRank;) {
      if (operator === IMPLIED_TIMES) this.implyTimes()
      else cursor.next()
      const operand = operator.rank === RANK.product ? this.signed(true) : this.chain(operator.rank + 1)
      // 1 / 2 h is 1/(2 h).
      if (operator.name === 'over' && operand.kind === 'measure' && first.kind === 'number') this.isAmbiguous = true
      doubtGrouping(links.at(-1) ?? { operand: first }, { operator, operand }, cursor.remarks)
      links.push({ operator, operand })
    }
    if (links.length === 0) return first
    return this.regrouped({ kind: 'chain', first, links, ...between(first, cursor.previous) }, measuresAngle)
  }

  /** 1 / 2 in to mm and pi/2 rad. */
  private regrouped(node: Node, fits: (units: Compound) => boolean): Node {
    const regrouped = withUnitOnWholeFraction(node, fits)
    if (regrouped) this.isAmbiguous = true
    return regrouped ?? node
  }

  private operatorAhead(): Operator | undefined {
    const { kind, text } = this.cursor.peek()
    const written = kind === 'symbol' || kind === 'keyword' ? findOperator(text) : undefined
    return written ?? (this.startsOperand(0) ? IMPLIED_TIMES : undefined)
  }

  startsOperand(ahead: number): boolean {
    const token = this.cursor.peek(ahead)
    if (token.kind !== 'symbol' && token.kind !== 'keyword')
      return !['end', 'superscript', 'format', 'magnitude'].includes(token.kind)
    return token.text === '(' || rootDegree(token) !== undefined || startsUnit(this.cursor, ahead)
  }

  private implyTimes(): void {
    const { cursor } = this
    const [before, after] = [cursor.previous, cursor.peek()]
    const isLiteral = ({ kind }: Token): boolean => ['number', 'magnitude', 'moment', 'duration'].includes(kind)
    if (isLiteral(before) && isLiteral(after)) {
      const message = 'Two numbers stand side by side. Put an operator between them.'
      // 1 1 may become 1 1/2, and 1 0 may become 1 000.
      const mayGrow =
        cursor.peek(cursor.sees('/', 1) ? 2 : 1).kind === 'end' && (cursor.sees('/', 1) || after.text.startsWith('0'))
      throw new CalcError(message, between(before, after), mayGrow)
    }
    if (after.kind === 'number' && before.kind === 'unit') {
      const message = `${cursor.quoted(after)} needs a unit of its own, or an operator before it.`
      throw new CalcError(message, after, cursor.peek(cursor.peek(1).kind === 'unknown' ? 2 : 1).kind === 'end')
    }
    this.isAmbiguous = true
  }

  /** An exponent takes no unit, so that 10^3 m is a kilometre. */
  signed(takesUnit: boolean): Node {
    const { cursor } = this
    const sign = cursor.take('-') ?? cursor.take('+') ?? cursor.take('~') ?? cursor.take('!') ?? cursor.take('not')
    if (!sign)
      return takesUnit ? readStep(this, readMeasure(this, readFractionalAmount(cursor) ?? this.power())) : this.power()
    cursor.enter()
    const operand = sign.text === 'not' ? this.chain(RANK.comparison) : this.signed(takesUnit)
    cursor.leave()
    if (sign.text === '+') return operand
    return {
      kind: sign.text === '-' ? 'negate' : sign.text === '~' ? 'invert' : 'not',
      operand,
      ...between(sign, operand),
    }
  }

  nestedSigned(takesUnit: boolean): Node {
    this.cursor.enter()
    const node = this.signed(takesUnit)
    this.cursor.leave()
    return node
  }

  private power(): Node {
    const base = this.postfix(this.primary())
    if (!this.cursor.take('^')) return base
    const exponent = this.nestedSigned(false)
    return { kind: 'power', base, exponent, ...between(base, exponent) }
  }

  private postfix(primary: Node): Node {
    const { cursor } = this
    let node = primary
    for (let levels = 0; ; levels++) {
      const token = cursor.peek()
      const span = between(node, token)
      if (token.kind === 'superscript') {
        const power = readSuperscript(token.text)
        const exponent: Node = {
          kind: 'number',
          value: fromInteger(power),
          text: String(power),
          ...between(token, token),
        }
        node = { kind: 'power', base: node, exponent, ...span }
      } else if (cursor.sees('!')) {
        if (node.kind === 'factorial') {
          this.isAmbiguous = true
          cursor.remarks.note('!! is read as the factorial of a factorial, not as a double factorial.')
        }
        node = { kind: 'factorial', operand: node, ...span }
      } else if (cursor.sees('%') && !this.isRemainder()) {
        node = { kind: 'percent', operand: node, ...span }
      } else {
        cursor.leave(levels)
        return node
      }
      cursor.next()
      cursor.enter()
    }
  }

  /** Whether the % ahead stands before an operand. Before a sign, spacing tells 7 % -3 from 10% - 3 and 10%-3. */
  private isRemainder(): boolean {
    const { cursor } = this
    if (cursor.peek().kind === 'keyword') return false
    if (this.startsOperand(1) || cursor.sees('~', 1)) return true
    const [percent, sign, operand] = [cursor.peek(), cursor.peek(1), cursor.peek(2)]
    if (!cursor.sees('-', 1) || !this.startsOperand(2) || sign.end < operand.start) return false
    this.isAmbiguous = true
    return cursor.previous.end < percent.start && percent.end < sign.start
  }

  primary(): Node {
    const { cursor } = this
    const token = cursor.peek()
    if (startsUnit(cursor))
      return readSpan(this, { kind: 'measure', units: readUnits(cursor, false), ...between(token, cursor.previous) })
    if (token.kind === 'unknown' || !this.startsOperand(0)) throw cursor.missing('a number')
    cursor.next()
    const span = between(token, token)
    if (token.kind === 'number' || token.kind === 'constant' || token.kind === 'moment') return token
    if (token.kind === 'duration')
      return { kind: 'duration', value: ofQuantity(token.quantity), text: token.text, ...span }
    if (token.kind === 'variable') return { kind: 'variable', name: token.text, ...span }
    if (token.kind === 'function') return readCall(this, token)
    const degree = rootDegree(token)
    if (degree !== undefined) {
      if (!(degree > 0 && Number.isSafeInteger(degree)))
        throw new CalcError('The degree of a root is a positive whole number.', token)
      const operand = this.nestedSigned(false)
      return { kind: 'root', degree, operand, ...between(token, operand) }
    }
    const cast = readCast(this, token)
    if (cast) return cast
    cursor.enter()
    const operand = this.expression()
    if (!cursor.closeBracket()) this.isAmbiguous = true
    cursor.leave()
    return { kind: 'brackets', operand, ...between(token, cursor.previous) }
  }
}

import { findFormat } from '../display/formats'
import { between, CalcError } from '../errors'
import { findOperator, IMPLIED_TIMES, PRODUCT_RANK, type Operator } from '../operators'
import { fromInteger } from '../real/real'
import { measureAlike, measuresAngle, single, type Compound } from '../units/compound'
import { readSuperscript } from './characters'
import type { Cursor } from './cursor'
import { withUnitOnWholeFraction } from './fractions'
import type { Link, Node, NodeOf } from './tree'
import { readUnits, startsUnit } from './unit-parser'

/*
 * expression = chain {("to" | "in") units}
 * chain      = signed {[operator] signed}            ranks are in operators.ts; no operator means ×
 * signed     = ("-" | "+" | "~") signed | measure
 * measure    = power [units {number units}]
 * power      = postfix ["^" exponent]
 * exponent   = ("-" | "+" | "~") exponent | power
 * postfix    = primary {"!" | "%" | superscript}
 * primary    = number | name | units | "(" expression ")" | root exponent | function (arguments | signed)
 */

const ROOT_DEGREES: Record<string, number> = { '√': 2, '∛': 3, '∜': 4 }
const ARC_UNITS: Record<string, string> = { "'": 'arcmin', '′': 'arcmin', '"': 'arcsec', '″': 'arcsec' }

export class Parser {
  /** Something was filled in or could be read another way, so the reading is worth showing. */
  isAmbiguous = false

  constructor(private readonly cursor: Cursor) {}

  expression(): Node {
    const { cursor } = this
    let node = this.chain(0)
    let levels = 0
    while ((cursor.sees('to') || cursor.sees('in')) && !findFormat(cursor.peek(1).text)) {
      cursor.next()
      cursor.enter()
      levels++
      const { start } = cursor.peek()
      const units = readUnits(cursor, true)
      const { end } = cursor.previous
      const operand = this.regrouped(node, (own) => measureAlike(own, units))
      node = { kind: 'conversion', operand, units, spelling: cursor.line.slice(start, end), start: node.start, end }
    }
    cursor.leave(levels)
    return node
  }

  /** Operators of at least this rank. */
  chain(lowestRank: number): Node {
    const { cursor } = this
    const first = this.signed(true)
    const links: Link[] = []
    for (let operator; (operator = this.operatorAhead()) && operator.rank >= lowestRank;) {
      if (operator === IMPLIED_TIMES) this.implyTimes()
      else cursor.next()
      const operand = operator.rank === PRODUCT_RANK ? this.signed(true) : this.chain(operator.rank + 1)
      // 1/2 h is 1/(2 h).
      if (operator.symbol === '÷' && operand.kind === 'measure' && first.kind === 'number') this.isAmbiguous = true
      links.push({ operator, operand })
    }
    if (links.length === 0) return first
    return this.regrouped({ kind: 'chain', first, links, ...between(first, cursor.previous) }, measuresAngle)
  }

  /** 1/2 in to mm and pi/2 rad. */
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

  private startsOperand(ahead: number): boolean {
    const { kind, text } = this.cursor.peek(ahead)
    if (kind === 'symbol') return text === '(' || text in ROOT_DEGREES
    return kind === 'keyword' ? startsUnit(this.cursor, ahead) : kind !== 'end' && kind !== 'superscript'
  }

  private implyTimes(): void {
    const { cursor } = this
    const [before, after] = [cursor.previous, cursor.peek()]
    if (after.kind === 'number' && before.kind === 'number') {
      const hint = /^\d{3}(?!\d)/.test(after.text) ? ', or remove the space if they are one number' : ''
      throw new CalcError(
        `Two numbers stand side by side. Put an operator between them${hint}.`,
        between(before, after),
      )
    }
    if (after.kind === 'number' && before.kind === 'unit') {
      const message = `${cursor.quoted(after)} needs a unit of its own, or an operator before it.`
      throw new CalcError(message, after, cursor.peek(cursor.peek(1).kind === 'unknown' ? 2 : 1).kind === 'end')
    }
    this.isAmbiguous = true
  }

  /** An exponent takes no unit, so that 10^3 m is a kilometre. */
  private signed(takesUnit: boolean): Node {
    const { cursor } = this
    const sign = cursor.take('-') ?? cursor.take('+') ?? cursor.take('~')
    if (!sign) return takesUnit ? this.measure(this.power()) : this.power()
    const operand = this.nestedSigned(takesUnit)
    if (sign.text === '+') return operand
    return { kind: sign.text === '-' ? 'negate' : 'invert-bits', operand, ...between(sign, operand) }
  }

  private nestedSigned(takesUnit: boolean): Node {
    this.cursor.enter()
    const node = this.signed(takesUnit)
    this.cursor.leave()
    return node
  }

  private measure(amount: Node): Node {
    const { cursor } = this
    if (!startsUnit(cursor)) return amount
    const first = this.withUnits(amount)
    const parts: Node[] = [first]
    const isAngle = measuresAngle(first.units)
    while (cursor.peek().kind === 'number' && startsUnit(cursor, 1)) {
      const part = this.withUnits(this.primary())
      const arc = isAngle ? ARC_UNITS[cursor.previous.text] : undefined
      parts.push(arc ? { ...part, units: single(arc) } : part)
    }
    return parts.length === 1 ? first : { kind: 'mixed-measure', parts, ...between(first, cursor.previous) }
  }

  private withUnits(amount: Node): NodeOf<'measure'> {
    const units = readUnits(this.cursor, false)
    return { kind: 'measure', amount, units, ...between(amount, this.cursor.previous) }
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
        if (node.kind === 'factorial') this.isAmbiguous = true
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
    if (this.startsOperand(1) || cursor.sees('~', 1)) return true
    const [percent, sign, operand] = [cursor.peek(), cursor.peek(1), cursor.peek(2)]
    if (!cursor.sees('-', 1) || !this.startsOperand(2) || sign.end < operand.start) return false
    this.isAmbiguous = true
    return cursor.previous.end < percent.start && percent.end < sign.start
  }

  private primary(): Node {
    const { cursor } = this
    const token = cursor.peek()
    if (startsUnit(cursor))
      return { kind: 'measure', units: readUnits(cursor, false), ...between(token, cursor.previous) }
    if (token.kind === 'unknown' || !this.startsOperand(0)) throw cursor.missing('a number')
    cursor.next()
    const span = between(token, token)
    if (token.kind === 'number') return { kind: 'number', value: token.value, text: token.text, ...span }
    if (token.kind === 'constant' || token.kind === 'variable') return { kind: token.kind, name: token.text, ...span }
    if (token.kind === 'function') return this.call()
    const degree = ROOT_DEGREES[token.text]
    if (degree) {
      const operand = this.nestedSigned(false)
      return { kind: 'root', degree, operand, ...between(token, operand) }
    }
    cursor.enter()
    const operand = this.expression()
    if (!cursor.closeBracket()) this.isAmbiguous = true
    cursor.leave()
    return { kind: 'brackets', operand, ...between(token, cursor.previous) }
  }

  private call(): Node {
    const { cursor } = this
    const token = cursor.previous
    const operands: Node[] = []
    let isClosed = true
    cursor.enter()
    if (cursor.take('(')) {
      if (!cursor.sees(')')) {
        do operands.push(this.expression())
        while (cursor.take(','))
      }
      isClosed = cursor.closeBracket()
    } else {
      if (!this.startsOperand(0) && !cursor.sees('-')) throw cursor.missing(`'(' and an argument`)
      operands.push(this.signed(true))
      this.isAmbiguous = true
    }
    cursor.leave()
    return { kind: 'call', name: token.text, operands, isClosed, ...between(token, cursor.previous) }
  }
}

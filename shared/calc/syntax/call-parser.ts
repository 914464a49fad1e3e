import { findFormat } from '../conversions/formats'
import { between, CalcError } from '../errors'
import type { Parser } from './parser'
import type { Token, TokenOf } from './tokens'
import { inBrackets, type Node } from './tree'

/** (uint8_t) 300, after its opening bracket. */
export function readCast(parser: Parser, bracket: Token): Node | undefined {
  const { cursor } = parser
  const { kind, text } = cursor.peek()
  const format = kind === 'unknown' && cursor.sees(')', 1) ? findFormat(text) : undefined
  if (!format?.showsBits) return undefined
  cursor.next()
  cursor.next()
  const operand = parser.nestedSigned(false)
  // A cast to a float is there to keep a quotient's fraction, which Nibble does anyway.
  return format.isFunction
    ? inBrackets({ kind: 'format', operand, format, spelling: text, ...between(bracket, operand) })
    : operand
}

/** After the function's name. */
export function readCall(parser: Parser, token: TokenOf<'function'>): Node {
  const { cursor } = parser
  const { text: name, builtIn, format, isCode } = token
  const operands: Node[] = []
  let isClosed = true
  let counter: Token | undefined
  cursor.enter()
  if (cursor.take('(')) {
    counter = cursor.sees('=', 1) ? cursor.next() : undefined
    cursor.take('=')
    if (!cursor.sees(')')) {
      do operands.push(parser.expression())
      while (cursor.take(','))
    }
    isClosed = cursor.closeBracket()
  } else {
    if (!parser.startsOperand(0) && !cursor.sees('-')) throw cursor.missing(`'(' and an argument`)
    operands.push(parser.signed(true))
    parser.isAmbiguous = true
  }
  cursor.leave()
  const span = between(token, cursor.previous)
  const [first, to, body] = operands
  if (counter) {
    if (!first || !to || !body || operands.length > 3) {
      throw new CalcError(
        `A range has a start, an end and a term, as in ${name}(k=1, 10, k^2).`,
        span,
        !isClosed && !body,
      )
    }
    return {
      kind: 'range',
      name: builtIn?.name === 'sum' ? 'sum' : 'product',
      counter: counter.text,
      from: first,
      to,
      body,
      ...span,
    }
  }
  if (builtIn || !format) return { kind: 'call', name, builtIn, isCode, operands, isClosed, ...span }
  if (!first || to) throw new CalcError(`${name} takes 1 argument, not ${operands.length}.`, span)
  return inBrackets({ kind: 'format', operand: first, format, spelling: format.name, ...span })
}

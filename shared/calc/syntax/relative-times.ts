import { between, type Span } from '../errors'
import { MINUS, PLUS } from '../operators'
import type { Parser } from './parser'
import { inBrackets, joined, type Node, type NodeOf } from './tree'

const now = (span: Span): Node => ({ kind: 'moment', literal: {}, text: 'now', ...between(span, span) })
const today = (span: Span): Node => ({ kind: 'moment', literal: { date: 0 }, text: 'today', ...between(span, span) })

/** 3 days ago, 2 weeks from now; or just `duration`, if no such word follows it. */
export function readStep(parser: Parser, duration: Node): Node {
  const { cursor } = parser
  const word =
    cursor.take('ago') ??
    cursor.take('before') ??
    cursor.take('after') ??
    (parser.isPlot ? undefined : cursor.take('from'))
  if (!word) return duration
  const moment = word.text === 'ago' ? now(word) : parser.nestedSigned(true)
  const operator = word.text === 'ago' || word.text === 'before' ? MINUS : PLUS
  return joined(moment, operator, duration, between(duration, moment))
}

/** days until 2027-01-01; or just `unit`, if no such word follows it. */
export function readSpan(parser: Parser, unit: NodeOf<'measure'>): Node {
  const { cursor } = parser
  const word = cursor.take('until') ?? cursor.take('since') ?? cursor.take('between')
  if (!word) return unit
  const moment = parser.nestedSigned(true)
  const isDate = moment.kind === 'moment' && moment.literal.date !== undefined && !moment.literal.time
  let other = isDate && unit.units[0]?.unit.row.calendar ? today(word) : now(word)
  if (word.text === 'between') {
    if (!cursor.take('&') && !cursor.take('&&')) throw cursor.missing("'and' and another date")
    other = parser.nestedSigned(true)
  }
  const span = between(unit, cursor.previous)
  const operand = word.text === 'until' ? joined(moment, MINUS, other, span) : joined(other, MINUS, moment, span)
  return inBrackets({
    kind: 'conversion',
    operand,
    units: unit.units,
    spelling: cursor.line.slice(unit.start, unit.end),
    ...span,
  })
}

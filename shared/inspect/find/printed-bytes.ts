import type { Span } from '../model/place'
import { CLOSING } from '../peel/layers/printed/byte-list'
import { bytesLiteralAt, SHORTEST_SURE_LITERAL } from '../peel/layers/printed/byte-string'
import { declarationBefore, LIST_START, listAt } from '../peel/layers/printed/list-syntax'
import { lineFrom, startOfLine } from '../tidy/lines'
import type { Value } from './document'
import { dumpsIn } from './dumps'
import { noLabel } from './excerpts'
import { matchFrom, matching, refining, spansOf, type SpanFinder } from './finders'
import { keyBefore } from './neighbours'
import { spacedHexIn } from './spaced-hex'

export { startsWithDump } from './dumps'

/** Fewer numbers spell nothing for sure, and a program's shorter arrays read best as they are. */
const LEAST_BYTES = 5
const LEAST_DECLARED_BYTES = 8
/** Each cell costs a pass over its line, so the cells of a very long line are not all looked at. */
const FARTHEST_CELL = 4096

const lists = refining(new RegExp(LIST_START), ({ 0: opener, index }, inside, text) => {
  const list = listAt(text, inside, opener)
  if (!list || list.bytes.length < LEAST_BYTES) return inside
  const start = declarationBefore(text, index)
  if (start === undefined) return { start: index, end: list.end }
  if (list.bytes.length < LEAST_DECLARED_BYTES) return list.end
  // A bracket that the declaration opened belongs to it, and so does xxd's count.
  const closing = matchFrom(CLOSING, text, list.end)![0]
  const opened = /\($|^\{/.test(text.slice(start, index)) ? /^\s*[)}]/.exec(closing)?.[0] : undefined
  return { start, end: list.end + (closing.includes('=') ? closing : (opened ?? '')).length }
})

const literals = refining(/b(?<!\w.)['"]|\$(?<![\w'].)'(?=[^'\n]{0,2000}\\[x0-3])/g, ({ index }, inside, text) => {
  const { end, isCut } = bytesLiteralAt(text, index)!
  const before = text.slice(Math.max(0, index - 10), index)
  // A program assigns its literals or passes them on, and a print ends its line.
  const isPrinted = /(?:^|\n|[\w\]|:] )$/.test(before) && /^[\r\n]?$/.test(text.charAt(end))
  const showsBytes = before === 'bytearray(' || /\\[x0-3]/.test(text.slice(inside, end))
  const isWorthIt =
    end - index >= SHORTEST_SURE_LITERAL &&
    (showsBytes || (isPrinted && !isCut && /[ <{]/.test(text.slice(inside, end))))
  return isWorthIt && (!isCut || end === text.length || text[end] === '\n') ? { start: index, end } : end
})

/** A string with bytes in octal, as git's paths are, or with bytes in hex that are no mere characters. */
const BYTE_ESCAPES = /\\(?:[0-3][0-7]{2}|x[01][\da-f]\\x|x[\da-f]{2}(?:\\x[\da-f]{2}){5})/gi
const QUOTED = /"(?<![\w\\]")[^"\\\n]*(?:\\.[^"\\\n]*){0,50000}"/g

const strings: SpanFinder = (text, from) => {
  for (let escape; (escape = matchFrom(BYTE_ESCAPES, text, from));) {
    const start = from + text.slice(from, escape.index).lastIndexOf('\n') + 1
    const { end } = lineFrom(text, escape.index)
    for (const { 0: string, index } of text.slice(start, end).matchAll(QUOTED))
      if (string.search(BYTE_ESCAPES) >= 0) return { start: start + index, end: start + index + string.length }
    from = end
  }
  return undefined
}

/** Postgres's escape form has no quotes. Text fills its line or psql's cell, and other bytes start with their word. */
const unquoted = refining(/\\[0-3][0-7]{2}/g, ({ 0: escape, index }, _, text) => {
  const line = lineFrom(text, startOfLine(text, index))
  if (index - line.start > FARTHEST_CELL) return line.end
  const [before, after] = [text.slice(line.start, index), text.slice(index, line.end)]
  const cell = before.slice(before.lastIndexOf(' | ') + 1).replace(/^\|?\s*/, '')
  // A string is a value of its own, unless it is in JSON that fills the cell.
  const isInString = /["']/.test(cell.replace(/"[^"]*"|(?<=[a-z]{2})'|'[^']*'/gi, ''))
  if (isInString && !/^[{[]+"/.test(cell)) return line.end
  const opening = /^\\(?:3[0-6]|01[125])/.test(escape)
    ? cell
    : cell.slice(cell.lastIndexOf(' ') + 1).replace(/^\d{1,6}:$/, '')
  return { start: index - opening.length, end: index + after.split(/ [|│#](?: |$)/, 1)[0]!.trimEnd().length }
})

const BYTEA = /\\(?<![\w\\]\\)\\?x[\da-f]{8}[\da-f]*(?![\w\\])/gi

const FINDERS: SpanFinder[] = [
  lists,
  literals,
  strings,
  // Postgres's hex form.
  matching(BYTEA),
  unquoted,
]

/** An offset or a byte with a digit in it, and the next cell. */
const TWO_CELLS = /\d[a-f]?(?:h?:|\||\s-|>:)?[ \t\u00a0]{1,8}(?:[\da-f]{2}(?![g-z])|\S\s\s|\\)/i

/** Dumps, lists and literals among other text. Each is to be tried before the words and lines that it is made of. */
export function* printedBytesIn(text: string): Generator<Value> {
  const hasRows = TWO_CELLS.test(text)
  if (hasRows) yield* dumpsIn(text)
  for (const { start, end } of spansOf(text.includes('\\') ? FINDERS : [lists, literals], text))
    yield { label: noLabel, text: text.slice(start, end), start, end, key: keyBefore(text, start), isLoose: true }
  if (hasRows || text.includes(' 0x')) yield* spacedHexIn(text)
}

const FIVE_SMALL_NUMBERS = /(?:-?\d{1,3},\s{0,200}){4}-?\d/y

/** The array of JSON whose first item starts here, if it may be bytes. Node's `{"type":"Buffer",…}` is taken whole. */
export function byteListAround(text: string, firstItem: number): (Span & { isBuffer: boolean }) | undefined {
  const bracket = text.lastIndexOf('[', firstItem)
  const list = matchFrom(FIVE_SMALL_NUMBERS, text, firstItem) && listAt(text, bracket + 1, '[')
  if (!list) return undefined
  const start = declarationBefore(text, bracket)
  const closing = text[start ?? bracket] === '{' ? matchFrom(/\s*\}/y, text, list.end)?.[0] : undefined
  return closing
    ? { start: start!, end: list.end + closing.length, isBuffer: true }
    : { start: bracket, end: list.end, isBuffer: false }
}

/** Whether a text's backslashes belong to bytes that are printed in it, and so are no escapes of its own. */
export const holdsPrintedBytes = (text: string): boolean =>
  /^b['"]/.test(text) ||
  text.search(BYTEA) >= 0 ||
  literals(text, 0) !== undefined ||
  (text.includes('"') && strings(text, 0) !== undefined)

/** Spares most single lines the finders. */
export const mayHoldPrintedBytes = (text: string): boolean => /[[(<\\]|[\da-f]{2} (?:0x)?[\da-f]{2}/i.test(text)

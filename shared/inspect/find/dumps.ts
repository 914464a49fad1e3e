import { HEAD_LENGTH, LINES_JUDGED, recogniseDump } from '../../codecs/dumps/layout'
import { isRepeatMark, LONGEST_LINE, offsetOf, withPlainSpaces } from '../../codecs/dumps/lines'
import { DumpReader } from '../../codecs/dumps/reader'
import { takesMostOf, type Span } from '../model/place'
import { Excerpt } from '../tidy/excerpt'
import { lineAfter, lineFrom, textOf } from '../tidy/lines'
import type { Value } from './document'
import { fromExcerpt, wholeOf } from './excerpts'
import { matchFrom } from './finders'

/** The end of a first offset, and the start of a cell. The offset is round and padded, or as long as an address. */
const FIRST_ROW =
  /(?:0(?<=(?<![\w.])((?:0x)?0[\da-f]{3,15}|(?:0x)?[\da-f`]{8,17}))(?:h?:|\||\s-)?|:(?<=(?<![\w.])((?:0x)?[\da-f]{8,16}(?: <[^>\n]{1,200}>)?):))(?=[ \t\u00a0]{1,8}(?:[\da-f]{2}|\S\s(?:\s|[\d\\]{3})|\\))/gi
/** After these, a number is one more cell. */
const CELLS = /(?:\s[\da-f]{4,8}){2}\s$|0{4}:\s[\da-f]{4}\s$/i

/** The rest of a row's line, if what stands before it is as long as on the first, or ends the same way. */
function rowIn(text: string, line: Span, prefix: string, digits: number): Span {
  const written = text.slice(line.start, Math.min(line.end, line.start + LONGEST_LINE))
  const fits = (column: number): boolean => {
    const rest = written.slice(column)
    const offset = /\w/.test(written.charAt(column - 1)) || /^\s/.test(rest) ? undefined : offsetOf(rest)
    return offset ? offset.digits.length === digits : isRepeatMark(rest)
  }
  const columns = [
    prefix.length,
    written.search(/\S|$/),
    ...Array.from(written.matchAll(/(?<=\W)[\da-f*]/gi), ({ index }) => index),
  ]
  return { start: line.start + (columns.find(fits) ?? 0), end: line.end }
}

/** Past an empty line, if a row follows it that starts no new dump. */
function nextLine(text: string, row: Span, digits: number): Span | undefined {
  const line = lineAfter(text, row)
  const after = line && line.start === line.end ? lineAfter(text, line) : undefined
  const offset = after && offsetOf(text.slice(after.start, Math.min(after.end, after.start + LONGEST_LINE)))
  return offset?.digits.length === digits && /[^0]/.test(offset.digits) ? after : line
}

/** The rows of the dump that starts here, without what stands before each. If it is none, where to look on from. */
function dumpRowsAt(text: string, start: number): Span[] | number {
  const offset = offsetOf(withPlainSpaces(text.slice(start, start + LONGEST_LINE + 1).split(/\r?\n/, 1)[0]!))
  if (!offset) return start
  const first = lineFrom(text, start)
  const before = text.slice(Math.max(0, start - LONGEST_LINE), start)
  const prefix = before.slice(before.lastIndexOf('\n') + 1)
  const rows = [first]
  const rowAt = (index: number): Span | undefined => {
    const line = index === rows.length ? nextLine(text, rows[index - 1]!, offset.digits.length) : undefined
    if (line) rows.push(rowIn(text, line, prefix, offset.digits.length))
    return rows[index]
  }
  const head: string[] = []
  for (let row; head.length < LINES_JUDGED && (row = rowAt(head.length));) {
    const line = textOf(text, row)
    if (!offsetOf(line) && !/^\s*(?:[*….]|\s{6})/.test(line)) break
    head.push(line)
  }
  const dump = recogniseDump(head)
  // A listing has such a line over and over, and each would be judged with all that follow it.
  if (!dump) return head.length === LINES_JUDGED ? rows.at(-1)!.start : start
  const reader = new DumpReader(dump.layout, () => undefined)
  for (let row; (row = rowAt(reader.lines)) && reader.read(textOf(text, row)););
  return rows.slice(0, reader.lines)
}

export function* dumpsIn(text: string): Generator<Value> {
  for (let from = 0, match; (match = matchFrom(FIRST_ROW, text, from));) {
    const start = match[1] ? match.index + 1 - match[1].length : match.index - match[2]!.length
    from = FIRST_ROW.lastIndex
    if (CELLS.test(text.slice(Math.max(0, start - 20), start))) continue
    const rows = dumpRowsAt(text, text[start - 1] === '|' && match[0].endsWith('|') ? start - 1 : start)
    if (typeof rows === 'number') {
      from = Math.max(from, rows)
      continue
    }
    const excerpt = new Excerpt(text, rows, 'lines')
    from = excerpt.end
    yield fromExcerpt({ ...wholeOf(excerpt.text), isLoose: true }, excerpt, [])
  }
}

/** Whether a dump of several rows is among the first lines, and takes up most of them. */
export function startsWithDump(text: string): boolean {
  const head = text.slice(0, HEAD_LENGTH)
  const [first] = dumpsIn(head)
  return first !== undefined && first.text.includes('\n') && takesMostOf(head, first)
}

import { lengthOf, type Span } from '../model/place'
import { Excerpt } from '../tidy/excerpt'
import { lineAfter, lineFrom, textOf } from '../tidy/lines'
import type { Value } from './document'
import { fromExcerpt, wholeOf } from './excerpts'
import { matchFrom } from './finders'
import { keyBefore } from './neighbours'

/** Six bytes, with the match starting after the first. Fewer are as likely a date or a row of a table. */
const FIRST_PAIRS = / (?<=(?<![\w.:-])((?:0x)?[\da-f]{2}) )(?:(?:0x)?[\da-f]{2} ){4}(?:0x)?[\da-f]{2}(?![\w.:-])/gi
const NEXT_PAIR = / {1,2}(?:0x)?[\da-f]{2}(?![\w.:-])/iy
const PAIR = /(?<![\w.:])(?:0x)?[\da-f]{2}(?![\w.:-])/iy
const LONGEST_PREFIX = 200
/** Lines of a log are rows of one value only where they are as long as a tool makes them. */
const USUAL_ROW_BYTES = [8, 16, 32]
/** A dump's offset, and any cells of its row that were passed over. */
const START_OF_ROW = /^[ \t]{0,40}[\da-f]{7,16}:[\s\da-f]{1,100}$/i
const IN_DUMP = 'This may be only a part: it stands in a dump whose rows could not be read.'
const AMONG_ROWS = 'This may be only a part: the next line has bytes in hex too.'

function runFrom(text: string, start: number): Span {
  let end = start + (/x/i.test(text.charAt(start + 1)) ? 4 : 2)
  while (matchFrom(NEXT_PAIR, text, end)) end = NEXT_PAIR.lastIndex
  return { start, end }
}

const shapeOf = (prefix: string): string => prefix.replace(/[\d\s]+/g, '')

/** The run that goes on from `last` on the next line, after indentation or after what the first line starts with. */
function runAfter(text: string, last: Span, prefix: string): Span | undefined {
  const { end } = lineFrom(text, last.end)
  const line = /\w/.test(text.slice(last.end, end)) ? undefined : lineAfter(text, { start: end, end })
  if (!line) return undefined
  const written = text.slice(line.start, Math.min(line.end, line.start + LONGEST_PREFIX))
  const isRunAt = (column: number): boolean => column >= 0 && matchFrom(PAIR, written, column) !== null
  const columns = [prefix.length, prefix.length + 1].filter(
    (column) => shapeOf(written.slice(0, column)) === shapeOf(prefix),
  )
  const column = [...columns, written.search(/\S/)].find(isRunAt)
  const run = column === undefined ? undefined : runFrom(text, line.start + column)
  return run && !/\w/.test(text.slice(run.end, line.end)) ? run : undefined
}

/** Hex with a space between its bytes, which no word shows, on one line or on several. */
export function* spacedHexIn(text: string): Generator<Value> {
  for (let from = 0, match; (match = matchFrom(FIRST_PAIRS, text, from));) {
    const first = runFrom(text, match.index - match[1]!.length)
    const before = text.slice(Math.max(0, first.start - LONGEST_PREFIX), first.start)
    const prefix = before.slice(before.lastIndexOf('\n') + 1)
    const isRow = !/[a-z]/i.test(prefix) || USUAL_ROW_BYTES.includes(textOf(text, first).split(/ +/).length)
    const rows = [first]
    let next = /^\W{0,80}$/.test(text.slice(first.end, first.end + 80).split('\n', 1)[0]!)
      ? runAfter(text, first, prefix)
      : undefined
    for (; next && isRow && lengthOf(next) <= lengthOf(first); next = runAfter(text, next, prefix)) {
      rows.push(next)
      if (lengthOf(next) < lengthOf(first)) break
    }
    const isLeftOut = next !== undefined && next !== rows.at(-1) && !isRow && !keyBefore(text, first.start)
    const excerpt = new Excerpt(text, rows, 'lines')
    from = excerpt.end
    // Without a letter, these are numbers.
    if (!/[a-fx]/i.test(excerpt.text)) continue
    const caution = (): string | undefined => (START_OF_ROW.test(prefix) ? IN_DUMP : isLeftOut ? AMONG_ROWS : undefined)
    const value = { ...wholeOf(excerpt.text), key: keyBefore(text, first.start), isLoose: true }
    yield fromExcerpt({ ...value, caution }, excerpt, [])
  }
}

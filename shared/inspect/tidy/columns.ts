import type { Span } from '../model/place'
import type { Spans } from '../model/spans'
import { Excerpt } from './excerpt'
import { lineAfter, lineBefore, lineFrom, startOfLine, textOf } from './lines'
import { CUSTOMARY_WIDTHS } from './wrapped'

const FULL_RUN = /(?<![\w+/.-])[\w+/.-]{60,80}(?![\w+/=.-])/g
/** Digits, or the first or last line of a PEM block. */
const PIECE = /(?<![\w+/.-])(?:-----(?:BEGIN|END) [A-Z\d ]{1,60}-----|[\w+/.-]{1,80}={0,6})(?![\w+/.-])/y
/** More than a log's fields before a value. */
const LAST_COLUMN = 300

function pieceAt(text: string, line: Span | undefined, column: number): Span | undefined {
  if (!line || line.start + column >= line.end) return undefined
  PIECE.lastIndex = line.start + column
  return PIECE.test(text) ? { start: line.start + column, end: PIECE.lastIndex } : undefined
}

/** A wrapped value that stands in one column, whatever is beside it: changing log levels, authors, another pane. */
export function* columnLines(text: string, leftOut?: Spans): Generator<Excerpt> {
  const runs = new RegExp(FULL_RUN)
  for (let run; (run = runs.exec(text));) {
    const taken = leftOut?.around(run.index)
    if (taken) {
      runs.lastIndex = taken.end
      continue
    }
    const width = run[0].length
    const isNearStart = run.index <= LAST_COLUMN || text.slice(run.index - LAST_COLUMN, run.index).includes('\n')
    if (!CUSTOMARY_WIDTHS.includes(width) || !isNearStart) continue
    let line: Span | undefined = lineFrom(text, startOfLine(text, run.index))
    const column = run.index - line.start
    // With nothing beside it, it is a plain wrapped value.
    if (textOf(text, line).trim() === run[0]) continue
    const isArmour = (piece: Span | undefined): piece is Span =>
      piece !== undefined && text.startsWith('-----', piece.start)
    const above = pieceAt(text, lineBefore(text, line), column)
    const pieces = [...(isArmour(above) ? [above] : []), { start: run.index, end: run.index + width }]
    let hasEnded = false
    for (let piece; line && (piece = pieceAt(text, (line = lineAfter(text, line)), column));) {
      if (piece.end - piece.start > width || (hasEnded && !isArmour(piece))) break
      // A program's next key or call.
      if (/[:(]/.test(text.charAt(piece.end))) break
      pieces.push(piece)
      hasEnded = piece.end - piece.start < width || text[piece.end - 1] === '='
      if (isArmour(piece)) break
    }
    runs.lastIndex = pieces.at(-1)!.end
    // Separate values in a column are all as long as each other.
    if (hasEnded) yield new Excerpt(text, pieces, 'lines')
  }
}

import { codeAt } from '../../base/code-at'
import { endOfMatch } from '../../base/end-of-match'
import { lengthOf, type Span } from '../model/place'
import type { Spans } from '../model/spans'
import { Excerpt } from './excerpt'
import { textOf } from './lines'
import { isWord } from './wrapped'

/** Narrower runs of one width are mostly identifiers. */
const NARROWEST_PIECE = 40
/** More than the rest of one record and the start of the next. */
const LONGEST_GAP = 300
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w+/.-]/.test(String.fromCharCode(code))))
const RUN = /[\w+/.-]*/y
const PIECE = /[\w+/.-]*={0,6}/y
const NUMBER = /\d*/y

/** Looks back from where the shortest run would end, and so passes over most of a text unseen. */
function nextLongRun(text: string, from: number): Span | undefined {
  for (let start = from; start + NARROWEST_PIECE <= text.length;) {
    let at = start + NARROWEST_PIECE
    while (at > start && DIGITS[codeAt(text, at - 1)]) at--
    if (at === start) return { start, end: endOfMatch(RUN, text, start) }
    start = at
  }
  return undefined
}

/** Past a copy of the gap that starts here, in which any number may stand for a number. */
function endOfLikeGap(text: string, gap: Span, from: number): number | undefined {
  let [inGap, at] = [gap.start, from]
  while (inGap < gap.end) {
    const ends = [endOfMatch(NUMBER, text, inGap), endOfMatch(NUMBER, text, at)] as const
    if (ends[0] > inGap && ends[1] > at) [inGap, at] = ends
    else if (text[inGap++] !== text[at++]) return undefined
  }
  return at
}

/** Two full pieces, and those that follow them after like gaps. */
function piecesFrom(text: string, first: Span, second: Span): Span[] {
  const gap = { start: first.end, end: second.start }
  const pieces = [first, second]
  for (let start; (start = endOfLikeGap(text, gap, pieces.at(-1)!.end)) !== undefined;) {
    const piece = { start, end: endOfMatch(PIECE, text, start) }
    if (lengthOf(piece) === 0 || lengthOf(piece) > lengthOf(first) || isWord(textOf(text, piece))) break
    pieces.push(piece)
    if (lengthOf(piece) < lengthOf(first)) break
  }
  return pieces
}

function mayStartSeries(text: string, first: Span, second: Span): boolean {
  if (lengthOf(first) !== lengthOf(second) || second.start - first.end > LONGEST_GAP) return false
  // Nothing but spacing between them makes a wrapped value, and padding a whole one.
  return /^[^=]/.test(text.slice(first.end, second.start).trim())
}

/**
 * A value that was cut into pieces of one width, with the same text between each two: the items of a list, the cells
 * of a column, the elements of a page. Separate values there are as long as each other, so the last piece must not be.
 */
export function* seriesOfPieces(text: string, leftOut?: Spans): Generator<Excerpt> {
  let first: Span | undefined
  for (let from = 0, run; (run = nextLongRun(text, from));) {
    const taken = leftOut?.around(run.start)
    const pieces = first && !taken && mayStartSeries(text, first, run) ? piecesFrom(text, first, run) : [run]
    first = taken ? undefined : pieces.at(-1)
    from = Math.max(taken?.end ?? 0, pieces.at(-1)!.end)
    if (first && pieces.length > 2 && (lengthOf(first) < lengthOf(run) || text[first.end - 1] === '='))
      yield new Excerpt(text, pieces, 'folds')
  }
}

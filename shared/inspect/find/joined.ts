import { failed, succeeded } from '../../base/outcome'
import type { Span, Writer } from '../model/place'
import type { Spans } from '../model/spans'
import { columnLines } from '../tidy/columns'
import type { Excerpt } from '../tidy/excerpt'
import { framedLines } from '../tidy/framed'
import { textOf } from '../tidy/lines'
import { joinedLiterals } from '../tidy/literals'
import { seriesOfPieces } from '../tidy/series'
import { wrappedLines, type Layout, type WrappedLines } from '../tidy/wrapped'
import type { Value } from './document'
import { pemBlocks } from './embedded'
import { fromExcerpt, wholeOf } from './excerpts'
import { cautionAt, keyBefore, quoteAround } from './neighbours'
import { betweenQuotes, inTurn } from './quoting'

// Single values that are joined from several lines.

export const DECORATION_REPAIR = 'removed what stood on every line'
export const LESS_SURE: Record<Layout, Layout> = { sure: 'likely', likely: 'possible', possible: 'possible' }
/** The digits of a wrapped line, found by their first capital or number, which is the quickest. */
const FULL_LINE = /[A-Z\d][\w+/.-]{40}/
const LOG_LEVEL = /^(?:trace|debug|info|notice|warn|warning|error|fatal)$/i
const PIECES_SAMPLED = 4
/** Enough digits before a joint to be a value that it cuts. */
const CUT_RUN = /^[\w+/=%.-]{12}$/

const firstPiecesOf = (text: string, { pieces }: Excerpt): string[] =>
  pieces.slice(0, PIECES_SAMPLED).map((piece) => textOf(text, piece))

/** Keys of one length put separate values in one column. A log's level is no key. */
function hasOwnKeys(text: string, { pieces }: Excerpt): boolean {
  const keys = pieces.slice(0, PIECES_SAMPLED).map(({ start }) => keyBefore(text, start))
  return keys.some((key) => key !== undefined && key !== keys[0] && !LOG_LEVEL.test(key))
}

/** Wrapped values and PEM blocks between a log's fields or a list's quotes, or in one column. Those may as well hold separate values. */
export function* inFrames(
  text: string,
  isWanted: (lines: Span) => boolean = () => true,
  leftOut?: Spans,
): Generator<Value> {
  if (!FULL_LINE.test(text)) return
  for (const excerpt of [...framedLines(text, leftOut), ...columnLines(text, leftOut)]) {
    if (!isWanted(excerpt) || hasOwnKeys(text, excerpt)) continue
    const wrapped = [...wrappedLines(excerpt.text)].map((lines) => ({ ...lines, layout: LESS_SURE[lines.layout] }))
    for (const found of [pemBlocks(excerpt.text), wrappedValues(excerpt.text, wrapped)]) {
      for (const block of found) {
        const mark = text[excerpt.start - 1]
        const value = {
          ...block,
          key: block.key ?? 'lines',
          write: mark === '"' ? inTurn(betweenQuotes(mark), block.write) : block.write,
        }
        yield fromExcerpt(value, excerpt, [DECORATION_REPAIR])
      }
    }
  }
}

/** Digits may stand wherever the old ones stood, but each gap may quote other text in a way of its own. */
const writeInPieces: Writer = (changes, { isDecoded }) =>
  isDecoded ? failed('Its pieces stand apart, so it stays encoded.') : succeeded(changes)

export function* inSeries(text: string, leftOut?: Spans): Generator<Value> {
  for (const excerpt of seriesOfPieces(text, leftOut)) {
    if (hasOwnKeys(text, excerpt)) continue
    const wrapped = { layout: 'possible' as const, firstPieces: firstPiecesOf(text, excerpt), leftOut: undefined }
    const value = { ...wholeOf(excerpt.text), key: keyBefore(text, excerpt.start), isLoose: true, wrapped }
    yield fromExcerpt({ ...value, write: writeInPieces }, excerpt, ['joined its pieces'])
  }
}

export function* inLiterals(text: string): Generator<Value> {
  for (const { excerpt, mark } of joinedLiterals(text)) {
    const cutsValue = ({ start, end }: Span): boolean =>
      CUT_RUN.test(text.slice(Math.max(start, end - 12), end).replace(/\\[rn]/g, 'rn')) &&
      /[A-Z\d]/.test(text.slice(end - 12, end))
    if (!excerpt.pieces.slice(0, -1).some(cutsValue)) continue
    const value = { ...wholeOf(excerpt.text), key: keyBefore(text, excerpt.start), write: betweenQuotes(mark) }
    yield fromExcerpt(value, excerpt, ['joined string literals'])
  }
}

export function* wrappedValues(text: string, wrapped: Iterable<WrappedLines> = wrappedLines(text)): Generator<Value> {
  for (const { joins, layout, leftOut } of wrapped) {
    const [first, ...rivals] = joins.map((excerpt: Excerpt) => {
      const { start, end } = excerpt
      const firstPieces = firstPiecesOf(text, excerpt)
      const mark = quoteAround(text, start, end)
      const value = {
        ...wholeOf(excerpt.text),
        key: keyBefore(text, start),
        isLoose: true,
        wrapped: { layout, firstPieces, leftOut },
        caution: () => cautionAt(text, start, end),
        write: mark ? betweenQuotes(mark) : undefined,
      }
      return fromExcerpt(value, excerpt, ['joined its lines'])
    })
    yield { ...first!, rivals }
  }
}

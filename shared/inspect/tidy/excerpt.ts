import { failed, succeeded, type Outcome } from '../../base/outcome'
import type { Span, Splice } from '../model/place'

/**
 * How the pieces of an excerpt meet:
 * - `lines`: each is a line, and what lay between them was a line break with decoration around it.
 * - `folds`: they are one line that was broken to fit.
 * - `marks`: what lay between them took no room, like a colour code.
 */
type Joint = 'lines' | 'folds' | 'marks'

interface Options {
  /** Characters were swapped one for one in this copy of the source, which the text is cut from. */
  swapped?: string
  /** What a new line break is written as, between marks. */
  lineBreak?: string
}

/** The index of the last of some ascending positions that is at most `position`. */
function lastAtOrBefore(count: number, positionAt: (index: number) => number, position: number): number {
  let [low, high] = [0, count - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (positionAt(middle) <= position) low = middle
    else high = middle - 1
  }
  return low
}

/** Pieces of a text, joined, that remember where each character came from. */
export class Excerpt implements Span {
  readonly text: string
  readonly start: number
  readonly end: number
  /** Where each piece starts in `text`. */
  private readonly offsets: number[] = []

  constructor(
    private readonly source: string,
    readonly pieces: readonly Span[],
    private readonly joint: Joint,
    private readonly options: Options = {},
  ) {
    const separator = joint === 'lines' ? '\n' : ''
    const cutFrom = options.swapped ?? source
    let offset = 0
    this.text = pieces
      .map(({ start, end }) => {
        this.offsets.push(offset)
        offset += end - start + separator.length
        return cutFrom.slice(start, end)
      })
      .join(separator)
    this.start = pieces[0]!.start
    this.end = pieces.at(-1)!.end
  }

  /** The index of the last piece that starts at or before this offset. */
  pieceAt(offset: number): number {
    return lastAtOrBefore(this.offsets.length, (i) => this.offsets[i]!, offset)
  }

  /** Where a stretch of the text stands in the source. */
  originOf({ start, end }: Span): Span {
    const inSource = (offset: number, piece: number): number =>
      this.pieces[piece]!.start + offset - this.offsets[piece]!
    const last = this.pieceAt(this.joint === 'lines' ? end : Math.max(start, end - 1))
    return { start: inSource(start, this.pieceAt(start)), end: inSource(end, last) }
  }

  /** Turns changes to the text into changes to the source, leaving what lies between the pieces. */
  write(changes: readonly Splice[], keepsLayout = true): Outcome<Splice[]> {
    const parts = changes.flatMap((change) => {
      if (this.joint !== 'folds') return this.byLine(change, keepsLayout)
      return keepsLayout ? this.byFold(change) : [{ ...change, ...this.originOf(change) }]
    })
    const isLost = this.joint === 'lines' && parts.some((part) => this.coversOtherLines(part))
    return isLost ? failed('Its lines are mixed with others, which would be lost.') : succeeded(parts)
  }

  /** Each old line gets a new one. The last takes all that are left, or the last new one takes the old ones' room. */
  private byLine({ start, end, text }: Splice, keepsLayout: boolean): Splice[] {
    const [oldLines, newLines] = [keepsLayout ? this.text.slice(start, end).split('\n') : [''], text.split('\n')]
    const paired = Math.min(oldLines.length, newLines.length) - 1
    const parts = newLines.slice(0, paired).map((line, i) => {
      const span = { start, end: start + oldLines[i]!.length }
      start = span.end + 1
      return { ...this.originOf(span), text: line }
    })
    const rest = newLines.slice(paired)
    const lineBreak = rest.length > 1 ? this.lineBreakAt(this.pieceAt(end)) : ''
    return [...parts, { ...this.originOf({ start, end }), text: rest.join(lineBreak) }]
  }

  /** The decoration of this piece's line, around a line break. */
  private lineBreakAt(index: number): string {
    if (this.joint !== 'lines') return this.options.lineBreak ?? '\n'
    const { source } = this
    const { start, end } = this.pieces[index]!
    const lineStart = start === 0 ? 0 : source.lastIndexOf('\n', start - 1) + 1
    const lineEnd = source.indexOf('\n', end)
    const after =
      lineEnd < 0 ? source.slice(end) + (source[lineStart - 2] === '\r' ? '\r' : '') : source.slice(end, lineEnd)
    return `${after}\n${source.slice(lineStart, start)}`
  }

  /** Fills the old pieces, and then further ones as wide as the widest. */
  private byFold({ start, end, text }: Splice): Splice[] {
    const [first, last] = [this.pieceAt(start), this.pieceAt(Math.max(start, end - 1))]
    const whole = this.originOf({ start, end })
    if (first === last) return [{ ...whole, text }]
    const width = this.pieces.reduce((widest, piece) => Math.max(widest, piece.end - piece.start), 1)
    let taken = 0
    const take = (length: number): string => {
      // An escape or a surrogate pair stays in one piece.
      let stop = taken + length
      while (stop < text.length && /[\\\ud800-\udbff]/.test(text.charAt(stop - 1))) stop++
      return text.slice(taken, (taken = stop))
    }
    const parts: Splice[] = []
    for (let index = first; ; index++) {
      const piece = this.pieces[index]!
      const from = Math.max(piece.start, whole.start)
      if (index < last) {
        const line = take(piece.end - from)
        if (taken >= text.length) return [...parts, { start: from, end: whole.end, text: line }]
        parts.push({ start: from, end: piece.end, text: line })
        continue
      }
      const lines: string[] = []
      while (taken < text.length) lines.push(take(width))
      const fold = this.source.slice(this.pieces[last - 1]!.end, piece.start)
      return [...parts, { start: from, end: whole.end, text: lines.join(fold) }]
    }
  }

  /** The lines of a diff's one side lie among those of the other. */
  private coversOtherLines({ start, end }: Span): boolean {
    const lineBreaks = this.source.slice(start, end).split('\n').length - 1
    const pieceFrom = (position: number): number =>
      lastAtOrBefore(this.pieces.length, (i) => this.pieces[i]!.start, position)
    return lineBreaks > pieceFrom(end) - pieceFrom(start)
  }
}

import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
import { lineAfter, lineBefore, lineFrom, textOf } from './lines'

/** A hunk's header, or a removed line with an added one after it, as people quote a change. */
const START = /^@@ -(\d+)(?:,\d+)? \+\d+(?:,\d+)? @@|^-(?!----[BE]|-- ).*\r?\n\+/gm
const NEXT_FILE = /^(?:--- (?:a\/|\/dev\/null)|\+\+\+ |-- $)/
const SIGNS = { removed: '-', added: '+' } as const

export interface DiffSide {
  name: keyof typeof SIGNS
  /** The unchanged lines, and those of this side. */
  excerpt: Excerpt
  /** Whether this stretch of the excerpt holds a line that only this side has. */
  isChanged: (span: Span) => boolean
  /** Whether this stretch reaches the edge of a hunk, beyond which the file goes on. */
  isAtEdge: (span: Span) => boolean
}

function sideOf(text: string, lines: Span[], name: DiffSide['name'], startsFile: boolean): DiffSide[] {
  const isOwn = ({ start }: Span): boolean => text[start] === SIGNS[name]
  const own = lines.filter((line) => isOwn(line) || line.start === line.end || text[line.start] === ' ')
  if (own.length === 0) return []
  const pieces = own.map(({ start, end }) => ({ start: Math.min(start + 1, end), end }))
  const excerpt = new Excerpt(text, pieces, 'lines')
  const isChanged = ({ start, end }: Span): boolean =>
    own.slice(excerpt.pieceAt(start), excerpt.pieceAt(end) + 1).some(isOwn)
  const isAtEdge = ({ start, end }: Span): boolean =>
    (!startsFile && !isOwn(own[0]!) && excerpt.text.slice(0, start).trim() === '') ||
    (!isOwn(own.at(-1)!) && end === excerpt.text.length && !excerpt.text.endsWith('='))
  return [{ name, excerpt, isChanged, isAtEdge }]
}

/** The old and the new text of each hunk of a diff. `isWanted` is asked where no header says that it is one. */
export function* diffSides(text: string, isWanted: (lines: Span) => boolean): Generator<DiffSide> {
  const starts = new RegExp(START)
  for (let match, done = 0; (match = starts.exec(text));) {
    const isInHunk = (line: Span | undefined, mayBeEmpty: boolean): line is Span =>
      line !== undefined &&
      line.start >= done &&
      (line.start === line.end
        ? mayBeEmpty
        : ' +-\\'.includes(text[line.start]!) && !NEXT_FILE.test(textOf(text, line)))
    const hasHeader = match[1] !== undefined
    let first: Span | undefined = lineFrom(text, match.index)
    if (hasHeader) first = lineAfter(text, first)
    else for (let line; isInHunk((line = lineBefore(text, first)), false);) first = line
    const lines: Span[] = []
    for (let line = first; isInHunk(line, hasHeader); line = lineAfter(text, line)) lines.push(line)
    if (lines.length === 0) continue
    starts.lastIndex = done = Math.max(starts.lastIndex, lines.at(-1)!.end)
    if (!hasHeader && !isWanted({ start: lines[0]!.start, end: done })) continue
    const startsFile = Number(match[1] ?? 0) <= 1
    yield* sideOf(text, lines, 'removed', startsFile)
    yield* sideOf(text, lines, 'added', startsFile)
  }
}

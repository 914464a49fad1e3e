import type { Span } from '../model/place'
import { Spans } from '../model/spans'
import { isSurelyQuotedPrintable } from '../peel/layers/quoted-printable'
import { tidyCharacters } from '../tidy/characters'
import { decoratedRuns, indentedText, psqlCells, type DecoratedLines } from '../tidy/decoration'
import { diffSides, type DiffSide } from '../tidy/diff'
import { enclosedSpans } from '../tidy/enclosed'
import { startOfLine, textOf } from '../tidy/lines'
import { wrappedLines, type WrappedLines } from '../tidy/wrapped'
import type { DocumentKind, Value } from './document'
import { directoryEntries, embeddedJson, mailParts, manifests, pemBlocks } from './embedded'
import { fromExcerpt, noLabel, wholeOf } from './excerpts'
import { DECORATION_REPAIR, inFrames, inLiterals, inSeries, LESS_SURE, wrappedValues } from './joined'
import { mayHoldPrintedBytes, printedBytesIn } from './printed-bytes'

// Blocks are the values of running text that words cannot show: documents, and values on several lines.
// Decoration is taken off only to look for these, so that a value on one line keeps its key and its line number.

/** A container's name, a time, a level and a comment mark. */
const MOST_DECORATIONS = 4
/** Without one of these, lines hold no block. */
const SIGN_OF_BLOCK = new RegExp(
  [
    // A long run in which capitals and numbers come too often for a name, and padding.
    /[A-Z\d](?=[A-Za-z\d+/]{13})(?:[a-z+/]{0,2}[A-Z\d]){4}|\d[\da-f]{15}|=(?<=[A-Za-z\d+/]=?=)\r?$/,
    // The marks of JSON, manifests, LDIF, vCard and mail.
    /[{[][ +│|$]{0,200}\r?\n[^\n"]{0,200}"[^\n"]{1,100}" ?:|apiVersion|kind: |dn: |BEGIN:V|-Encoding:/,
    // Printed bytes.
    /\d,(?: {1,3}-?\d{1,3},){4}|, 0x\w\w?,|\d[\da-f] ?[\da-f]{2} [\da-f]{2}[\da-f ]{6}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'm',
)
/** A text that is quoted as a whole may be a document whose values are too short to show. */
const STARTS_QUOTED = /^(?:.*\n){0,2}[ \t]{0,20}(?:[>|│]|\d{1,6}[\t |│]|[\w.-]{1,40} +\| ).*[=:,]/
/** Signs and line numbers quote a whole document. Times, words and bullets mostly stand before separate entries. */
const QUOTES_DOCUMENT = /^(?!\s*(?:[*-]|\d+[.)])$)(?!.*\d:\d)[^A-Za-z]*$|[|│]$/
/** Two short lines with their prefixes. */
const SHORTEST_BLOCK = 32
/** Two literals, the first of them long enough to be a piece. */
const SHORTEST_IN_PIECES = 48
const ENDS_IN_KEY = /[A-Za-z]\d*["']?[:=]$/
const BEYOND_HUNK = 'This may be only a part: the diff shows just some lines of the file.'

const isMultiline = (text: string, { start, end }: Span): boolean => text.slice(start, end).includes('\n')

/** A stretch that stands apart is a document, or one value, or just more running text. */
function* standingApart(text: string, span: Span, open: DocumentKind): Generator<Value, void, void> {
  const written = textOf(text, span)
  const inside = written.trim()
  const document = inside ? open(written) : undefined
  if (document) return yield { label: noLabel, text: written, start: span.start, end: span.end, document }
  if (isSurelyQuotedPrintable(written) && written.includes('\n'))
    return yield { label: noLabel, ...span, text: written }
  const start = span.start + written.indexOf(inside)
  if (inside && !/\s/.test(inside)) yield { label: noLabel, text: inside, start, end: start + inside.length }
}

function* inDiffSide(
  { name, excerpt, isChanged, isAtEdge }: DiffSide,
  open: DocumentKind,
  depth: number,
): Generator<Value> {
  const { text } = excerpt
  for (const found of [standingApart(text, wholeOf(text), open), blocksIn(text, open, depth + 1)]) {
    for (const block of found) {
      // What both sides have is shown once.
      if (name === 'removed' && !isChanged(block)) continue
      const side = {
        name,
        isChanged: ({ start, end }: Span) => isChanged({ start: block.start + start, end: block.start + end }),
      }
      const caution = block.wrapped && isAtEdge(block) ? () => BEYOND_HUNK : block.caution
      const rivals = block.rivals?.map((rival) => ({ ...rival, side, caution }))
      yield fromExcerpt({ ...block, side, caution, rivals }, excerpt, ["removed a diff's signs"])
    }
  }
}

/** An encoder counts its 76 characters with whatever starts the line, so a prefix within them may be content. */
const isOutsideEncoding = (text: string, lines: Span, prefix: string): boolean =>
  prefix.includes('>') || !/^.{70,75}=\r?$/m.test(text.slice(startOfLine(text, lines.start), lines.end))

function* underDecoration(
  text: string,
  runs: Iterable<DecoratedLines>,
  open: DocumentKind,
  depth: number,
): Generator<Value> {
  for (const { prefix, excerpt } of runs) {
    const inner = excerpt.text
    const whole = (
      isSurelyQuotedPrintable(inner) ? isOutsideEncoding(text, excerpt, prefix) : QUOTES_DOCUMENT.test(prefix)
    )
      ? standingApart(inner, wholeOf(inner), open)
      : []
    for (const found of [whole, SIGN_OF_BLOCK.test(inner) ? blocksIn(inner, open, depth + 1) : []]) {
      for (const block of found) {
        if (!isMultiline(inner, block)) continue
        if (block.wrapped && ENDS_IN_KEY.test(prefix)) block.wrapped.layout = LESS_SURE[block.wrapped.layout]
        yield fromExcerpt(block, excerpt, [DECORATION_REPAIR])
      }
    }
  }
}

/** How some lines lie towards the values that are wrapped with no decoration at all. */
function relativeTo(wrapped: WrappedLines[]): Record<'isApart' | 'isJoined', (lines: Span) => boolean> {
  const values = new Spans()
  for (const { joins, layout } of wrapped) if (layout !== 'possible') values.add(joins[0]!)
  const valueAround = ({ start, end }: Span): Span | undefined => values.around((start + end) >> 1)
  const isJoined = (lines: Span): boolean => (valueAround(lines)?.start ?? Infinity) <= lines.start
  // Some lines of a wrapped value start alike by chance, or with a diff's signs.
  const isApart = (lines: Span): boolean => {
    const value = valueAround(lines)
    return !value || !isJoined(lines) || value.end - value.start <= lines.end - lines.start
  }
  return { isApart, isJoined }
}

/** A single line holds none but JSON, PEM, printed bytes and values in pieces. */
export const mayHoldBlocks = (text: string): boolean =>
  /[\n{]|-----/.test(text) || (text.length >= SHORTEST_IN_PIECES && /["'<,;|]/.test(text)) || mayHoldPrintedBytes(text)

/** Surest first. `open` knows the kinds of document but running text. `leftOut` grows as blocks are taken. */
export function* blocksIn(text: string, open: DocumentKind, depth = 0, leftOut?: Spans): Generator<Value> {
  // At the top, the document has been tidied already.
  const tidied = depth > 0 && depth <= MOST_DECORATIONS ? tidyCharacters(text) : undefined
  if (tidied) {
    for (const block of blocksIn(tidied.excerpt.text, open, depth + 1))
      yield fromExcerpt(block, tidied.excerpt, tidied.repairs)
    return
  }
  yield* printedBytesIn(text)
  const hasLines = text.trimEnd().includes('\n')
  const hasSigns = hasLines && SIGN_OF_BLOCK.test(text)
  const wrapped = hasSigns || (hasLines && /%[\da-f]{2}\S{0,80}\r?\n/i.test(text)) ? [...wrappedLines(text)] : []
  const { isApart, isJoined } = relativeTo(wrapped)
  const isQuoted = hasLines && STARTS_QUOTED.test(text)
  const isWanted = (run: Span): boolean =>
    ((isQuoted && run.end - run.start > text.length / 2) || SIGN_OF_BLOCK.test(textOf(text, run))) && isApart(run)
  const isUsedUp = (): boolean => {
    const taken = leftOut?.around(text.length >> 1)
    return taken !== undefined && text.length - (taken.end - taken.start) < SHORTEST_BLOCK
  }
  if (hasSigns || isQuoted) {
    const goesDeeper = depth < MOST_DECORATIONS
    if (goesDeeper) for (const side of diffSides(text, isApart)) yield* inDiffSide(side, open, depth)
    if (goesDeeper) yield* underDecoration(text, psqlCells(text, isWanted), open, depth)
    if (goesDeeper) yield* underDecoration(text, indentedText(text), open, depth)
    for (const spans of [enclosedSpans, manifests, mailParts, directoryEntries])
      for (const span of spans(text)) yield* standingApart(text, span, open)
    yield* inLiterals(text)
    if (goesDeeper && !isUsedUp()) yield* underDecoration(text, decoratedRuns(text, isWanted), open, depth)
    yield* inFrames(text, (lines) => !isJoined(lines), leftOut)
  }
  if (!hasLines) yield* inLiterals(text)
  if (depth === 0) yield* inSeries(text, leftOut)
  yield* embeddedJson(text)
  yield* pemBlocks(text)
  yield* wrappedValues(text, wrapped)
}

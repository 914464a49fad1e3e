import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
import { lineAfter, lineFrom, textOf } from './lines'
import { endOfOutput } from './prompts'

/* eslint-disable no-control-regex */
/** Colours, cursor moves, window titles and links. */
const TERMINAL_CODE = /\x1b(?:\[[0-?]{0,40}[@-~]|\][^\x07\x1b\n]{0,500}(?:\x07|\x1b\\)|\(B)/g
/* eslint-enable no-control-regex */
/** Colours whose escape character was lost or spelled out, by a pager or a web page. */
const SPELLED_COLOUR = /(?:\^\[|ESC|[␛←\ufffd])?\[[\d;]{0,24}[mK]/g
const SPELLED_RESET = /\[(?<!\\(?:e|0?33|x1b|u001b).)0{1,2}m/i
/** Web pages use these for indentation, and after a key. Elsewhere they may belong to a value. */
const SPACING = /^[ \t\u00a0]+|[:-][ \u00a0]+/gm

const SHOWN_LINE_END = /(?:\^M\$?|\$)$/
const LINES_JUDGED = 8
const WIDEST_SCREEN = 400

export interface Tidied {
  excerpt: Excerpt
  /** Phrases that complete "Repaired: …". */
  repairs: string[]
  /** Nothing changed but spaces, which only a document's syntax minds. */
  isSpacingOnly?: boolean
}

function withPlainSpaces(text: string): string {
  const swap = (spacing: string): string => spacing.replaceAll('\u00a0', ' ')
  if (!text.includes('\u00a0') || (/^\s*["[{<]/.test(text) && text.includes(' ') && !text.includes('\n\u00a0')))
    return text
  return text.includes(' ') || !text.includes('\n') ? text.replace(SPACING, swap) : swap(text)
}

function piecesBetween(codes: RegExp, text: string): Span[] {
  const pieces: Span[] = []
  let start = 0
  for (const { 0: code, index } of text.matchAll(codes)) {
    if (index > start) pieces.push({ start, end: index })
    start = index + code.length
  }
  return [...pieces, { start, end: text.length }]
}

/** What the lines of a copied screen end in: spaces up to its edge, or the line ends that `cat -A` shows. */
function lineEndsOf(text: string): { length: (line: string) => number; repair: string } | undefined {
  const head = text.slice(0, LINES_JUDGED * WIDEST_SCREEN)
  const ends = head.split('\n', 2).map((line) => line.replace(/\r$/, '').at(-1) ?? '\n')
  if (!ends.some((last) => ' $M'.includes(last))) return undefined
  const lines = head.replace(/\n$/, '').split(/\r?\n/, LINES_JUDGED)
  if (
    lines.every((line) => SHOWN_LINE_END.test(line)) &&
    (lines.length > 1 || /^[\w+/=.-]{8}[\w+/=.-]*(?:\^M)?\$$/.test(lines[0]!))
  )
    return { length: (line) => SHOWN_LINE_END.exec(line)?.[0].length ?? 0, repair: 'removed the marks for line ends' }
  const padded = lines.filter((line) => line.endsWith(' ') && line.length === lines[0]!.length)
  if (padded.length < 2 || 2 * padded.length <= lines.length) return undefined
  return { length: (line) => line.length - line.trimEnd().length, repair: 'removed spaces at line ends' }
}

function withoutLineEnds(source: string): Tidied | undefined {
  const ends = lineEndsOf(source)
  if (!ends) return undefined
  const pieces: Span[] = []
  let start = 0
  for (let line: Span | undefined = lineFrom(source, 0); line; line = lineAfter(source, line)) {
    const length = ends.length(textOf(source, line))
    if (length === 0) continue
    pieces.push({ start, end: line.end - length })
    start = line.end
  }
  if (pieces.length === 0) return undefined
  return { excerpt: new Excerpt(source, [...pieces, { start, end: source.length }], 'marks'), repairs: [ends.repair] }
}

function withoutColours(source: string): Tidied | undefined {
  const isSpelled = (): boolean => source.includes('0m') && SPELLED_RESET.test(source)
  const codes = source.includes('\x1b') ? TERMINAL_CODE : isSpelled() ? SPELLED_COLOUR : undefined
  const excerpt = codes && new Excerpt(source, piecesBetween(codes, source), 'marks')
  return excerpt && excerpt.text.length < source.length ? { excerpt, repairs: ['removed colour codes'] } : undefined
}

function withLineFeeds(source: string): Tidied | undefined {
  if (!source.includes('\r') || source.trimEnd().includes('\n') || !source.trimEnd().includes('\r')) return undefined
  const options = { swapped: source.replace(/\r(?!\n)/g, '\n'), lineBreak: '\r' }
  const excerpt = new Excerpt(source, [{ start: 0, end: source.length }], 'marks', options)
  return { excerpt, repairs: ['read carriage returns as line ends'] }
}

function withoutNoBreakSpaces(source: string): Tidied | undefined {
  const swapped = withPlainSpaces(source)
  if (swapped === source) return undefined
  const excerpt = new Excerpt(source, [{ start: 0, end: source.length }], 'marks', { swapped })
  return {
    excerpt,
    repairs: ['read no-break spaces as spaces'],
    isSpacingOnly: !/^[ \t]*\u00a0/m.test(source) && source.includes(' '),
  }
}

function withoutLastPrompt(source: string): Tidied | undefined {
  const output = endOfOutput(source)
  return output && { excerpt: new Excerpt(source, [{ start: 0, end: output.end }], 'marks'), repairs: [output.repair] }
}

/** Takes off the outermost thing that copying added all over a text. More may lie under it. */
export const tidyCharacters = (source: string, mayEndInPrompt = true): Tidied | undefined =>
  withoutColours(source) ??
  withLineFeeds(source) ??
  withoutNoBreakSpaces(source) ??
  (mayEndInPrompt ? withoutLastPrompt(source) : undefined) ??
  withoutLineEnds(source)

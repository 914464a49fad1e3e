import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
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

export interface Tidied {
  excerpt: Excerpt
  /** Phrases that complete "Repaired: …". */
  repairs: string[]
  /** Nothing changed but spaces, which only a document's syntax minds. */
  isSpacingOnly: boolean
}

function withPlainSpaces(text: string): string {
  const swap = (spacing: string): string => spacing.replaceAll('\u00a0', ' ')
  if (!text.includes('\u00a0') || (/^\s*["[{<]/.test(text) && text.includes(' ') && !text.includes('\n\u00a0')))
    return text
  return text.includes(' ') ? text.replace(SPACING, swap) : swap(text)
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

/** The text without colours, old line ends, no-break spaces and a terminal's last prompt. Undefined if it has none. */
export function tidyCharacters(source: string): Tidied | undefined {
  const repairs: string[] = []
  const hasOldLineEnds = source.includes('\r') && !source.trimEnd().includes('\n') && source.trimEnd().includes('\r')
  const withLineFeeds = hasOldLineEnds ? source.replace(/\r(?!\n)/g, '\n') : source
  if (hasOldLineEnds) repairs.push('read carriage returns as line ends')
  const swapped = withPlainSpaces(withLineFeeds)
  if (swapped !== withLineFeeds) repairs.push('read no-break spaces as spaces')

  const isSpelled = (): boolean => source.includes('0m') && SPELLED_RESET.test(source)
  const codes = source.includes('\x1b') ? TERMINAL_CODE : isSpelled() ? SPELLED_COLOUR : undefined
  const pieces = codes ? piecesBetween(codes, swapped) : [{ start: 0, end: source.length }]
  if (pieces.length > 1 || pieces[0]!.start > 0) repairs.push('removed colour codes')
  const options = { swapped, lineBreak: hasOldLineEnds ? '\r' : '\n' }
  const excerpt = repairs.length > 0 ? new Excerpt(source, pieces, 'marks', options) : undefined

  const output = endOfOutput(excerpt?.text ?? source)
  if (!output) return excerpt && { excerpt, repairs, isSpacingOnly: swapped !== withLineFeeds && repairs.length === 1 }
  const end = excerpt?.originOf({ start: 0, end: output.end }).end ?? output.end
  const kept = pieces.filter(({ start }) => start < end).map((piece) => ({ ...piece, end: Math.min(piece.end, end) }))
  return {
    excerpt: new Excerpt(source, kept, 'marks', options),
    repairs: [...repairs, output.repair],
    isSpacingOnly: false,
  }
}

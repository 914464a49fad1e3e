import { unwrap } from '../unwrap'
import { sharedEnds } from './difference'

/** A format that leaves most of a text as it is, and escapes the rest. */
export interface EscapeFormat {
  /** Global. Matches one escape. */
  pattern: RegExp
  /** What an escape stands for. */
  read: (escape: string) => string
  /** Escapes a character that the source never escaped. */
  escape: (character: string) => string
  /** For a character of ASCII, other than a letter or a digit, that the source writes both ways or not at all. */
  isUsuallyEscaped: (character: string) => boolean
  /** For a source that is all ASCII once read. */
  usuallyEscapesNonAscii: boolean
  /** Characters that would be misread if they stood as they are. */
  alwaysEscaped: string
}

/** The escapes that a source uses, and the characters that it leaves as they are. */
interface Usage {
  escapes: Map<string, string>
  literals: Set<string>
}

/** So many characters on either side of a change show how the source is spelled. */
const SAMPLE = 16_384
const ALPHANUMERIC = /[A-Za-z0-9]/
const NON_ASCII = /[\u0080-\uffff]/

function cached(work: (key: string) => string): (key: string) => string {
  const results = new Map<string, string>()
  return (key) => results.get(key) ?? results.set(key, work(key)).get(key)!
}

function readUsage(source: string, { pattern, read }: EscapeFormat): Usage {
  const escapes = new Map<string, string>()
  for (const escape of new Set(source.match(pattern))) {
    const character = read(escape)
    if (character !== escape && !escapes.has(character)) escapes.set(character, escape)
  }
  return { escapes, literals: new Set(source.replace(pattern, '')) }
}

function escaperOf({ escapes }: Usage, format: EscapeFormat): (character: string) => string {
  return (character) => escapes.get(character) ?? format.escape(character)
}

function spellerOf(usage: Usage, format: EscapeFormat): (text: string) => string {
  const { escapes, literals } = usage
  const holds = (characters: Iterable<string>, kind: RegExp): boolean => [...characters].some((one) => kind.test(one))
  const escapesAll = (kind: RegExp, usually: boolean): boolean =>
    !holds(literals, kind) && (usually || holds(escapes.keys(), kind))
  const escapesAlphanumerics = escapesAll(ALPHANUMERIC, false)
  const escapesEverything = escapesAlphanumerics && literals.size === 0
  const escapesNonAscii = escapesAll(NON_ASCII, format.usuallyEscapesNonAscii)
  const isEscaped = (character: string): boolean => {
    if (escapesEverything || format.alwaysEscaped.includes(character)) return true
    if (escapes.has(character) !== literals.has(character)) return escapes.has(character)
    if (NON_ASCII.test(character)) return escapesNonAscii
    return ALPHANUMERIC.test(character) ? escapesAlphanumerics : format.isUsuallyEscaped(character)
  }
  const escape = escaperOf(usage, format)
  const spell = cached((character) => (isEscaped(character) ? escape(character) : character))
  return (text) => text.replace(/[^]/gu, spell)
}

/** A place in a source, and the same place in what it stands for. */
interface Position {
  written: number
  read: number
}

/** The stretch of `source` that stands for the text from `start` to `end`, widened to whole escapes. */
export function stretchOf(
  source: string,
  { pattern, read }: Pick<EscapeFormat, 'pattern' | 'read'>,
  start: number,
  end: number,
): [from: Position, to: Position] {
  const from = { written: start, read: start }
  const to = { written: end, read: end }
  let shift = 0
  for (const { 0: escape, index } of source.matchAll(pattern)) {
    const first = index - shift
    if (first >= end) break
    const { length } = read(escape)
    shift += escape.length - length
    if (first + length <= start) from.written = start + shift
    else if (first < start) Object.assign(from, { written: index, read: first })
    to.read = Math.max(end, first + length)
    to.written = to.read + shift
  }
  return [from, to]
}

/** Spaces and quotes at its ends would pass for something that copying added. */
function protectEnds(written: string, source: string, escape: (character: string) => string): string {
  const first = unwrap(source).start === 0 && unwrap(written).start > 0 ? 1 : 0
  const last = written.length > first && /\s/.test(written.at(-1)!) && !/\s/.test(source.at(-1) ?? '') ? 1 : 0
  return (
    (first ? escape(written[0]!) : '') +
    written.slice(first, written.length - last) +
    (last ? escape(written.at(-1)!) : '')
  )
}

/**
 * Writes `edited` as `source` is written. Its unchanged start and end keep their very spelling, since one character
 * may stand both ways with two meanings, as & does in a query. `wasRead` spares reading the source again.
 */
export function respell(source: string, edited: string, given: EscapeFormat, wasRead?: string): string {
  const format = { ...given, read: cached(given.read) }
  const readAll = (text: string): string => text.replace(format.pattern, format.read)
  const old = wasRead ?? readAll(source)
  const { head, tail } = sharedEnds(old, edited)
  // The search for the change's place passes every escape before it, so it is made once, with room around.
  const [first, last] = stretchOf(
    source,
    format,
    Math.max(0, head - SAMPLE),
    Math.min(old.length, old.length - tail + SAMPLE),
  )
  const near = source.slice(first.written, last.written)
  const [from, to] = stretchOf(near, format, head - first.read, old.length - tail - first.read)
  const usage = readUsage(near, format)
  const spell = spellerOf(usage, format)
  const wanted = edited.slice(first.read, edited.length - (old.length - last.read))
  const middle = wanted.slice(from.read, wanted.length - (last.read - first.read - to.read))
  const spliced = near.slice(0, from.written) + spell(middle) + near.slice(to.written)
  // A stray % or & at a joint may have become the start of an escape.
  const written =
    source.slice(0, first.written) +
    (readAll(spliced) === wanted ? spliced : spell(wanted)) +
    source.slice(last.written)
  return protectEnds(written, source, escaperOf(usage, format))
}

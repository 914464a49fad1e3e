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
  const escapesNonAscii = escapesAll(NON_ASCII, format.usuallyEscapesNonAscii)
  const isEscaped = (character: string): boolean => {
    if (format.alwaysEscaped.includes(character)) return true
    if (escapes.has(character) !== literals.has(character)) return escapes.has(character)
    if (NON_ASCII.test(character)) return escapesNonAscii
    return ALPHANUMERIC.test(character) ? escapesAlphanumerics : format.isUsuallyEscaped(character)
  }
  const escape = escaperOf(usage, format)
  const spell = cached((character) => (isEscaped(character) ? escape(character) : character))
  return (text) => text.replace(/[^]/gu, spell)
}

/** Writes any text with the escapes that `source` uses, and the usual ones where it shows no choice. */
export const spellerLike = (source: string, format: EscapeFormat): ((text: string) => string) =>
  spellerOf(readUsage(source, format), format)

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

/**
 * Writes `edited` as `source` is written. Its unchanged start and end keep their very spelling, since one character
 * may stand both ways with two meanings, as & does in a query.
 */
export function respell(source: string, edited: string, given: EscapeFormat): string {
  const format = { ...given, read: cached(given.read) }
  const readAll = (text: string): string => text.replace(format.pattern, format.read)
  const usage = readUsage(source, format)
  const spell = spellerOf(usage, format)
  const old = readAll(source)
  const { head, tail } = sharedEnds(old, edited)
  const [from, to] = stretchOf(source, format, head, old.length - tail)
  const middle = edited.slice(from.read, edited.length - (old.length - to.read))
  const spliced = source.slice(0, from.written) + spell(middle) + source.slice(to.written)
  // A stray % or & at the joint may have become the start of an escape.
  const written = readAll(spliced) === edited ? spliced : spell(edited)
  // Spaces and quotes at its ends would pass for something that copying added.
  const escape = escaperOf(usage, format)
  const first = unwrap(source).start === 0 && unwrap(written).start > 0 ? 1 : 0
  const last = written.length > first && /\s/.test(written.at(-1)!) && !/\s/.test(source.at(-1) ?? '') ? 1 : 0
  return (
    (first ? escape(written[0]!) : '') +
    written.slice(first, written.length - last) +
    (last ? escape(written.at(-1)!) : '')
  )
}

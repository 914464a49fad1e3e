import { failed, succeeded } from '../../base/outcome'
import { applySplices, shifted, type Slot, type Splice, type Writer } from '../model/place'

/** How a document holds a value. */
interface Quoting {
  /** Whether the new text can stand in the quotes, or without any, as the old one does. By default it can. */
  fits?: (edited: string, slot: Slot) => boolean
  /** Makes the function that writes a piece of the text inside those quotes. By default it stays as it is. */
  escaper?: (written: string) => (piece: string) => string
  /** Writes the whole text anew, quotes included. Undefined if the document has no way to hold it. */
  quote: (edited: string, slot: Slot) => string | undefined
  /** Why that may be. */
  refusal?: string
}

const NO_WAY = 'The document has no way to hold this text there.'

/** Where a piece starts each time that it occurs. */
function occurrences(text: string, piece: string): number[] {
  const starts: number[] = []
  for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + piece.length)) starts.push(at)
  return starts
}

/** The same change to what is written, which leaves every other character as it is, however it was escaped. */
function inPlace(change: Splice, { text, written }: Slot, escape: (piece: string) => string): Splice | undefined {
  if (text === written) return { ...change, text: escape(change.text) }
  const old = text.slice(change.start, change.end)
  if (old === text && written.slice(1, -1) === escape(old))
    return { start: 1, end: written.length - 1, text: escape(change.text) }
  if (!old) return undefined
  const [inText, inWritten] = [occurrences(text, old), occurrences(written, escape(old))]
  const start = inText.length === inWritten.length ? inWritten[inText.indexOf(change.start)] : undefined
  return start === undefined ? undefined : { start, end: start + escape(old).length, text: escape(change.text) }
}

/** Changes a value where it stands if its quoting allows, and else quotes it anew. */
export const quoted =
  ({ fits, escaper, quote, refusal = NO_WAY }: Quoting): Writer =>
  (changes, slot) => {
    const edited = applySplices(slot.text, changes)
    if (!slot.isDecoded && (fits?.(edited, slot) ?? true)) {
      const escape = escaper?.(slot.written) ?? ((piece: string): string => piece)
      const splices = changes.map((change) => inPlace(change, slot, escape))
      if (splices.every((splice) => splice !== undefined)) return succeeded(splices)
    }
    const text = quote(edited, slot)
    return text === undefined ? failed(refusal) : succeeded([{ start: 0, end: slot.written.length, text }])
  }

/** For a value without quotes or escapes. What `forbidden` matches cannot be added to it, unless it held such already. */
export const bare =
  (forbidden: RegExp, refusal: string): Writer =>
  (changes, { text, isDecoded }) => {
    const isAllowed = (change: Splice): boolean =>
      !forbidden.test(change.text) || (!isDecoded && forbidden.test(text.slice(change.start, change.end)))
    return changes.every(isAllowed) ? succeeded(changes) : failed(refusal)
  }

/** For a text that stands as it is, this many characters into what is written. */
export const atOffset =
  (offset: number): Writer =>
  (changes) =>
    succeeded(changes.map((change) => shifted(change, offset)))

/** An escaper that writes each character as the document did, and otherwise as `escape` does. */
export const escapingAsFound =
  (escapes: RegExp, read: (escape: string) => string | undefined, escape: (piece: string) => string) =>
  (written: string): ((piece: string) => string) => {
    const found = new Map<string | undefined, string>()
    for (const spelled of new Set(written.match(escapes))) found.set(read(spelled), spelled)
    if (found.size === 0) return escape
    return (piece) => Array.from(piece, (character) => found.get(character) ?? escape(character)).join('')
  }

/** A decoded text inside a string literal of some program. Undefined if no escape is safe to assume. */
export function inLiteral(text: string, mark: string): string | undefined {
  if (mark === '"') return JSON.stringify(text).slice(1, -1)
  return text.includes(mark) || (mark === '`' && /\$\{/.test(text)) ? undefined : text
}

/** For running text, where a value's quotes are all that is known of its syntax. */
export const betweenQuotes =
  (mark: string): Writer =>
  (changes, slot) => {
    if (!slot.isDecoded)
      return bare(new RegExp(String.raw`(?<!\\)${mark}`), `A ${mark} would end the value's quotes.`)(changes, slot)
    const escaped = changes.map((change) => ({ ...change, text: inLiteral(change.text, mark) }))
    return escaped.every((change): change is Splice => change.text !== undefined) ? succeeded(escaped) : failed(NO_WAY)
  }

/** Escapes the new text first, and then lays it out. */
export const inTurn =
  (escape: Writer, layOut: Writer | undefined): Writer =>
  (changes, slot) => {
    const escaped = escape(changes, slot)
    return escaped.ok && layOut ? layOut(escaped.value, slot) : escaped
  }

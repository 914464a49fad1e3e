/**
 * - `repair`: something was taken off or mended, and the result is whole.
 * - `guess`: the result rests on a choice that may be wrong.
 * - `partial`: the result is, or may be, only a piece.
 * - `limit`: the search stopped early.
 * - `fault`: something that should decode does not.
 * - `remark`: worth knowing about a result that is whole and sure.
 */
export type NoteKind = 'repair' | 'guess' | 'partial' | 'limit' | 'fault' | 'remark'

/** Logic reads the kind; only people read the text. */
export interface Note {
  kind: NoteKind
  text: string
}

export const note = (kind: NoteKind, text: string): Note => ({ kind, text })

/** For spreading into a list. */
export const noteIf = (condition: boolean, kind: NoteKind, text: string): Note[] => (condition ? [{ kind, text }] : [])

/** Phrases such as "removed line breaks", as one note. */
export const repairNotes = (repairs: readonly string[]): Note[] =>
  noteIf(repairs.length > 0, 'repair', `Repaired: ${[...new Set(repairs)].join(', ')}.`)

/** Whether the note says that a result is not all there. */
export const isDoubt = ({ kind }: Note): boolean => kind === 'partial' || kind === 'limit' || kind === 'fault'

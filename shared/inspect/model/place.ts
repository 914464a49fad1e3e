import type { Outcome } from '../../base/outcome'

export interface Span {
  start: number
  end: number
}

export const lengthOf = ({ start, end }: Span): number => end - start

export const takesMostOf = (text: string, span: Span): boolean => 2 * lengthOf(span) > text.length

/** Puts `text` in the place of a span. */
export interface Splice extends Span {
  text: string
}

/** A value that is about to be changed. */
export interface Slot {
  /** With the document's quoting undone. */
  text: string
  /** As it stands in the document. */
  written: string
  /** The outermost layer of the new text, which may be the document's own way of escaping. */
  step?: string
  /** The new text is for reading, in a document with its values decoded. The old quoting need not be kept. */
  isDecoded: boolean
}

/** Turns changes to a slot's `text`, in order, into changes to what is `written`. */
export type Writer = (changes: Splice[], slot: Slot) => Outcome<Splice[]>

/** Where a value stands in the text around it, and the way back there. */
export interface Place extends Span {
  /** The value that this one was found in, where that is no finding of its own. Else the span is in the parent finding. */
  outer?: Place
  /** The value, with the document's quoting undone. */
  text: string
  /** Absent where any text may stand as it is. */
  write?: Writer
}

export const shifted = <Moved extends Span>(span: Moved, by: number): Moved => ({
  ...span,
  start: span.start + by,
  end: span.end + by,
})

/** The splices are in order, and do not overlap. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = ''
  let copiedTo = 0
  for (const splice of splices) {
    result += text.slice(copiedTo, splice.start) + splice.text
    copiedTo = splice.end
  }
  return result + text.slice(copiedTo)
}

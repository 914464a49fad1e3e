import type { Outcome } from '../../base/outcome'

export interface Span {
  start: number
  end: number
}

/** Puts `text` in the place of a span. */
export interface Splice extends Span {
  text: string
}

/** Where a value stands in the text around it, and the way back there. */
export interface Place extends Span {
  /** The value that this one was found in, where that is no finding of its own. Else the span is in the parent finding. */
  outer?: Place
  /** The value, with the document's quoting undone. */
  text: string
  /** Turns changes to `text`, in order, into changes to the text around it. */
  write: (changes: Splice[]) => Outcome<Splice[]>
}

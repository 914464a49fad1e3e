import type { Value } from '../find/document'
import type { Note } from '../model/notes'
import type { Reading } from '../peel/reading'

export interface ValueReading {
  value: Value
  reading: Reading
  margin: number
  notes?: Note[]
  /** Its lines look like one value that does not decode, so whatever is found in one of them is a piece. */
  isBroken?: boolean
}

/** Nothing is weighed against a value that is left alone, so its cost is not worked out. */
export const leftAlone = ({ text }: Value): Reading => ({
  peeled: [],
  content: text,
  cost: Infinity,
  evidence: 0,
  notes: [],
})

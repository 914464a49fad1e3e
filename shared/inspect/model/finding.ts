import type { Content } from './content'
import type { Note } from './notes'
import type { Place } from './place'
import type { Structure } from './structure'

export interface Fact {
  name: string
  /** A moment is in ISO 8601. */
  value: string
  /** "expired 2 hours ago" */
  remark?: string
  tone?: 'good' | 'warning' | 'bad'
  /** What is wrong, for a fact whose tone is bad. */
  trouble?: 'expired' | 'not yet in force' | 'invalid signature'
  /** Milliseconds since 1970, if the value is a moment. */
  moment?: number
  /** Set on the facts that the pane places or copies by themselves. */
  role?: 'signature' | 'dimensions' | 'date' | 'unescaped'
  /** The content shows this in plain view as well. */
  isInContent?: boolean
}

/** A layer that was peeled. */
export interface PeeledLayer {
  /** Its name in `steps`: "base64". */
  step: string
  /** "Base64" */
  title: string
  /** The content while it was still in this form, which shows how the layer was written. */
  content: Content
}

/** Why a value was read as it was. Evidence is in bits, and a reading needs more than `margin`. */
export interface Explanation {
  margin: number
  readings: { steps: string[]; evidence: number; repairs: string[]; preview?: string; isChosen: boolean }[]
}

/** Something that the Inspector found: the input itself, or a value inside another finding. */
export interface Finding {
  /** Where it was: "Authorization", "data.password", "line 3". */
  label: string
  /** Outermost first; empty if nothing was peeled. */
  layers: PeeledLayer[]
  /** What was left after the last layer, exactly as it is. */
  content: Content
  /** What it is, in words: "JSON", "PNG image". */
  title: string
  mime: string
  extension: string
  /** The type of a document that takes up most of this text, as under a prompt or in a fence. */
  mainMime?: string
  size: number
  facts: Fact[]
  notes: Note[]
  /** The fields of binary content. */
  structure?: Structure
  children: Finding[]
  /** Where a value stands in its parent's text. Absent for the input, for parts, and inside binary content. */
  place?: Place
  /** Its values are worth listing whether or not they are encoded: an address, headers, cookies. */
  listsPlainValues?: boolean
  /** Its signature can be checked with a key that the user gives. */
  takesKey?: boolean
  /** Its document says how it is encoded, so the content is the value as it is stored. */
  isStored?: boolean
  /** A guess at more layers below its parent, which may well be the value itself. */
  isFurther?: boolean
  /** True for a part that its parent always has, such as a JWT's header; else it is a value that was found. */
  isPart?: boolean
  /** Where a text that was meant as an encoding is damaged. */
  fault?: { from: number; to: number }
  /** The result, as plain digits, if the text is arithmetic. */
  sum?: string
  /** The text with the values among its children decoded. */
  decodedDocument?: string
  /** How many of them are decoded there. */
  decodedCount?: number
  /** Only on request. */
  explanation?: Explanation
}

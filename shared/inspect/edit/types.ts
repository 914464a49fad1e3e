import type { Content } from '../model/content'
import type { Note } from '../model/notes'
import type { Span } from '../model/place'

/** One level down from a finding: to a child, a part or a plain value. */
export interface PathStep {
  label: string
  /** Where it starts in its parent's text, which tells doubled labels apart. */
  start?: number
  /** Its starts within that stretch, if it lies in a document inside the document. */
  within?: number[]
  /** The layers that the user chose for it, in place of those that the search found. */
  readAs?: string[]
}

/** New content for the finding at the end of a path. An empty path is the input itself. */
export interface Edit {
  path: PathStep[]
  content: Content
}

export interface Edited<Text extends Content = string> {
  ok: true
  /** The new input. */
  text: Text
  /** In `text`, in order. */
  changed: Span[]
  /** One sentence for each signature that no longer holds. */
  staleSignatures: string[]
  notes: Note[]
  /** The new content of each finding around an edited one. */
  holders: Edit[]
}

export interface Refusal {
  ok: false
  message: string
  /** The finding that it is about. */
  path: PathStep[]
}

export type EditResult<Text extends Content = string> = Edited<Text> | Refusal

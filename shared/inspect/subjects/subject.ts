import type { Fact } from '../finding'

/** What some bytes turned out to be. */
export interface Subject {
  title: string
  mime: string
  extension: string
  facts: Fact[]
  notes?: string[]
  /** A file that is text too: SVG. */
  isText?: boolean
}

export const PRIVATE_KEY_NOTE = 'This is a private key: whoever has it can act as its owner.'

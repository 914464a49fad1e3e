import type { Fact } from '../model/finding'
import { note, type Note } from '../model/notes'
import type { Structure } from '../model/structure'
import type { InnerValue } from '../peel/layers/layer'

/** What some bytes turned out to be. */
export interface Identity {
  title: string
  mime: string
  extension: string
  facts: Fact[]
  notes?: Note[]
  structure?: Structure
  inner?: InnerValue[]
  /** A file that is text too: SVG. */
  isText?: boolean
  /** The title says little, so one that a layer claims is better. */
  isGeneric?: boolean
}

export const PRIVATE_KEY_NOTE = note('remark', 'This is a private key: whoever has it can act as its owner.')

export const NOT_CHECKED: Fact = { name: 'Signature', value: 'not checked', tone: 'warning', role: 'signature' }

/** A fact for each value that is there. */
export const factsOf = (values: Record<string, string | undefined>): Fact[] =>
  Object.entries(values).flatMap(([name, value]) => (value ? [{ name, value }] : []))

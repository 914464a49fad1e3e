import type { Platform } from '../../platform'
import type { Identity } from '../identity'
import type { Field } from './field'
import type { Scan } from './scan'

export interface Subject {
  bytes: Uint8Array
  /** The name that the value goes by. */
  label: string
  platform: Platform
}

/** What a structure's fields turn out to mean. Without `inner`, all its strings and bytes are inspected in turn. */
export interface Interpretation extends Partial<Omit<Identity, 'structure'>> {
  /** The facts say what matters, and the fields are for a closer look. */
  isSummary?: boolean
}

/** A binary format that is shown as a tree of fields. */
export interface StructureKind {
  /** Its name in "Read as". */
  step: string
  title: string
  mime: string
  extension: string
  /** A glance at the first bytes. The search asks this of every value, and "Read as" does not. */
  mayStart: (bytes: Uint8Array) => boolean
  /** Reads until the scan ends or stops, and adds the evidence to it. */
  read: (scan: Scan) => Field
  /** Keys and signatures are mostly random bytes, and are known by their few other fields. */
  hasKnownShape?: (root: Field) => boolean
  /** Called only for a whole structure that is shown. It may name fields. */
  interpret?: (root: Field, subject: Subject) => Interpretation | undefined
}

import { MAX_NESTING } from '../model/budget'
import { shortened } from '../model/content'
import type { NoteKind } from '../model/notes'

/** A number as JSON writes it. It stays text, so that no digit is rounded away. */
export class Numeral {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text
  }
}

export type Scalar = null | boolean | string | Numeral
/** A Map, because an object would move keys such as "10" to the front. */
export type Fields = Map<string, Data>
/** What all four formats are read into and written from. */
export type Data = Scalar | Data[] | Fields

export const isScalar = (data: Data): data is Scalar => !Array.isArray(data) && !(data instanceof Map)
export const scalarText = (scalar: Scalar): string => String(scalar ?? '')

/** Tells the user, once, of something that the result does not keep as it was. */
export type Tell = (kind: NoteKind, text: string) => void

export interface Syntax {
  read: (text: string, tell: Tell) => Data
  write: (data: Data, tell: Tell) => string
}

/** Its message is a whole sentence: why the text cannot be read, or does not fit the other format. */
export class ConversionError extends Error {}

export function refuse(message: string): never {
  throw new ConversionError(message)
}

export function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) refuse(`Converting is limited to ${MAX_NESTING} levels of nesting.`)
}

export const quoted = (name: string): string => JSON.stringify(shortened(name, 60))

export function addField(fields: Fields, name: string, value: Data): void {
  if (fields.has(name)) refuse(`The name ${quoted(name)} is there twice, and one of its values would be lost.`)
  fields.set(name, value)
}

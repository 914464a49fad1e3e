import type { StructureField } from '../../model/structure'

/** Whole numbers are BigInts, so that 64 bits stay exact. */
export type FieldValue = string | Uint8Array | bigint | number | boolean | null

/** A field as a reader finds it. `present.ts` makes the tree and the JSON of these. */
export interface Field {
  name: string
  type: string
  start: number
  end: number
  value?: FieldValue
  children?: Field[]
  /** How its children are written as JSON. An object unless said; `repeated` gathers children of one name in a list. */
  layout?: 'list' | 'repeated'
  /** The key of a map's entry, with its own type. */
  key?: FieldValue
  /** Its type is part of what it says, so the JSON keeps it: a tag, an extension, any of ASN.1. */
  isTagged?: boolean
  /** Its value is a text that the reader wrote, such as a date, and no string of the data. */
  isSpelledOut?: boolean
  /** What the value stands for: "ES256". */
  meaning?: string
  otherReadings?: () => StructureField['otherReadings']
}

export const entryOf = (map: Field | undefined, key: FieldValue): Field | undefined =>
  map?.children?.find((child) => child.key === key)

export const textOf = (field: Field | undefined): string | undefined =>
  typeof field?.value === 'string' ? field.value : undefined

export const bytesIn = (field: Field | undefined): Uint8Array | undefined =>
  field?.value instanceof Uint8Array ? field.value : undefined

export const numberOf = (field: Field | undefined): number | undefined =>
  typeof field?.value === 'bigint' ? Number(field.value) : undefined

/** The root of bytes that may hold several items in a row. */
export const rootOf = (items: Field[], end: number): Field =>
  items.length === 1
    ? items[0]!
    : { name: '', type: 'sequence', start: items[0]?.start ?? 0, end, children: items, layout: 'list' }

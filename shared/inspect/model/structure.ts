/** One field of binary content, such as protobuf, CBOR or ASN.1. */
export interface StructureField {
  /** A key, an index or a field's number. */
  name: string
  /** "varint", "SEQUENCE", "map" */
  type: string
  /** As it is shown. Absent for a field that only holds others. */
  value?: string
  /** Its bytes in the finding's content. */
  start: number
  end: number
  /** What else the same bytes may mean: signed, zigzag, float. */
  otherReadings?: { name: string; value: string }[]
  children?: StructureField[]
}

export interface Structure {
  fields: StructureField[]
  /** The same tree as JSON text, with 64-bit integers exact. */
  json: string
  /** The finding's facts say what matters, as for a certificate, and the fields are for a closer look. */
  isSecondary?: boolean
}

/** More would not be read by anyone, and each is an object that goes to the page. */
export const MAX_FIELDS = 100_000
/** Protobuf's own libraries stop here too. */
export const MAX_FIELD_DEPTH = 100

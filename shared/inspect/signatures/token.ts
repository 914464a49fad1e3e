export type Header = Record<string, unknown>

/** A JWS or a JWE in its compact form. */
export interface Token {
  /** As they stand between the dots. */
  parts: string[]
  header: Header
  headerText: string
}

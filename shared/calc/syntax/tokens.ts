import type { Span } from '../errors'
import type { DecimalMark } from '../protocol'
import type { Real } from '../real/real'
import type { Unit } from '../units/lookup'

/** `text` is canonical: lower case for a name, '^' for '**', '(' for any opening bracket, ',' for either separator. */
export type Token = Span & { text: string } & (
    | { kind: 'number'; value: Real; hasBase: boolean }
    | { kind: 'unit'; unit: Unit }
    | { kind: 'symbol' | 'keyword' | 'superscript' | 'function' | 'constant' | 'variable' | 'unknown' | 'end' }
  )

/** A name of the user's, as it was spelled when defined. */
export interface OwnName {
  kind: 'variable' | 'function'
  name: string
}

/** What decides how a line is read, beside its text. */
export interface Dialect {
  decimalMark: DecimalMark
  ownNames: readonly OwnName[]
}

export const KEYWORDS = ['to', 'as', 'in', 'of', 'mod', 'xor', 'per', 'plot', 'from']

/** Words before a unit that raise it to a power. */
export const UNIT_POWER_WORDS = new Map([
  ['sq', 2],
  ['square', 2],
  ['cu', 3],
  ['cubic', 3],
])

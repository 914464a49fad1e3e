import type { Format } from '../conversions/format'
import type { Span } from '../errors'
import type { BuiltIn } from '../functions/built-in'
import type { DecimalMark } from '../protocol'
import type { Real } from '../real/real'
import type { Remarks } from '../remarks'
import type { MomentLiteral } from '../time/literal'
import type { Unit } from '../units/lookup'
import type { Quantity } from '../units/quantity'
import type { Value } from '../values/value'

/**
 * `text` is canonical: '^' for '**', '*' for 'times', '(' for any opening bracket, ',' for either separator. A user's
 * name is spelled as it was defined, and any other name in lower case.
 */
export type Token = Span & { text: string } & (
    | { kind: 'number'; value: Real; base?: number; isMoney?: boolean }
    /** The k of 5k. */
    | { kind: 'magnitude'; value: Real }
    | { kind: 'unit'; unit: Unit }
    | { kind: 'constant'; value: Value }
    | { kind: 'moment'; literal: MomentLiteral }
    | { kind: 'duration'; quantity: Quantity; mayBeMinutes: boolean }
    /** With neither `builtIn` nor `format`, it is the user's. `isCode`: it came with a library's name. */
    | { kind: 'function'; builtIn?: BuiltIn; format?: Format; isCode?: boolean }
    | { kind: 'format'; format: Format }
    | { kind: 'symbol' | 'keyword' | 'superscript' | 'variable' | 'unknown' | 'end' }
  )

export type TokenOf<Kind extends Token['kind']> = Token & { kind: Kind }

/** A name of the user's, as it was spelled when defined. */
export interface OwnName {
  kind: 'variable' | 'function'
  name: string
  /** The k of sum(k=1, 10, k^2). */
  isCounter?: boolean
}

/** What decides how a line is read, beside its text. */
export interface Dialect {
  decimalMark: DecimalMark
  ownNames: readonly OwnName[]
}

/** A line's tokens, while the words that depend on the rest of the line are settled. */
export interface TokenLine {
  /** Normalised, and without comments. */
  text: string
  tokens: Token[]
  remarks: Remarks
}

/** No user's name may be one of these. The words in phrases.ts are hidden by one. */
export const KEYWORDS = ['to', 'as', 'in', 'of', 'mod', 'xor', 'per', 'plot', 'from']

/** Words before a unit that raise it to a power. */
export const UNIT_POWER_WORDS = new Map([
  ['sq', 2],
  ['square', 2],
  ['cu', 3],
  ['cubic', 3],
])

/** Whether the token is one of these symbols or keywords. */
export const isSign = (token: Token | undefined, ...texts: string[]): boolean =>
  (token?.kind === 'symbol' || token?.kind === 'keyword') && texts.includes(token.text)

export const areTouching = (left: Span | undefined, right: Span | undefined): boolean =>
  left !== undefined && left.end === right?.start

const OPERAND_KINDS = ['number', 'magnitude', 'unit', 'constant', 'variable', 'superscript', 'moment', 'duration']

export const endsOperand = (token: Token | undefined): boolean =>
  OPERAND_KINDS.includes(token?.kind ?? '') || isSign(token, ')', '%', '!', 'in')

export const isDigits = (token: Token | undefined): token is TokenOf<'number'> =>
  token?.kind === 'number' && /^\d+$/.test(token.text)

import { DIGEST_BY_ID, type CompressionId, type DigestId } from '../tables/steps'
import type { Key } from '../protocol'
import type { Job } from './job'

/** A step that is no format. Each takes bytes and gives bytes. */
export type ByteJob =
  | { kind: 'compress'; id: CompressionId; level: number }
  /** `isJoined` for several gzip members, of which some readers take only the first. */
  | { kind: 'decompress'; id: CompressionId; isJoined: boolean }
  | { kind: 'digest'; id: DigestId; keyFormat: Key['format'] }
  | { kind: 'charset'; from: string; to: string }

export interface ChainJob {
  /** The input, unless it is read from `fileName`. */
  text: string
  fileName?: string
  jobs: (Job | ByteJob)[]
  isResultText: boolean
}

export type ChainWriter = (chain: ChainJob) => string | undefined

/** A program takes its HMAC key from this environment variable, so that the key is never in the code. */
export const KEY_VARIABLE = 'HMAC_KEY'

/** "sha256" for HMAC-SHA256 too. */
export const hashOf = (id: DigestId): string => (DIGEST_BY_ID[id].isKeyed ? id.slice('hmac-'.length) : id)

export type Form = 'text' | 'bytes'

/** Statements that read the language's variable for `takes`, and an expression of what they leave. */
export interface Piece {
  takes: Form
  lines: string[]
  output: string
  gives: Form
}

export const ofBytes = (output: string | false | undefined, ...lines: string[]): Piece | undefined =>
  output ? { takes: 'bytes', lines, output, gives: 'bytes' } : undefined

/** A chain's input: the expression that reads its file, if it has one. */
export const inputOf = (file: string | undefined, literal: string): Pick<Piece, 'output' | 'gives'> =>
  file ? { output: file, gives: 'bytes' } : { output: literal, gives: 'text' }

export interface Syntax {
  variables: Record<Form, string>
  /** From the other form, through UTF-8. */
  convert: Record<Form, (expression: string) => string>
  assign: (variable: string, expression: string) => string
}

/** Joins the pieces into statements, and gives an expression of the result in the form that is `wanted`. */
export function compose(
  { variables, convert, assign }: Syntax,
  input: Pick<Piece, 'output' | 'gives'>,
  pieces: (Piece | undefined)[],
  wanted?: Form,
): { lines: string[]; output: string } | undefined {
  const lines = [assign(variables[input.gives], input.output)]
  let value = { ...input, output: variables[input.gives] }
  const valueAs = (form: Form): string => (value.gives === form ? value.output : convert[form](value.output))
  for (const piece of pieces) {
    if (!piece) return undefined
    const variable = variables[piece.takes]
    if (valueAs(piece.takes) !== variable) lines.push(assign(variable, valueAs(piece.takes)))
    lines.push(...piece.lines)
    value = piece
  }
  return { lines, output: valueAs(wanted ?? value.gives) }
}

/** A place in the input. Lines and columns count characters from 1; `start` and `end` are UTF-16 offsets. */
export interface Place {
  line: number
  column: number
  start: number
  end: number
}

export interface CodecError {
  /** A whole sentence that says what, where and why. */
  message: string
  at?: Place
  /** In a chain: the index of the step that failed. */
  step?: number
}

export type Result<Value> = ({ ok: true } & Value) | { ok: false; error: CodecError }

/** The repair made when the last digit holds bits that no encoder sets. Ordinary words often need it. */
export const SPARE_BITS = 'ignored spare bits in the last character (the end may be cut off)'

/** Not an Error: the Inspector fails thousands of times a search, and a stack trace is the costly part. */
class Refusal {
  constructor(readonly error: CodecError) {}
}

/** Ends the conversion that `attempt` is running. */
export function refuse(message: string, at?: Place): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  throw new Refusal(at ? { message, at } : { message })
}

export function refuseAt(at: Place, what: string, why: string): never {
  refuse(`${what} at line ${at.line}, column ${at.column}: ${why}.`, at)
}

export const refusalOf = (thrown: unknown): CodecError | undefined =>
  thrown instanceof Refusal ? thrown.error : undefined

export function attempt<Value extends object>(work: () => Value): Result<Value> {
  try {
    return { ok: true, ...work() }
  } catch (thrown) {
    if (thrown instanceof Refusal) return { ok: false, error: thrown.error }
    throw thrown
  }
}

/** Names a character so that an invisible one is seen and a control code does not reach a terminal. */
export function nameCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) return code
  return character === '"' ? `'"' (${code})` : `"${character}" (${code})`
}

/** A piece of the input, safe to put in a one-line message. */
export const quoteInput = (text: string): string =>
  `"${text.slice(0, 40).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => `<${nameCharacter(character)}>`)}"`

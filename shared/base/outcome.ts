/** Something that can fail for a reason that the user should read. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; message: string }

export const succeeded = <Value>(value: Value): Outcome<Value> => ({ ok: true, value })
export const failed = (message: string): Outcome<never> => ({ ok: false, message })

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

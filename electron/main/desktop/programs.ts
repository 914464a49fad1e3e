import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** A desktop service that has to be started first may take a few seconds; one that hangs must not stop Nibble. */
const ANSWER_MS = 5000

export const hasProgram = (name: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => folder !== '' && existsSync(join(folder, name)))

/** Undefined if the program is missing or fails. */
export const outputOf = (program: string, ...args: string[]): Promise<string | undefined> =>
  new Promise((resolve) =>
    execFile(program, args, { timeout: ANSWER_MS }, (error, output) => resolve(error ? undefined : output)),
  )

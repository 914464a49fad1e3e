import { parseArgs, type ParseArgsConfig } from 'node:util'
import { messageOf } from '../../shared/base/outcome'

/** A subcommand. `run` gives the exit code, or throws one of the errors below. */
export interface Command {
  /** One line, starting with `nibble NAME`. */
  usage: string
  /** What `nibble NAME --help` says below the usage. */
  help: () => string
  run: (args: string[]) => Promise<number>
}

/** Exit code 2, with the message on standard error. */
export class UsageError extends Error {}

/** Exit code 1, with the message on standard error. */
export class InputError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>
>

export function parseOptions<const Known extends Options>(args: string[], options: Known): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw new UsageError(messageOf(error).split(/\.\s/)[0])
  }
}

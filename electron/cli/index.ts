#!/usr/bin/env node
import { messageOf } from '../../shared/outcome'
import { errorCode } from '../engine/file-errors'
import { UsageError, type Command } from './command'

// Loaded on use, so that a sum does not wait for the Inspector's code.
const commandFiles = import.meta.glob<Command>('./commands/*.ts', { import: 'command' })

async function run([name = '', ...args]: string[]): Promise<number> {
  const command = await commandFiles[`./commands/${name}.ts`]?.()
  if (!command) throw new UsageError(`Unknown command '${name}'`)
  if (!args.includes('--help')) return command.run(args)
  console.log(`Usage: ${command.usage}\n\n${command.help()}`)
  return 0
}

function fail(error: unknown): void {
  // A reader that has seen enough, such as `head`, is no fault.
  if (errorCode(error) === 'EPIPE') process.exit(0)
  const isUsage = error instanceof UsageError
  console.error(`nibble: ${messageOf(error)}${isUsage ? " (see 'nibble --help')" : ''}`)
  process.exitCode = isUsage ? 2 : 1
}

process.stdout.on('error', fail)
run(process.argv.slice(2)).then((code) => {
  process.exitCode ??= code
}, fail)

#!/usr/bin/env node
import { join } from 'node:path'
import { version } from '../../package.json'
import { LAUNCH_FLAGS, launchAction } from '../../shared/app/launch-actions'
import { messageOf } from '../../shared/base/outcome'
import { errorCode } from '../files/errors'
import { UsageError, type Command } from './command'

// Loaded on use, so that a sum does not wait for the Inspector's code.
const commandFiles = import.meta.glob<Command>('./commands/*.ts', { import: 'command' })

async function overview(): Promise<string> {
  const commands = await Promise.all(Object.values(commandFiles).map((load) => load()))
  const flags = Object.entries(LAUNCH_FLAGS)
  return [
    'Usage:',
    `  nibble [${flags.map(([flag]) => `--${flag}`).join(' | ')}] [--no-sandbox]`,
    ...commands.map(({ usage }) => `  ${usage}`),
    '',
    'Without a command, nibble starts the tray app, or reaches the one that is running:',
    ...flags.map(([flag, meaning]) => `  --${flag.padEnd(18)}${meaning}`),
    "  --no-sandbox        Start without Chromium's sandbox, which is less safe",
    '',
    "'nibble COMMAND --help' tells more. Exit codes: 0 success, 1 bad input, 2 bad usage.",
  ].join('\n')
}

function print(text: string): number {
  console.log(text)
  return 0
}

async function startApp(args: string[]): Promise<number> {
  const flags = args.filter((flag) => flag !== '--no-sandbox')
  const unknown = flags.find((flag) => !flag.startsWith('--') || !Object.hasOwn(LAUNCH_FLAGS, flag.slice(2)))
  if (unknown !== undefined)
    throw new UsageError(`Unknown ${unknown.startsWith('-') ? 'option' : 'command'} '${unknown}'`)
  if (flags.length > 1) throw new UsageError(`Give only one of ${flags.join(' and ')}`)
  const action = launchAction(flags)
  const { defaultProfileFolder, sendAction } = await import('../launch/channel')
  if (await sendAction(defaultProfileFolder(), action)) return 0
  const { launch } = await import('./launcher/launch')
  return launch(join(__dirname, '../..'), action, flags.length < args.length)
}

const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h'

/** After `--text` or `--at`, `-h` is a value: a password may be anything. */
const asksForHelp = (args: string[]): boolean =>
  args.some((argument, i) => isHelp(argument) && !['--text', '--at'].includes(args[i - 1] ?? ''))

async function run(all: string[]): Promise<number> {
  const [name = '', ...args] = all
  if (isHelp(name) || name === 'help') return print(await overview())
  if (name === '--version') return print(version)
  const command = await commandFiles[`./commands/${name}.ts`]?.()
  if (!command) return startApp(all)
  return asksForHelp(args) ? print(`Usage: ${command.usage}\n\n${command.help()}`) : command.run(args)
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

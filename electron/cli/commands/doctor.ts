import { join } from 'node:path'
import { parseOptions, UsageError, type Command } from '../command'

export const command: Command = {
  usage: 'nibble doctor [--no-sandbox]',
  help: () =>
    'Says what works on this desktop (runtime, sandbox, tray, hotkeys, clipboard) and how to mend what does not.\nExits with 1 if something is broken.',
  async run(args) {
    const { values, positionals } = parseOptions(args, { 'no-sandbox': { type: 'boolean' } })
    if (positionals.length > 0) throw new UsageError(`Unexpected argument '${positionals[0]}'`)
    const { checkUp } = await import('../launcher/checkup')
    return checkUp(join(__dirname, '../..'), values['no-sandbox'] ?? false)
  },
}

import type { Command } from '../command'
import { helpFor } from '../encoder/help'
import { runConversion } from '../encoder/run'

export const command: Command = {
  usage: 'nibble decode FORMAT [--charset C] [--strict] [--lines] [-o OUT] [FILE]',
  help: () => helpFor('decode', 'Decodes FILE, or standard input. Repairs are named on standard error.'),
  run: (args) => runConversion('decode', args),
}

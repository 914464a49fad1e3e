import type { Command } from '../command'
import { helpFor } from '../encoder/help'
import { runConversion } from '../encoder/run'

export const command: Command = {
  usage:
    'nibble encode FORMAT [--charset C] [--wrap N] [--no-pad] [--lines] [--key FILE] [--check VALUE] [-o OUT] [FILE]',
  help: () => helpFor('encode', 'Encodes, compresses or hashes the bytes of FILE, or of standard input, as they are.'),
  run: (args) => runConversion('encode', args),
}

import { DATA_FORMATS } from '../../../shared/inspect/tables/data-formats'
import { parseOptions, UsageError, type Command } from '../command'
import { AT_HELP, joinValues, onlyFile } from '../editing/arguments'
import { readWhole } from '../input'

const FORMATS = DATA_FORMATS.map(({ id }) => id)

const HELP = `Writes one decoded value of FILE, or of standard input, and nothing else.

${AT_HELP}
  --as FORMAT   convert a value that is JSON, YAML, CSV or XML to one of the others

A value that is cut off or damaged is an error; 'nibble inspect' shows what is left of it.

  kubectl get secret db -o yaml | nibble get --at data.password`

export const command: Command = {
  usage: `nibble get [--at LABEL]… [--as ${FORMATS.join('|')}] [FILE]`,
  help: () => HELP,
  async run(args) {
    const { values, positionals } = parseOptions(joinValues(args), {
      at: { type: 'string', multiple: true },
      as: { type: 'string' },
    })
    const format = FORMATS.find((name) => name === values.as?.toLowerCase())
    if (values.as !== undefined && !format) throw new UsageError(`--as takes one of ${FORMATS.join(', ')}`)
    const [input, { get }] = await Promise.all([readWhole(onlyFile(positionals)), import('../editing/get')])
    const { bytes, notes } = await get(input, values.at ?? [], format)
    for (const text of notes) console.error(`nibble: ${text}`)
    process.stdout.write(bytes)
    return 0
  },
}

import { InputError, parseOptions, UsageError, type Command } from '../command'
import { readWhole } from '../input'

const HELP = `Peels FILE, or standard input, to the last layer, and every encoded value inside it.

  --json       print one Finding: label, steps, mime, size, text, structure, facts, notes, children
  --explain    list the readings that competed for each value, with their evidence
  --key FILE   check a JWT's or a webhook's signature with this secret, PEM, JWK or JWKS

The exit code is 0 whatever is found, an invalid signature included: read the fact "Signature".`

export const command: Command = {
  usage: 'nibble inspect [--json] [--explain] [--key FILE] [FILE]',
  help: () => HELP,
  async run(args) {
    const { values, positionals } = parseOptions(args, {
      json: { type: 'boolean' },
      explain: { type: 'boolean' },
      key: { type: 'string' },
    })
    const [path = '-', extra] = positionals
    if (extra !== undefined) throw new UsageError('Give at most one file')
    if (values.key === '-' && path === '-') throw new UsageError('The key and the input cannot both be standard input')

    const key = values.key === undefined ? undefined : await readWhole(values.key)
    if (key?.length === 0) throw new InputError('The key file is empty.')
    const [input, { inspectToText }] = await Promise.all([readWhole(path), import('../inspector/run')])
    process.stdout.write(`${inspectToText(input, key, values.json ?? false, values.explain)}\n`)
    return 0
  },
}

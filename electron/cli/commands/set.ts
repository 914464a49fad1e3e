import { writeWhole } from '../../files/write-whole'
import { InputError, parseOptions, UsageError, type Command } from '../command'
import { AT_HELP, joinValues, onlyFile } from '../editing/arguments'
import { readWhole } from '../input'

const HELP = `Writes FILE, or standard input, with one value replaced. The value goes back through
the layers that it was found under, and every other byte stays as it is.

${AT_HELP}
  --text TEXT   the new value
  --from FILE   the new value is this file's bytes, with any final line break; - is standard input
  --key FILE    sign a JWT again with this secret, or private key as PEM, DER, JWK or JWKS
  --keep-signature
                write a token, a signed cookie or SAML even though its signature no longer holds
  -o OUT        write this file, whole or not at all; it may be the input

  nibble set --at data.password --text 'new one' -o secret.yaml secret.yaml`

const OPTIONS = {
  at: { type: 'string', multiple: true },
  text: { type: 'string', multiple: true },
  from: { type: 'string', multiple: true },
  key: { type: 'string' },
  'keep-signature': { type: 'boolean' },
  output: { type: 'string', short: 'o' },
} as const

export const command: Command = {
  usage: 'nibble set [--at LABEL]… (--text TEXT | --from FILE) [--key FILE] [--keep-signature] [-o OUT] [FILE]',
  help: () => HELP,
  async run(args) {
    const { values, positionals } = parseOptions(joinValues(args), OPTIONS)
    const { at = [], text = [], from = [], output = '-' } = values
    const path = onlyFile(positionals)
    if (text.length + from.length !== 1) throw new UsageError('Give the new value once, with --text or --from')
    if ([path, ...from, values.key].filter((name) => name === '-').length > 1)
      throw new UsageError('Only one of the input, the new value and the key can be standard input')
    // Node puts this character in place of bytes that are not UTF-8.
    if (text[0]?.includes('\ufffd')) throw new InputError('--text is not UTF-8, or holds U+FFFD: give it with --from.')

    const key = values.key === undefined ? undefined : await readWhole(values.key)
    if (key?.length === 0) throw new InputError('The key file is empty.')
    const content = text[0] ?? (await readWhole(from[0]))
    const [input, { set }] = await Promise.all([readWhole(path), import('../editing/set')])
    const { bytes, notes } = set(input, at, content, { key, keepsSignature: values['keep-signature'] })
    if (output === '-') process.stdout.write(bytes)
    else {
      const written = await writeWhole(output, bytes)
      if (!written.ok) throw new InputError(written.message)
    }
    for (const said of notes) console.error(`nibble: ${said}`)
    return 0
  },
}

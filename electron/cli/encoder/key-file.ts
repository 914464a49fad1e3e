import { isUtf8 } from 'node:buffer'
import { readKey } from '../../../shared/codecs/chain/key'
import { bomCharset } from '../../../shared/codecs/charsets/detect'
import { SPACE } from '../../../shared/codecs/stream/ascii'
import { withoutFinalBreak } from '../../../shared/codecs/stream/lines'
import { messageOf } from '../../../shared/base/outcome'
import { InputError } from '../command'
import { readWhole } from '../input'
import type { Invocation } from './arguments'

export async function readKeyFile(
  { path, format }: NonNullable<Invocation['key']>,
  notes: string[],
): Promise<Uint8Array> {
  const content = await readWhole(path).catch((error) => {
    // The "path" may be the key itself, given by mistake.
    const cause = messageOf(error).split(': ').at(-1)
    throw new InputError(`Cannot read the key file: ${cause} --key takes a file's name, never the key.`)
  })
  const isText = format === 'text'
  const key = isText ? withoutFinalBreak(content) : readKey(content, format)
  if (isText && key.length < content.length) notes.push("The key file's final line break is left out.")
  if (isText && bomCharset(key))
    notes.push('The key file starts with a byte-order mark, which counts as part of the key.')
  if (isText && key.length && key.at(-1)! <= SPACE)
    notes.push('The key ends with white space, which counts as part of it.')
  if (isText && !isUtf8(key)) notes.push('The key is not UTF-8 text, so its bytes are taken as they are.')
  if (!key.length) notes.push('The key is empty.')
  return key
}

import { encodeUtf8 } from '../charsets/utf8'
import { decode } from '../convert'
import type { Key } from '../protocol'
import { ChainError } from './setup'

/** The bytes of an HMAC key. No error quotes any of it. */
export function readKey(written: Uint8Array, format: Key['format']): Uint8Array {
  if (format === 'text') return written
  const decoded = decode(format, written)
  if (decoded.ok) return decoded.bytes
  const where = decoded.error.at ? ` at character ${decoded.error.at.start + 1}` : ''
  throw new ChainError({ message: `The key is not valid ${format === 'hex' ? 'hex' : 'Base64'}${where}.` })
}

export const readTypedKey = ({ text, format }: Key): Uint8Array => readKey(encodeUtf8(text), format)

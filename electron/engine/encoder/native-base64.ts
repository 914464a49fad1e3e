import type { Base64Kernel } from '../../../shared/codecs/codec'
import { KIB } from '../../../shared/limits'

/** Buffer's codec goes through a string, and is fast only while that string is small enough for the young heap. */
const ENCODE_SLICE = 48 * KIB

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

export const nativeBase64: Base64Kernel = {
  encode(bytes, urlSafe, target, at) {
    const source = bufferOf(bytes)
    const digits = bufferOf(target)
    for (let start = 0, to = at; start < bytes.length; start += ENCODE_SLICE) {
      to += digits.write(source.toString(urlSafe ? 'base64url' : 'base64', start, start + ENCODE_SLICE), to, 'latin1')
    }
  },
  decode: (digits, target, at) => bufferOf(target).write(bufferOf(digits).toString('latin1'), at, 'base64'),
  indexOf: (bytes, byte) => bufferOf(bytes).indexOf(byte),
}

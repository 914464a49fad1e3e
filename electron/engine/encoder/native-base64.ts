import type { Base64Kernel } from '../../../shared/codecs/codec'
import { code, LF } from '../../../shared/codecs/stream/ascii'
import { KIB } from '../../../shared/base/limits'
import { decodeWithVectors } from './vector-decode'
import { encodeWithVectors } from './vector-encode'

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

export const nativeBase64: Base64Kernel = {
  encode: encodeWithVectors,
  decode(digits, target, at) {
    const text = bufferOf(digits)
    // Buffer takes what the vector code does not: lines, and the URL-safe alphabet. The start usually shows those.
    const start = text.subarray(0, KIB)
    const bytes = start.includes(LF) || start.includes(code('-')) ? undefined : decodeWithVectors(digits)
    if (bytes) target.set(bytes, at)
    return bytes?.length ?? bufferOf(target).write(text.toString('latin1'), at, 'base64')
  },
  indexOf: (bytes, byte) => bufferOf(bytes).indexOf(byte),
}

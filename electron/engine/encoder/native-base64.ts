import type { Base64Kernel } from '../../../shared/codecs/codec'
import { encodeWithVectors } from './vector-base64'

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

/** `Uint8Array.fromBase64` is no faster than Buffer: both need a string made first. */
export const nativeBase64: Base64Kernel = {
  encode: encodeWithVectors,
  decode: (digits, target, at) => bufferOf(target).write(bufferOf(digits).toString('latin1'), at, 'base64'),
  indexOf: (bytes, byte) => bufferOf(bytes).indexOf(byte),
}

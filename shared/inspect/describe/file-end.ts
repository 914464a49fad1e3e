import { latin1toString } from '@exodus/bytes/single-byte.js'
import { KIB } from '../../base/limits'

/** Cameras and editors put data of their own after a file's end, and a ZIP's comment may be this long. */
const TAIL_BYTES = 65 * KIB

const tailOf = (bytes: Uint8Array): string => latin1toString(bytes.subarray(-TAIL_BYTES))

/** A thumbnail has an end marker too, so the one that counts comes after the last scan's start. */
function hasJpegEnd(bytes: Uint8Array): boolean {
  let [at, isScanned] = [2, false]
  while ((at = bytes.indexOf(0xff, at)) >= 0 && at + 1 < bytes.length) {
    const marker = bytes[at + 1]!
    if (marker === 0xd9) return isScanned
    isScanned ||= marker === 0xda
    const hasLength = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8)
    at += hasLength ? 2 + 256 * (bytes[at + 2] ?? 0) + (bytes[at + 3] ?? 0) : 1
  }
  return false
}

function hasRiffLength(bytes: Uint8Array): boolean {
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(4, true)
  // A writer that streams does not know the length, and gives a huge one. Others count the first 8 bytes in.
  return length <= bytes.length || length >= 0x7fff0000
}

const HAS_END: Record<string, ((bytes: Uint8Array) => boolean) | undefined> = {
  'image/png': (bytes) => tailOf(bytes).includes('IEND\xae\x42\x60\x82'),
  'image/jpeg': hasJpegEnd,
  'image/gif': (bytes) => bytes.subarray(-4).includes(0x3b),
  'application/pdf': (bytes) => tailOf(bytes.subarray(-2 * KIB)).includes('%%EOF'),
}

/** Whether a file's own format says that more has to follow. False for formats that say nothing. */
export function lacksItsEnd(bytes: Uint8Array, mime: string): boolean {
  const start = latin1toString(bytes.subarray(0, 4))
  if (start === 'RIFF') return !hasRiffLength(bytes)
  if (start === 'PK\x03\x04') return !tailOf(bytes).includes('PK\x05\x06')
  return HAS_END[mime]?.(bytes) === false
}

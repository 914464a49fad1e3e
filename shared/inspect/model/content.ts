import { codeAt } from '../../base/code-at'

/** What a layer holds. */
export type Content = string | Uint8Array

const encoder = new TextEncoder()
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? encoder.encode(content) : content

/** In bytes of UTF-8, for a text. */
export function byteLength(content: Content): number {
  if (typeof content !== 'string' || !/[^\0-\x7f]/.test(content)) return content.length
  let size = 0
  for (let i = 0, { length } = content; i < length; i++) {
    const code = codeAt(content, i)
    size += code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3
  }
  return size
}

const sequenceLength = (lead: number): number =>
  lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0

/** Nearly all noise fails here, which is far cheaper than the decoder's exception. */
function startsLikeUtf8(bytes: Uint8Array): boolean {
  const end = Math.min(bytes.length, 64)
  for (let i = 0; i < end;) {
    const length = sequenceLength(bytes[i++]!)
    if (!length) return false
    for (let rest = length - 1; rest; rest--) if ((bytes[i++] ?? 0) >> 6 !== 2) return false
  }
  return true
}

export function utf8TextOf(content: Content): string | undefined {
  if (typeof content === 'string') return content
  if (!startsLikeUtf8(content)) return undefined
  try {
    return strictDecoder.decode(content)
  } catch {
    return undefined
  }
}

/** How many bytes at the end are the start of a UTF-8 character that is not all there. */
export function cutCharacterLength(bytes: Uint8Array): number {
  for (let length = 1; length <= Math.min(3, bytes.length); length++) {
    const byte = bytes[bytes.length - length]!
    if (byte >> 6 !== 2) return sequenceLength(byte) > length ? length : 0
  }
  return 0
}

export const counted = (count: number, noun: string): string =>
  `${count < 1000 ? count : count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text

import { refuseAt } from '../result'
import { Locator } from '../stream/locator'

const encoder = new TextEncoder()
const looseDecoder = new TextDecoder('utf-8', { ignoreBOM: true })
const strictDecoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true })

/** Refuses half of a surrogate pair, which TextEncoder would silently turn into U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  if (!text.isWellFormed()) {
    const locator = new Locator()
    locator.passText(text, text.search(/\p{Cs}/u))
    refuseAt(locator.place(), 'Half of a surrogate pair', 'it is no character, so the text may be truncated')
  }
  return encoder.encode(text)
}

export const decodeUtf8Loosely = (bytes: Uint8Array): string => looseDecoder.decode(bytes)

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = looseDecoder.decode(bytes)
  if (!text.includes('\ufffd')) return text
  // Throwing is slow, so the strict decoder is asked only when the bytes may spell U+FFFD themselves.
  if (!bytes.some((byte, index) => byte === 0xef && bytes[index + 1] === 0xbf && bytes[index + 2] === 0xbd)) return
  try {
    return strictDecoder.decode(bytes)
  } catch {
    return undefined
  }
}

import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js'
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js'
import { utf16fromString } from '@exodus/bytes/utf16.js'
import { attempt, nameCharacter, refuse, refuseAt, type Result } from '../result'
import { Locator } from '../stream/locator'
import { charsetLabel } from '../tables/charsets'
import { knownCharset } from './labels'
import { encodeUtf8 } from './utf8'
import { WhatwgDecoder } from './whatwg-decoder'

export { resolveCharset } from './labels'

const HOLDS_REPLACEMENT_CHARACTER = /^(?:utf-|gb)/

export interface ReaderOptions {
  /** The bytes are the user's input, so an error marks a place in it. */
  isInput?: boolean
  /** Where the bytes start, if they are one line of several. */
  from?: Locator
}

/** Reads a stream as text, and refuses bytes that the charset does not have. A byte-order mark is kept. */
export function textReader(
  charset: string,
  { isInput = false, from }: ReaderOptions = {},
): (chunk: Uint8Array, last: boolean) => string {
  const locator = new Locator(from?.line, from?.offset)
  const decoder = new WhatwgDecoder(charset, { ignoreBOM: true })
  // The lenient decoder shows where a fault is; the fatal one tells a fault from a U+FFFD that is really there.
  const judge =
    HOLDS_REPLACEMENT_CHARACTER.test(charset) && new WhatwgDecoder(charset, { ignoreBOM: true, fatal: true })
  return (chunk, last) => {
    const text = decoder.decode(chunk, { stream: !last })
    const fault = charset === 'ascii' ? text.search(/[\u0080-\uffff]/) : text.indexOf('\ufffd')
    const mustJudge = judge && (fault >= 0 || !last)
    const isReal = mustJudge && succeeds(() => judge.decode(chunk, { stream: !last }))
    if (fault >= 0 && !isReal) {
      locator.passText(text, fault)
      const what = `Bytes that are not ${charsetLabel(charset)}`
      if (isInput) refuseAt(locator.place(), what, 'the input is binary, or text in another charset')
      const place = `line ${locator.line}, column ${locator.column} of the decoded text`
      refuse(`${what} at ${place}: the data is binary, truncated or in another charset.`)
    }
    if (!last) locator.passText(text)
    return text
  }
}

function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

const MULTIBYTE = new Set(['big5', 'euc-kr', 'euc-jp', 'iso-2022-jp', 'shift_jis', 'gbk', 'gb18030'])
/** Narrower than the Windows-1252 that they are read as. */
const OUTSIDE: Record<string, RegExp> = { ascii: /[\u0080-\uffff]/, 'iso-8859-1': /[\u0080-\u009f\u0100-\uffff]/ }

/** The result throws on a character that the charset lacks. */
function createEncoder(charset: string): (text: string) => Uint8Array {
  if (charset === 'utf-8') return encodeUtf8
  if (charset === 'utf-16le') return (text) => utf16fromString(text, 'uint8-le')
  if (charset === 'utf-16be') return (text) => utf16fromString(text, 'uint8-be')
  if (MULTIBYTE.has(charset)) return createMultibyteEncoder(charset)
  const outside = OUTSIDE[charset]
  const encode = createSinglebyteEncoder(outside ? 'windows-1252' : charset)
  return (text) => {
    if (outside?.test(text)) throw new RangeError(charset)
    return encode(text)
  }
}

/** Writes pieces of text in a charset, and refuses by name a character that it lacks. */
export function textWriter(charset: string, locator = new Locator()): (text: string) => Uint8Array {
  const encode = createEncoder(charset)
  return (text) => {
    try {
      const bytes = encode(text)
      locator.passText(text)
      return bytes
    } catch (error) {
      const lacking = [...new Set(text)].find((character) => !succeeds(() => encode(character)))
      if (lacking === undefined) throw error
      locator.passText(text, text.indexOf(lacking))
      const why = `${charsetLabel(charset)} has no such character`
      refuseAt(locator.place(lacking.length), `Cannot encode ${nameCharacter(lacking)}`, why)
    }
  }
}

export const decodeText = (bytes: Uint8Array, label: string): Result<{ text: string }> =>
  attempt(() => ({ text: textReader(knownCharset(label))(bytes, true) }))

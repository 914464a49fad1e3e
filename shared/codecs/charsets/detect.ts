import { getBOMEncoding } from '@exodus/bytes/encoding.js'
import { attempt, type Result } from '../result'
import { textReader } from './charsets'
import { guessLegacy } from './legacy-guess'
import { guessUtf16 } from './utf16-guess'
import { decodeUtf8 } from './utf8'

export interface DetectedText {
  /** Without its byte-order mark. */
  text: string
  charset: string
  basis: 'bom' | 'declared' | 'utf-8' | 'utf-16' | 'legacy'
  /** False for a reading that is only possible. */
  clear: boolean
}

interface DetectOptions {
  /** False leaves out the legacy charsets, which are the costly part. */
  legacy?: boolean
  /** The charset that the data says it is in. */
  declared?: string
  /** The bytes are the start of more, so they may end inside a character. */
  isHead?: boolean
}

/** Control codes that text does not hold. Tab, line ends, form feed and a terminal's escape are left out. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x1a\x1c-\x1f]/
const isBinaryByte = (byte: number): boolean => byte < 0x20 && BINARY.test(String.fromCharCode(byte))
// eslint-disable-next-line no-control-regex
const ISO_2022_JP = /\x1b\$[@B]/

export const bomCharset = (bytes: Uint8Array): string | undefined => getBOMEncoding(bytes) ?? undefined

/** The text that the bytes hold, or undefined if they are binary. */
export function detectText(bytes: Uint8Array, options: DetectOptions = {}): DetectedText | undefined {
  const { legacy = true, declared, isHead = false } = options
  const readAs = (charset: string, basis: DetectedText['basis'], clear = true): DetectedText | undefined => {
    const read = attempt(() => ({ text: textReader(charset)(bytes, !isHead) }))
    if (!read.ok || BINARY.test(read.text)) return undefined
    return { text: read.text.replace(/^\ufeff/, ''), charset, basis, clear }
  }

  const marked = bomCharset(bytes)
  const stated = marked ? readAs(marked, 'bom') : declared && readAs(declared, 'declared')
  if (stated) return stated

  const utf8 = isHead ? readAs('utf-8', 'utf-8')?.text : decodeUtf8(bytes)
  if (utf8 !== undefined && !BINARY.test(utf8)) {
    const japanese = ISO_2022_JP.test(utf8) && readAs('iso-2022-jp', 'legacy')
    return japanese || { text: utf8, charset: 'utf-8', basis: 'utf-8', clear: true }
  }

  const wide = guessUtf16(bytes)
  const utf16 = wide && readAs(wide.charset, 'utf-16', wide.clear)
  // Zero bytes and other control codes rule out the legacy charsets; without them, both readings compete.
  const narrow = legacy && !bytes.some(isBinaryByte) ? guessLegacy(bytes) : undefined
  const old = narrow && readAs(narrow.charset, 'legacy', narrow.clear)
  if (!utf16 || !old) return utf16 ?? old
  // A few bytes pass for some legacy text too easily; a whole phrase does not.
  return utf16.clear && !old.clear && bytes.length < 24 ? utf16 : old
}

/** A user's file as text. */
export function readText(bytes: Uint8Array): Result<{ text: string; charset: string }> {
  const found = detectText(bytes)
  if (found?.clear) return { ok: true, text: found.text, charset: found.charset }
  // Text with a stray control code is still text.
  const charset = bomCharset(bytes) ?? 'utf-8'
  return attempt(() => ({ text: textReader(charset, { isInput: true })(bytes, true).replace(/^\ufeff/, ''), charset }))
}

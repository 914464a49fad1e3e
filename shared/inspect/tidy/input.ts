import { resolveCharset } from '../../codecs/charsets/charsets'
import { detectText } from '../../codecs/charsets/detect'
import { decodeUtf8Loosely } from '../../codecs/charsets/utf8'
import { WhatwgDecoder } from '../../codecs/charsets/whatwg-decoder'
import { charsetLabel } from '../../codecs/tables/charsets'
import { identifyBytes } from '../describe/bytes'
import { counted, utf8TextOf, type Content } from '../model/content'
import { note, noteIf, type Note } from '../model/notes'
import type { Platform } from '../platform'

/** A file as the Inspector takes it. */
export interface Input {
  /** A text without its byte-order mark, or the bytes themselves. */
  content: Content
  /** What the text was saved in. Absent for bytes, and for a text whose stray bytes were replaced. */
  charset?: string
  notes: Note[]
}

/** Where a mail, an XML or HTML file or a vCard names its charset. */
const DECLARATION = /(?:\bcharset|<\?xml[^>]{0,60}encoding) {0,4}= {0,4}["']?([\w-]{2,40})/gi
const DECLARATIONS_WITHIN = 65_536
/** Noise has more than half its bytes outside printable ASCII, and serialised data about a quarter. */
const MOST_STRAY_SHARE = 0.1
const LEAST_DOCUMENT_BYTES = 24
const FALLBACK_CHARSET = 'windows-1252'

const asSingleBytes = (bytes: Uint8Array): string => new WhatwgDecoder(FALLBACK_CHARSET).decode(bytes)

/** The one charset besides ASCII and UTF-8 that the file names. */
function declaredCharset(bytes: Uint8Array): string | undefined {
  const labels = Array.from(
    asSingleBytes(bytes.subarray(0, DECLARATIONS_WITHIN)).matchAll(DECLARATION),
    (match) => match[1]!,
  )
  const charsets = new Set(
    labels.filter((label) => !/ascii|utf/i.test(label)).flatMap((label) => resolveCharset(label) ?? []),
  )
  return charsets.size === 1 ? [...charsets][0] : undefined
}

/** Lines of ASCII with a few other bytes. */
function isMostlyAscii(bytes: Uint8Array): boolean {
  let stray = 0
  for (const byte of bytes) if (byte > 126 || (byte < 32 && byte !== 9 && byte !== 10 && byte !== 13)) stray++
  return (
    bytes.length >= LEAST_DOCUMENT_BYTES && stray <= MOST_STRAY_SHARE * bytes.length && bytes.subarray(4).includes(10)
  )
}

/** UTF-8 with more whole characters beyond ASCII than bytes that are none. */
function readDamagedUtf8(bytes: Uint8Array): Input | undefined {
  const text = decodeUtf8Loosely(bytes).replace(/^\ufeff/, '')
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '')
  const stray = beyondAscii.length - beyondAscii.replaceAll('\ufffd', '').length
  // Pairs of bytes in East Asian charsets make a character of UTF-8 now and then.
  if (stray === 0 || beyondAscii.length < 2 * stray + Math.floor(stray / 2) || /[^\P{Cc}\s]/u.test(text))
    return undefined
  return {
    content: text,
    notes: [note('guess', `Read the input as UTF-8, with \ufffd for ${counted(stray, 'stray byte')}.`)],
  }
}

const readAs = (content: string, charset: string, isSure: boolean): Input => ({
  content,
  charset,
  notes: noteIf(
    charset !== 'utf-8',
    isSure ? 'repair' : 'guess',
    `Read the input as ${charsetLabel(charset)}${isSure ? '' : ', which is a guess'}.`,
  ),
})

/** The charset that a file was saved in is no layer: a plain text from Notepad is still plain. */
export function readInput(bytes: Uint8Array, platform: Platform): Input {
  const asBytes = { content: bytes, notes: [] }
  if (identifyBytes(bytes, platform)) return asBytes
  const isUtf8 = utf8TextOf(bytes) !== undefined
  const detected = detectText(bytes, { declared: isUtf8 ? undefined : declaredCharset(bytes) })
  const damaged = !isUtf8 && (!detected || detected.basis === 'legacy') ? readDamagedUtf8(bytes) : undefined
  if (damaged) return damaged
  if (detected && (detected.clear || detected.basis === 'legacy'))
    return readAs(detected.text, detected.charset, detected.clear)
  return !isUtf8 && isMostlyAscii(bytes) ? readAs(asSingleBytes(bytes), FALLBACK_CHARSET, false) : asBytes
}

import { latin1toString } from '@exodus/bytes/single-byte.js'
import { bytesOf, utf8TextOf, type Content } from '../../model/content'
import { respell, type EscapeFormat } from './escapes'

/** A format that writes a byte as a mark and two hex digits. */
interface ByteEscapes extends Pick<EscapeFormat, 'isUsuallyEscaped' | 'alwaysEscaped'> {
  mark: '%' | '='
  spaceIsPlus?: boolean
}

const HIGH_BYTE = /[\x80-\xff]/g

/** One character for each byte, so that bytes can be handled as a text is. */
function byteString(content: Content): string {
  return typeof content === 'string' && !/[\u0080-\uffff]/.test(content) ? content : latin1toString(bytesOf(content))
}

/** `respell` for percent-encoding and quoted-printable. */
export function respellBytes(source: string, edited: Content, format: ByteEscapes, wasRead?: Content): string {
  const { mark, spaceIsPlus } = format
  const isLowerCase = new RegExp(`${mark}(?:[a-f][\\da-f]|\\d[a-f])`).test(source)
  const escape = (byte: string): string => {
    const digits = byte.charCodeAt(0).toString(16).padStart(2, '0')
    return byte === ' ' && spaceIsPlus ? '+' : mark + (isLowerCase ? digits : digits.toUpperCase())
  }
  const written = respell(
    byteString(source),
    byteString(edited),
    {
      ...format,
      pattern: new RegExp(`${mark}[\\da-f]{2}${spaceIsPlus ? '|\\+' : ''}`, 'gi'),
      read: (text) => (text === '+' ? ' ' : String.fromCharCode(parseInt(text.slice(1), 16))),
      escape,
      usuallyEscapesNonAscii: true,
    },
    wasRead && byteString(wasRead),
  )
  if (written.search(HIGH_BYTE) < 0) return written
  // The source left such bytes as they are, which works only while they are whole characters.
  return utf8TextOf(Uint8Array.from(written, (byte) => byte.charCodeAt(0))) ?? written.replace(HIGH_BYTE, escape)
}

import { decode } from '../../../codecs/convert'
import { bytesOf, utf8TextOf } from '../../model/content'
import { parseJsonString } from '../../syntax/json'
import type { FoundLayer } from '../layers/layer'
import { respell } from './escapes'

const HEX = '[\\da-fA-F]'
const SURROGATE_PAIR = String.raw`\\u[dD][89abAB]${HEX}{2}\\u[dD][c-fC-F]${HEX}{2}`
const UTF8_BYTES = new RegExp(String.raw`\\(?:x[c-fC-F]${HEX}|3[0-7]{2})(?:\\(?:x[89abAB]${HEX}|2[0-7]{2})){1,3}`)
const NUMBER = String.raw`[ux]\{${HEX}{1,8}\}|U${HEX}{8}|u${HEX}{4}|x${HEX}{2}|[0-3][0-7]{0,2}|[4-7][0-7]?`
const ANY_ESCAPE = new RegExp(String.raw`${SURROGATE_PAIR}|${UTF8_BYTES.source}|\\(?:${NUMBER}|[ -~])`, 'g')
const JSON_ESCAPE = new RegExp(String.raw`${SURROGATE_PAIR}|\\(?:u${HEX}{4}|.)`, 'g')
const SHORT: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const isControl = (character: string): boolean => character < ' '

/** Writes a number in the case that the source's escapes have. */
function hexLike(source: string): (value: number, length: number) => string {
  const isUpperCase = /\\(?:u\d{0,3}|x\d?|U\d{0,7}|[ux]\{\d{0,7})[A-F]/.test(source)
  return (value, length) => {
    const digits = value.toString(16).padStart(length, '0')
    return isUpperCase ? digits.toUpperCase() : digits
  }
}

function utf16Escaper(source: string): (character: string) => string {
  const hex = hexLike(source)
  return (character) => character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
}

/** In the dialect of the source: bytes as C has them, braces, Python's three lengths, or UTF-16. */
function escaperLike(source: string): (character: string) => string {
  const hex = hexLike(source)
  const braces = /\\[ux]\{/.exec(source)?.[0]
  if (braces) return (character) => `${braces}${hex(character.codePointAt(0)!, 1)}}`
  const bytes = UTF8_BYTES.exec(source)?.[0]
  const hasShortHex = /\\x[\da-fA-F]{2}/.test(source)
  const isPython = !bytes && /\\U[\da-fA-F]{8}|\\x[89a-fA-F]/.test(source)
  if (!isPython && (bytes || hasShortHex) && !source.includes('\\u')) {
    const write = (byte: number): string =>
      hasShortHex ? `\\x${hex(byte, 2)}` : `\\${byte.toString(8).padStart(3, '0')}`
    return (character) => Array.from(bytesOf(character), write).join('')
  }
  const asUtf16 = utf16Escaper(source)
  return (character) => {
    const point = character.codePointAt(0)!
    if (isPython && point > 0xffff) return `\\U${hex(point, 8)}`
    return isPython && hasShortHex && point <= 0xff ? `\\x${hex(point, 2)}` : asUtf16(character)
  }
}

function readEscape(escape: string): string {
  const decoded = decode('unicode-escape', escape)
  return (decoded.ok ? utf8TextOf(decoded.bytes) : undefined) ?? escape
}

export function writeUnicodeEscapes(edited: string, { source, quote = '' }: FoundLayer<string>): string {
  const escape = escaperLike(source)
  return respell(source, edited, {
    pattern: ANY_ESCAPE,
    read: readEscape,
    // Even after a backslash, a quote would be taken for the one that closes the value.
    escape: (character) => (character !== quote && SHORT[character]) || escape(character),
    isUsuallyEscaped: isControl,
    usuallyEscapesNonAscii: true,
    alwaysEscaped: `\\${quote}`,
  })
}

/** The inside of a JSON string. */
export function writeJsonEscapes(edited: string, source: string): string {
  const escape = utf16Escaper(source)
  return respell(source, edited, {
    pattern: JSON_ESCAPE,
    read: (text) => parseJsonString(`"${text}"`) ?? text,
    escape: (character) => SHORT[character] ?? escape(character),
    isUsuallyEscaped: isControl,
    usuallyEscapesNonAscii: false,
    alwaysEscaped: '\\"',
  })
}

import { decodeUtf8 } from '../charsets/utf8'
import type { Codec, Context } from '../codec'
import { applyRepair, noteFinalLineBreak, REPAIRS } from '../repair/repairs'
import { quoteInput, refuseAt, type Place } from '../result'
import { hexOf } from '../stream/ascii'
import { rewriting, type Replacer } from '../stream/rewrite'

const WRITTEN_SHORT: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const NEEDS_ESCAPE = /[^ -[\]-~]/gu

function escape(character: string, { options: { style, letterCase } }: Context): string {
  const point = character.codePointAt(0)!
  if (style === 'braces') return `\\u{${hexOf(point, 1, letterCase)}}`
  if (style === 'long' && point > 0xffff) return `\\U${hexOf(point, 8, letterCase)}`
  return character.replace(/[^]/g, (unit) => `\\u${hexOf(unit.charCodeAt(0), 4, letterCase)}`)
}

const READ_SHORT: Record<string, string> = {
  ...{ '\\': '\\', '/': '/', '"': '"', "'": "'" },
  ...{ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
}

const HEX = '[\\da-fA-F]'
const LEAD_BYTE = `\\\\(?:x[c-fC-F]${HEX}|3[0-7]{2})`
const NEXT_BYTE = `\\\\(?:x[89abAB]${HEX}|2[0-7]{2})`
const ESCAPE = new RegExp(
  [
    `\\\\u(?<high>[dD][89abAB]${HEX}{2})\\\\u(?<low>[dD][c-fC-F]${HEX}{2})`,
    `(?<bytes>${LEAD_BYTE}(?:${NEXT_BYTE}){1,3})`,
    `\\\\(?<hex>u${HEX}{4}|u\\{${HEX}{1,8}\\}|U${HEX}{8}|x${HEX}{2}|x\\{${HEX}{1,8}\\})`,
    '\\\\(?<octal>[0-3][0-7]{0,2}|[4-7][0-7]?)',
    `\\\\(?<broken>[uUx]\\{?${HEX}{0,8})`,
    '\\\\(?<letter>[ -~]?)',
    '(?<final>\\r?\\n$)',
  ].join('|'),
  'g',
)

function characterOf(point: number, escape: string, place: () => Place): string {
  if (point > 0x10ffff) refuseAt(place(), quoteInput(escape), 'Unicode ends at U+10FFFF')
  if (point >= 0xd800 && point <= 0xdfff) {
    refuseAt(place(), quoteInput(escape), 'it is half of a surrogate pair, so the text may be truncated')
  }
  return String.fromCodePoint(point)
}

/** Git, C and Python's bytes escape each byte of UTF-8; bytes that are not UTF-8 are code points. */
function readBytes(escapes: string, context: Context, place: () => Place): string {
  const bytes = escapes
    .split('\\')
    .slice(1)
    .map((digits) => (digits.startsWith('x') ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)))
  const text = decodeUtf8(Uint8Array.from(bytes))
  if (text !== undefined) applyRepair(context, REPAIRS.escapedUtf8, place)
  return text ?? String.fromCharCode(...bytes)
}

const unescape =
  (context: Context): Replacer =>
  (match, place) => {
    const { high, low, bytes, hex, octal, broken, letter, final } = match.groups!
    if (high && low) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16))
    if (bytes) return readBytes(bytes, context, place)
    if (hex) return characterOf(parseInt(hex.slice(1).replace('{', ''), 16), match[0], place)
    if (octal) return String.fromCharCode(parseInt(octal, 8))
    if (broken) refuseAt(place(), quoteInput(match[0]), 'the escape lacks hex digits, so it may be truncated')
    if (final) {
      noteFinalLineBreak(context)
      return ''
    }
    const short = READ_SHORT[letter ?? '']
    if (!short) applyRepair(context, REPAIRS.loneBackslash, place)
    return short ?? match[0]
  }

export const unicodeEscape: Codec = {
  encoder: (context) =>
    rewriting(context, NEEDS_ESCAPE, ([character]) => WRITTEN_SHORT[character] ?? escape(character, context)),
  decoder: (context) => rewriting(context, ESCAPE, unescape(context)),
}

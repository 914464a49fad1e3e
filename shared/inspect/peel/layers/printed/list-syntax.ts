import { endOfMatch } from '../../../../base/end-of-match'
import { ByteBuffer } from '../../../../codecs/stream/byte-buffer'
import { matchFrom } from '../../../find/finders'
import type { Span } from '../../../model/place'

/** Numbers that may be bytes, in brackets or without. */
export interface List {
  bytes: Uint8Array
  /** Of the items that have no prefix. */
  radix: number
  /** The first items, which show how it is written. */
  items: Span[]
  lastEnd: number
  /** Past its closing bracket. */
  end: number
  /** Its items say that they are bytes: casts, suffixes, or Node's own hex. */
  isTyped: boolean
  isHex: boolean
  isSigned: boolean
  isCut: boolean
}

const ITEMS_KEPT = 256
const CLOSERS: Record<string, string> = { '[': ']', '{': '}', '(': ')', '<<': '>>', '<Buffer': '>', '<': '>' }

const GAP = String.raw`\s{0,400}(?:(?:/\*[^*\n]{0,200}\*/|(?://|# )[^\n]{0,200}\n)\s{0,400}){0,8}`
const CAST = String.raw`\((?:s?byte|char|u?int8_t)\)\s?`
const NUMBER = String.raw`-?(?:0[xX][\da-fA-F]{1,2}|(?:0b)?[01]{8}|\d{1,3})|'0x[\da-f]{1,2}'`
const SUFFIX = String.raw`_?[ui]8|\.toByte\(\)|u`
/** JSON.stringify writes a Uint8Array as an object of its indexes. */
const ITEM = new RegExp(String.raw`(?:"(\d{1,9})": ?)?(${CAST})?(${NUMBER})(${SUFFIX})?(?![\w.:-])`, 'y')
const HEX_ITEM = /()()([\da-f]{2})(?!\w)/y
const SPACING = new RegExp(GAP, 'y')
const SEPARATOR = new RegExp(`${GAP}(,?)${GAP}`, 'y')
const MORE = /(?:\.{3}|…)(?: \d{1,12} more (?:item|byte)s?)?\s{0,200}/y
/** What a browser's console adds after the items. */
const PROPERTIES = /buffer: ArrayBuffer\(\d{1,12}\)[^\]\n]{0,200}/y

/** An opening bracket before three numbers, or the start of a Buffer as Node prints it. */
export const LIST_START = new RegExp(
  String.raw`(?:[[{(]|<<)(?=${GAP}(?:(?:"\d": ?)?(?:${CAST})?(?:${NUMBER})(?:${SUFFIX})?(?:,|(?=\s))${GAP}){2}[\d("'-])|<Buffer(?= )|<(?<=\[Uint8Contents\]: <)`,
  'g',
)

const BYTE = String.raw`(?:(?:unsigned |signed |u_?)?char|s?byte|BYTE|g?u?int8(?:_t)?|U?Int8|[ui]8)`
const COUNT = String.raw`\[\w{0,40}\]`
const DECLARATIONS = [
  String.raw`${BYTE}(?: const)? \w{1,80} ?${COUNT}(?: \w{1,20})? ?= ?(?:new ${BYTE} ?${COUNT} ?)?`,
  String.raw`${BYTE} ?\[\] \w{1,80} ?= ?`,
  String.raw`(?:new )?${BYTE} ?${COUNT} ?`,
  String.raw`\[[\d.]{0,9}\]${BYTE} ?`,
  String.raw`(?:&?\[${BYTE}(?:; ?\w{1,40})?\]|Vec<${BYTE}>) ?= ?(?:&|vec!)?`,
  String.raw`(?:std::)?(?:vector|array)<${BYTE}(?:, ?\d{1,9})?>(?: \w{1,80})? ?=? ?`,
  String.raw`(?:bytes|bytearray|Buffer\.from|(?:new )?(?:Uint8|Int8)Array(?:\.from)?)\(`,
  String.raw`(?:Uint8|Int8|Uint8Clamped)Array(?:\(\d{1,9}\))? |Buffer\(\d{1,9}\) \[Uint8Array\] |u?byteArrayOf`,
  String.raw`\{\s{0,40}["']?type["']?: ?["']Buffer["'],\s{1,40}["']?data["']?: ?|\{"type":"Buffer","data":`,
]
const DECLARATION = new RegExp(String.raw`(?<!\w)(?:${DECLARATIONS.join('|')})\s{0,40}$`)
export const LONGEST_DECLARATION = 200

/** Where the words start that say that the list at `bracket` holds bytes. */
export function declarationBefore(text: string, bracket: number): number | undefined {
  const from = Math.max(0, bracket - LONGEST_DECLARATION)
  const before = text.slice(from, bracket)
  const index = /byte|char|8|Buffer/i.test(before) ? before.replaceAll('\u00a0', ' ').search(DECLARATION) : -1
  return index < 0 ? undefined : from + index
}

/** NaN where the digits are not written as a byte of this radix is. */
function valueOf(digits: string, radix: number): number {
  if (digits.startsWith('-')) return -valueOf(digits.slice(1), radix)
  if (radix !== 10) return parseInt(digits, radix)
  // In C a leading zero means octal, and in a table it is padding.
  return /^0\d/.test(digits) ? NaN : Number(digits.replaceAll("'", ''))
}

/** Undefined unless all from `from` to the closing bracket, or to the end of the text, are bytes. */
export function listAt(text: string, from: number, opener = '', radix = 10): List | undefined {
  const isNodeHex = opener === '<Buffer' || opener === '<'
  const item = isNodeHex ? HEX_ITEM : ITEM
  const output = new ByteBuffer()
  const items: Span[] = []
  let [isTyped, isHex, isSigned, isHigh] = [isNodeHex, isNodeHex, false, false]
  let [at, lastEnd] = [endOfMatch(SPACING, text, from), from]
  let [comma, firstComma] = ['', '']
  for (let match; (match = matchFrom(item, text, at)); at = SEPARATOR.lastIndex) {
    const [, index, cast, digits = '', suffix] = match
    const value = valueOf(digits, isNodeHex ? 16 : radix)
    if (output.length === 1) firstComma = comma
    // Line numbers among the items have no commas.
    if (!(value >= -128 && value <= 255) || comma !== firstComma) return undefined
    if (index && Number(index) !== output.length) return undefined
    isTyped ||= Boolean(cast) || (suffix !== undefined && suffix !== 'u')
    isHex ||= /[xb]/i.test(digits)
    isSigned ||= value < 0
    isHigh ||= value > 127 && !cast && !suffix
    lastEnd = item.lastIndex
    if (items.length < ITEMS_KEPT) items.push({ start: at, end: lastEnd })
    output.push(value)
    comma = matchFrom(SEPARATOR, text, lastEnd)![1]!
  }
  at = endOfMatch(PROPERTIES, text, at)
  const afterMore = endOfMatch(MORE, text, at)
  const closer = CLOSERS[opener] ?? ''
  const isClosed = closer !== '' && text.startsWith(closer, afterMore)
  if (output.length === 0 || (isSigned && isHigh) || (!isClosed && afterMore < text.length)) return undefined
  const isCut = afterMore > at || (closer !== '' && !isClosed)
  const end = afterMore + (isClosed ? closer.length : 0)
  return { bytes: output.view(), radix, items, lastEnd, end, isTyped, isHex, isSigned, isCut }
}

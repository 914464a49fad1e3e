import { latin1toString } from '@exodus/bytes/single-byte.js'
import { utf8TextOf } from '../../model/content'
import { isoTimeOf } from '../moments'
import { exactEndBits, integerBits, textSavings } from './evidence'
import { rootOf, type Field } from './field'
import { OID_NAMES } from './oids'
import { isLimit, Scan } from './scan'

// ASN.1 as DER and BER write it: X.690.

export interface Element extends Field {
  /** Its first byte: the class, whether it holds others, and the tag's number if that is below 31. */
  tag: number
  /** What follows its tag and its length. */
  content: Uint8Array
  children?: Element[]
  /** It stands for so many elements at the end of a long list. */
  skipped?: number
}

export const TAG = {
  boolean: 1,
  integer: 2,
  bits: 3,
  octets: 4,
  null: 5,
  oid: 6,
  enumerated: 10,
  utcTime: 23,
  generalizedTime: 24,
  sequence: 0x30,
  set: 0x31,
  /** `[0]` around other elements. Add the number. */
  explicit: 0xa0,
  /** `[0]` on a plain value. */
  implicit: 0x80,
}
const CONSTRUCTED = 0x20
const LONG_TAG = 31
const INDEFINITE = 0x80
const CLASSES = ['UNIVERSAL ', 'APPLICATION ', '', 'PRIVATE ']
// prettier-ignore
const TYPES: Record<number, string | undefined> = {
  1: 'BOOLEAN', 2: 'INTEGER', 3: 'BIT STRING', 4: 'OCTET STRING', 5: 'NULL', 6: 'OBJECT IDENTIFIER', 9: 'REAL',
  10: 'ENUMERATED', 12: 'UTF8String', 16: 'SEQUENCE', 17: 'SET', 18: 'NumericString', 19: 'PrintableString',
  20: 'TeletexString', 22: 'IA5String', 23: 'UTCTime', 24: 'GeneralizedTime', 26: 'VisibleString',
  27: 'GeneralString', 28: 'UniversalString', 30: 'BMPString',
}
/** Bytes a character, for the strings that are not read as UTF-8. */
const WIDE_STRINGS: Record<number, number | undefined> = { 28: 4, 30: 2 }
const TAG_BITS = { sequence: 2, universal: 4.5, context: 6, other: 13 }
const KNOWN_OID_BITS = 8
/** 64 bits and a sign. Longer integers are keys, signatures and serial numbers, which people read in hex. */
const LONGEST_DECIMAL = 9
const LONGEST_OID = 128
/** Of one list. */
const MOST_ELEMENTS = 5000
const HELD_BITS = 8
const TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(\.\d{1,9})?(Z|[+-]\d{4})$/

function oidOf(content: Uint8Array): string | undefined {
  if (content.length === 0 || content.length > LONGEST_OID || content.at(-1)! >= 0x80) return undefined
  const arcs: bigint[] = []
  let arc = 0n
  for (const byte of content) {
    arc = (arc << 7n) | BigInt(byte & 0x7f)
    if (byte >= 0x80) continue
    // The first two share a number.
    if (arcs.length === 0) arcs.push(arc < 80n ? arc / 40n : 2n, arc < 80n ? arc % 40n : arc - 80n)
    else arcs.push(arc)
    arc = 0n
  }
  return arcs.join('.')
}

/** Milliseconds since 1970. NaN for what is no time, or a local one. */
export function momentOf(element: Element | undefined): number {
  if (element?.tag !== TAG.utcTime && element?.tag !== TAG.generalizedTime) return NaN
  const text = latin1toString(element.content.subarray(0, 40))
  const century = element.tag === TAG.utcTime ? (text < '50' ? '20' : '19') : ''
  const [, year, month, day, hour, minute, second = '00', fraction = '', zone] = TIME.exec(century + text) ?? []
  const offset = zone?.replace(/(\d\d)(\d\d)/, '$1:$2')
  return year ? Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}${offset}`) : NaN
}

function stringOf(tag: number, content: Uint8Array): string | undefined {
  const width = WIDE_STRINGS[tag]
  if (!width) return utf8TextOf(content) ?? (TYPES[tag] === 'TeletexString' ? latin1toString(content) : undefined)
  let text = ''
  for (const scan = new Scan(content); scan.left >= width;) {
    const point = scan.number(width)
    if (point > 0x10ffff) return undefined
    text += String.fromCodePoint(point)
  }
  return content.length % width ? undefined : text
}

function readValue(element: Element, scan: Scan): Partial<Field> {
  const { tag, content, type } = element
  const { length } = content
  if (tag === TAG.null && length === 0) return { value: null }
  if (tag === TAG.boolean && length === 1) return { value: content[0] !== 0 }
  if ((tag === TAG.integer || tag === TAG.enumerated) && length > 0 && length <= LONGEST_DECIMAL) {
    const value = BigInt.asIntN(8 * length, new Scan(content).integer(length))
    scan.framingBits += 8 * length - 1 - integerBits(Math.abs(Number(value)))
    return { value }
  }
  if (tag === TAG.bits && length > 0)
    return { value: content.subarray(1), meaning: content[0] ? `${8 * (length - 1) - content[0]} bits` : undefined }
  const oid = tag === TAG.oid ? oidOf(content) : undefined
  if (oid) {
    if (OID_NAMES[oid]) scan.framingBits += 8 * length - KNOWN_OID_BITS
    return { value: oid, meaning: OID_NAMES[oid], isSpelledOut: true }
  }
  const time = isoTimeOf(momentOf(element))
  if (time) {
    scan.framingBits += 4 * length
    return { value: time, isSpelledOut: true }
  }
  const text = /String|Time/.test(type) ? stringOf(tag, content) : undefined
  if (text !== undefined) scan.textBits += textSavings(text, length)
  return { value: text ?? content }
}

function readType(scan: Scan, tag: number): string | undefined {
  let number = tag & LONG_TAG
  if (number === LONG_TAG) {
    number = 0
    for (let byte = 0x80; byte >= 0x80; number = number * 128 + (byte & 0x7f)) {
      if (number > 2 ** 21) return scan.halt('invalid')
      if (!scan.has(1)) return undefined
      byte = scan.byte()
    }
  }
  const isUniversal = tag >> 6 === 0
  if (isUniversal && (number === 0 || ((number === 16 || number === 17) && !(tag & CONSTRUCTED))))
    return scan.halt('invalid', scan.at - 1)
  const known = isUniversal ? TYPES[number] : undefined
  const isUsualContext = tag >> 6 === 2 && number < 8
  const price = tag === TAG.sequence ? 'sequence' : known ? 'universal' : isUsualContext ? 'context' : 'other'
  scan.framingBits += 8 - TAG_BITS[price]
  return known ?? `[${CLASSES[tag >> 6]}${number}]`
}

/** Infinity if two zeros end the content instead. */
function readLength(scan: Scan, tag: number): number | undefined {
  if (!scan.has(1)) return undefined
  const first = scan.byte()
  if (first === INDEFINITE) return tag & CONSTRUCTED ? Infinity : scan.halt('invalid', scan.at - 1)
  const size = Math.max(0, first - INDEFINITE)
  if (size > 8) return scan.halt('invalid', scan.at - 1)
  if (!scan.has(size)) return undefined
  const length = size ? scan.number(size) : first
  scan.framingBits += 8 * (1 + size) - integerBits(length)
  return length
}

/** Passes over the rest of a long list, such as a CRL's entries, so that what follows it is within the limits. */
function skipElements(scan: Scan): Element {
  const start = scan.at
  let skipped = 0
  for (; scan.goesOn; skipped++) {
    const tag = scan.byte()
    const length = readType(scan, tag) === undefined ? undefined : readLength(scan, tag)
    if (length === Infinity) scan.halt('too many')
    else if (length !== undefined && scan.has(length)) scan.at += length
  }
  scan.skip(skipped)
  const [value, content] = [`${skipped.toLocaleString('en-US')} more`, scan.bytes.subarray(start, scan.at)]
  return { name: '…', type: 'not shown', tag: 0, start, end: scan.at, content, value, skipped, isSpelledOut: true }
}

function readElements(scan: Scan, depth: number, endsInZeros = false): Element[] {
  const elements: Element[] = []
  const size = scan.left
  while (scan.goesOn && scan.allowsField(depth)) {
    if (endsInZeros && scan.bytes[scan.at] === 0) {
      if (scan.has(2) && scan.number(2) !== 0) scan.halt('invalid', scan.at - 2)
      scan.framingBits += 16
      return elements
    }
    const isPastLimit = elements.length === MOST_ELEMENTS && !endsInZeros && depth > 0
    const element = isPastLimit ? skipElements(scan) : readElement(scan, depth, String(elements.length))
    if (element) elements.push(element)
  }
  if (endsInZeros) scan.halt('cut')
  if (!scan.stop && size > 0) scan.framingBits += exactEndBits(size)
  return elements
}

/** Extensions, keys and signatures are ASN.1 again, inside a string of bytes or bits. */
function readHeld(scan: Scan, { tag, content, end }: Element, depth: number): Element[] | undefined {
  const skipped = Number(tag === TAG.bits)
  if ((tag !== TAG.octets && tag !== TAG.bits) || (skipped && content[0] !== 0)) return undefined
  if (!TYPES[content[skipped]! & ~CONSTRUCTED]) return undefined
  const inner = scan.between(end - content.length + skipped, end)
  const held = readElements(inner, depth + 1)
  if (!isLimit(inner.stop) && (inner.stop || held.length !== 1 || inner.evidence < HELD_BITS)) return undefined
  scan.adopt(inner)
  return held
}

function readElement(scan: Scan, depth: number, name: string): Element | undefined {
  const start = scan.at
  const tag = scan.byte()
  const type = readType(scan, tag)
  const length = type === undefined ? undefined : readLength(scan, tag)
  if (type === undefined || length === undefined) return undefined
  const from = scan.at
  let children: Element[] | undefined
  if (length === Infinity) children = readElements(scan, depth + 1, true)
  else {
    const isCut = length > scan.left
    if (tag & CONSTRUCTED) {
      const inner = scan.inside(length)
      children = readElements(inner, depth + 1)
      scan.adopt(inner)
      // What overruns an element that is all there is damage, and no cut.
      if (inner.stop && !(isCut && inner.stop.reason === 'cut')) scan.halt('invalid', inner.stop.at)
    }
    if (isCut) scan.halt('cut')
    if (isCut && !children) return undefined
    scan.at = Math.min(scan.end, from + length)
  }
  const content = scan.bytes.subarray(from, scan.at)
  const element: Element = { name, type, tag, content, start, end: scan.at, isTagged: true, layout: 'list' }
  children ??= readHeld(scan, element, depth)
  return Object.assign(element, children ? { children } : readValue(element, scan))
}

/** One element, or several sequences in a row, as in a file of certificates. */
export function readDer(scan: Scan): Field {
  const elements = readElements(scan, 0)
  const stray = elements.find(({ tag }, index) => index > 0 && tag !== TAG.sequence)
  if (stray) scan.stop = { reason: 'invalid', at: stray.start }
  return rootOf(elements, scan.end)
}

export const isElement = (field: Field): field is Element => 'tag' in field

/** A length of two bytes that comes out right is no accident, which spares the search reading every certificate. */
export const isLongSequence = (bytes: Uint8Array): boolean =>
  bytes[0] === TAG.sequence && bytes[1] === 0x82 && 4 + 256 * bytes[2]! + bytes[3]! === bytes.length

import { hex } from '@scure/base'
import { concatenated } from '../../../base/concatenated'
import { isoTimeOf } from '../moments'
import { integerBits } from './evidence'
import { bytesIn, type Field } from './field'
import { readArray, readBytes, readField, readFloat, readMap, readString, type Item } from './items'
import type { Scan } from './scan'

// RFC 8949.

const MAJOR = { unsigned: 0, negative: 1, bytes: 2, string: 3, array: 4, map: 5, tag: 6, simple: 7 }
const INDEFINITE = 31
const BREAK = 0xff
const INDEFINITE_BITS = 4
const NEGATIVE_BITS = 2
/** Writing a longer number in decimal takes more than linear time. */
const LONGEST_BIGNUM = 1024
const KNOWN_TAG_BITS = 5
const UNKNOWN_TAG_BITS = 5

const TAGS: Record<string, string | undefined> = {
  0: 'date and time',
  1: 'Unix time',
  2: 'big integer',
  3: 'negative big integer',
  4: 'decimal fraction',
  5: 'binary fraction',
  16: 'COSE_Encrypt0',
  17: 'COSE_Mac0',
  18: 'COSE_Sign1',
  24: 'embedded CBOR',
  30: 'rational number',
  32: 'URI',
  37: 'UUID',
  42: 'IPLD content identifier',
  61: 'CBOR Web Token',
  96: 'COSE_Encrypt',
  97: 'COSE_Mac',
  98: 'COSE_Sign',
  258: 'set',
  1004: 'date',
  55799: 'self-described CBOR',
}

const SIMPLE: Record<number, Item | undefined> = {
  20: { type: 'boolean', value: false },
  21: { type: 'boolean', value: true },
  22: { type: 'null', value: null },
  23: { type: 'undefined', value: null },
}

function readSimple(scan: Scan, info: number): Item | undefined {
  if (info >= 25 && info <= 27) return readFloat(scan, 2 ** (info - 24))
  if (info > 27) return scan.halt('invalid', scan.at - 1)
  if (SIMPLE[info]) {
    scan.framingBits += 7
    return SIMPLE[info]
  }
  if (info === 24 && !scan.has(1)) return undefined
  // No standard gives the others a meaning, so they are no better than noise.
  return { type: 'simple', value: BigInt(info === 24 ? scan.byte() : info), isTagged: true }
}

function readTagged(scan: Scan, tag: bigint, depth: number): Item | undefined {
  const inner = readField(scan, depth + 1, readItem)
  if (!inner) return undefined
  const digits = bytesIn(inner)
  if ((tag === 2n || tag === 3n) && digits && digits.length <= LONGEST_BIGNUM) {
    const size = BigInt(`0x0${hex.encode(digits)}`)
    return { type: 'integer', value: tag === 2n ? size : -1n - size }
  }
  const { value, children, layout } = inner
  const isTime = tag === 1n && (typeof value === 'bigint' || typeof value === 'number')
  const meaning = (isTime ? isoTimeOf(Number(value) * 1000) : undefined) ?? TAGS[String(tag)]
  const held = inner.isTagged ? { children: [{ ...inner, name: 'value' }] } : { value, children, layout }
  return { type: `tag ${tag}`, isTagged: true, meaning, ...held }
}

function readIndefinite(scan: Scan, major: number, depth: number): Item | undefined {
  if (major < MAJOR.bytes || major > MAJOR.map) return scan.halt('invalid', scan.at - 1)
  scan.framingBits += 8 - INDEFINITE_BITS
  const isOver = (): boolean => {
    if (scan.left === 0 || scan.bytes[scan.at] !== BREAK) return false
    scan.at++
    scan.framingBits += 8 - INDEFINITE_BITS
    return true
  }
  if (major === MAJOR.map) return readMap(scan, depth, readItem, isOver)
  const list = readArray(scan, depth, readItem, isOver)
  if (major === MAJOR.array) return list
  const type = major === MAJOR.string ? 'string' : 'bytes'
  const stray = list.children!.find((piece) => piece.type !== type)
  if (stray) return scan.halt('invalid', stray.start)
  const pieces = list.children!.map(({ value }) => value)
  return { type, value: type === 'string' ? (pieces as string[]).join('') : concatenated(pieces as Uint8Array[]) }
}

export function readItem(scan: Scan, depth: number): Item | undefined {
  const start = scan.at
  const head = scan.byte()
  const [major, info] = [head >> 5, head & 31]
  if (major === MAJOR.simple) return readSimple(scan, info)
  if (info === INDEFINITE) return readIndefinite(scan, major, depth)
  if (info > 27) return scan.halt('invalid', start)
  const size = info < 24 ? 0 : 2 ** (info - 24)
  if (!scan.has(size)) return undefined
  const argument = size ? scan.integer(size) : BigInt(info)
  const count = Number(argument)
  const isKnownTag = major === MAJOR.tag && TAGS[count] !== undefined
  scan.framingBits += 8 * (1 + size) - (isKnownTag ? KNOWN_TAG_BITS : integerBits(count))
  switch (major) {
    case MAJOR.unsigned:
      return { type: 'integer', value: argument }
    case MAJOR.negative:
      scan.framingBits -= NEGATIVE_BITS
      return { type: 'integer', value: -1n - argument }
    case MAJOR.bytes:
      return readBytes(scan, count)
    case MAJOR.string:
      return readString(scan, count) ?? scan.halt('invalid', start)
    case MAJOR.array:
      return readArray(scan, depth, readItem, (read) => read === count)
    case MAJOR.map:
      return readMap(scan, depth, readItem, (read) => read === count)
    default:
      scan.framingBits -= isKnownTag ? 0 : UNKNOWN_TAG_BITS
      return readTagged(scan, argument, depth)
  }
}

/** One item, for a format that holds CBOR. */
export const readCbor = (scan: Scan, name = ''): Field | undefined => readField(scan, 1, readItem, name)

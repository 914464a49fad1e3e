import { hex } from '@scure/base'
import { note } from '../../model/notes'
import { cleanTextOf, exactEndBits, floatSavings, integerBits, isUsualFloat, textSavings } from './evidence'
import type { Field } from './field'
import { floatOf, shortestSingle } from './floats'
import { interpretStatus } from './grpc-status'
import type { StructureKind } from './kind'
import { isLimit, Scan } from './scan'

const WIRE = { varint: 0, fixed64: 1, delimited: 2, group: 3, groupEnd: 4, fixed32: 5 }
/** By wire type. */
const WIRE_BITS = [1.4, 4, 1.1, 10, 0, 4]
const LAST_FIELD_NUMBER = 2 ** 29 - 1
const LONGEST_VARINT = 10
/** Writers go by number, so a field is mostly the next one, or the same again. */
const ORDER_BITS = { next: 1, same: 2.5, later: 1, earlier: 9 }
/** What length-delimited bytes hold. */
const CONTENT_BITS = { text: 1, message: 1.5, bytes: 3.5, packed: 5 }
const NEGATIVE_BITS = 5
/** Beyond this, bytes are not spelled out as packed numbers. */
const LONGEST_PACKED = 256

export const NAMES_UNKNOWN = note(
  'remark',
  'Protobuf holds no field names or exact types. Without its schema, the names are unknown and each type is the likeliest one.',
)

function readVarint(scan: Scan): bigint | undefined {
  let value = 0n
  for (let i = 0; scan.has(1); i++) {
    const byte = scan.byte()
    if (i === LONGEST_VARINT - 1 && byte > 1) return scan.halt('invalid')
    value |= BigInt(byte & 0x7f) << BigInt(7 * i)
    if (byte < 0x80) return value
  }
  return undefined
}

/** A tag or a length, for which a BigInt would be most of the cost. */
function readSmallVarint(scan: Scan): number | undefined {
  for (let value = 0, scale = 1; scan.has(1); scale *= 128) {
    if (scale > 2 ** 32) return scan.halt('invalid')
    const byte = scan.byte()
    value += (byte & 0x7f) * scale
    if (byte < 0x80) return value
  }
  return undefined
}

/** What the varint just read would cost as noise. Zeros that pad one are no sign of protobuf. */
const bitsOfVarint = ({ bytes, at }: Scan, start: number): number =>
  at > start + 1 && bytes[at - 1] === 0 ? 0 : 8 * (at - start)

function valueBits(value: bigint, size = 64): number {
  const signed = BigInt.asIntN(size, value)
  return signed < 0n ? NEGATIVE_BITS + integerBits(-Number(signed)) : integerBits(Number(value))
}

const readings = (values: Record<string, string | number | bigint | undefined>): { name: string; value: string }[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value: String(value) }]))

type Body = Omit<Field, 'name' | 'start' | 'end'>

function readNumber(scan: Scan): Body | undefined {
  const start = scan.at
  const value = readVarint(scan)
  if (value === undefined) return undefined
  scan.framingBits += bitsOfVarint(scan, start) - valueBits(value)
  const signed = BigInt.asIntN(64, value)
  return {
    type: 'varint',
    value,
    meaning: signed < 0n ? `signed ${signed}` : undefined,
    otherReadings: () => readings({ signed, zigzag: (value >> 1n) ^ -(value & 1n) }),
  }
}

function floatIn(bytes: Uint8Array): number {
  const float = floatOf(bytes, true)
  return bytes.length === 4 ? shortestSingle(float) : float
}

function readFixed(scan: Scan, size: 4 | 8): Body | undefined {
  if (!scan.has(size)) return undefined
  const bytes = scan.take(size)
  const value = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n)
  const float = floatOf(bytes, true)
  scan.framingBits += Math.max(floatSavings(float, size), 8 * size - valueBits(value, 8 * size), 0) - 1
  const name = size === 4 ? 'float' : 'double'
  return {
    type: `fixed${8 * size}`,
    value,
    meaning: isUsualFloat(float) ? `${name} ${floatIn(bytes)}` : undefined,
    otherReadings: () => readings({ signed: BigInt.asIntN(8 * size, value), [name]: floatIn(bytes) }),
  }
}

function packedVarints(bytes: Uint8Array): bigint[] | undefined {
  if (bytes.length === 0 || bytes.length > LONGEST_PACKED || bytes.at(-1)! >= 0x80) return undefined
  const scan = new Scan(bytes)
  const values: bigint[] = []
  while (scan.goesOn) values.push(readVarint(scan) ?? 0n)
  return scan.stop ? undefined : values
}

function packedFloats(bytes: Uint8Array, size: number): string | undefined {
  if (bytes.length === 0 || bytes.length > LONGEST_PACKED || bytes.length % size) return undefined
  const floats = Array.from({ length: bytes.length / size }, (_, i) =>
    floatIn(bytes.subarray(i * size, (i + 1) * size)),
  )
  return floats.every((float) => float === 0 || isUsualFloat(float)) ? floats.join(', ') : undefined
}

const readingsOfBytes = (bytes: Uint8Array, type: string): ReturnType<typeof readings> =>
  readings({
    string: type === 'message' && bytes.length <= LONGEST_PACKED ? cleanTextOf(bytes) : undefined,
    bytes: type !== 'bytes' && bytes.length > 0 && bytes.length <= LONGEST_PACKED ? hex.encode(bytes) : undefined,
    'packed varints': type === 'string' ? undefined : packedVarints(bytes)?.join(', '),
    'packed floats': type === 'bytes' ? packedFloats(bytes, 4) : undefined,
    'packed doubles': type === 'bytes' ? packedFloats(bytes, 8) : undefined,
  })

function opaqueSavings(bytes: Uint8Array): number {
  const packedBits = packedVarints(bytes)?.reduce((sum, value) => sum + valueBits(value), CONTENT_BITS.packed)
  return Math.max(-CONTENT_BITS.bytes, 8 * bytes.length - (packedBits ?? Infinity))
}

/** The next bytes as a message, a string or mere bytes, whichever explains them best. */
export function readDelimited(scan: Scan, length: number, depth: number): Body | undefined {
  const inner = scan.inside(length)
  const children = readMessage(inner, depth + 1)
  const message: Body = { type: 'message', children, layout: 'repeated' }
  if (length > scan.left) {
    const isBegun = inner.stop?.reason !== 'invalid' && inner.framingBits > 0
    if (isBegun) scan.adopt(inner)
    scan.halt('cut')
    return isBegun ? message : undefined
  }
  const bytes = scan.take(length)
  const isMessage = length > 0 && (!inner.stop || isLimit(inner.stop))
  // Looking for text at every level of a long message would take time by its depth.
  const text = isMessage && length > LONGEST_PACKED && inner.framingBits > 8 ? undefined : cleanTextOf(bytes)
  // A tab or a line end in second place is likelier the length of a field, if that comes out right.
  const isText = text !== undefined && !(isMessage && /^.[\t\n\r]/.test(text))
  const asText = !isText ? -Infinity : textSavings(text, length) - CONTENT_BITS.text
  const asMessage = isMessage ? inner.evidence - CONTENT_BITS.message : -Infinity
  // Small numbers make cheap packed bytes, and a message of them is still the likelier.
  if (isLimit(inner.stop) || asMessage > Math.max(asText, -CONTENT_BITS.bytes)) {
    scan.adopt(inner)
    scan.framingBits -= CONTENT_BITS.message
    return { ...message, otherReadings: () => readingsOfBytes(bytes, 'message') }
  }
  if (text === undefined) scan.framingBits += opaqueSavings(bytes)
  else scan.textBits += Math.max(asText, -CONTENT_BITS.text)
  const type = text === undefined ? 'bytes' : 'string'
  return { type, value: text ?? bytes, otherReadings: () => readingsOfBytes(bytes, type) }
}

function readBody(scan: Scan, number: number, wire: number, depth: number): Body | undefined {
  if (wire === WIRE.varint) return readNumber(scan)
  if (wire === WIRE.fixed64 || wire === WIRE.fixed32) return readFixed(scan, wire === WIRE.fixed64 ? 8 : 4)
  if (wire === WIRE.group) return { type: 'group', children: readMessage(scan, depth + 1, number), layout: 'repeated' }
  const start = scan.at
  const length = readSmallVarint(scan)
  if (length === undefined) return undefined
  if (length <= scan.left) scan.framingBits += bitsOfVarint(scan, start) - integerBits(length)
  return readDelimited(scan, length, depth)
}

function tagBits(number: number, wire: number, last: { number: number; wire: number }): number {
  if (number === last.number && wire === last.wire) return ORDER_BITS.same
  if (number === last.number + 1) return ORDER_BITS.next + WIRE_BITS[wire]!
  const order =
    number > last.number
      ? ORDER_BITS.later + integerBits(number - last.number - 2)
      : ORDER_BITS.earlier + integerBits(number)
  return order + WIRE_BITS[wire]!
}

/** Fields up to the scan's end, or up to the end tag of a `group`. */
function readMessage(scan: Scan, depth: number, group?: number): Field[] {
  const fields: Field[] = []
  const size = scan.left
  let last = { number: 0, wire: 0 }
  while (scan.goesOn && scan.allowsField(depth)) {
    const start = scan.at
    const tag = readSmallVarint(scan) ?? 0
    const [number, wire] = [Math.floor(tag / 8), tag % 8]
    if (wire === WIRE.groupEnd && number === group) {
      scan.framingBits += 8 * (scan.at - start)
      return fields
    }
    if (number === 0 || number > LAST_FIELD_NUMBER || wire === WIRE.groupEnd || wire > WIRE.fixed32) {
      scan.halt('invalid', start)
      break
    }
    scan.framingBits += bitsOfVarint(scan, start) - tagBits(number, wire, last)
    last = { number, wire }
    const body = readBody(scan, number, wire, depth)
    if (body) fields.push({ name: String(number), start, end: scan.stop ? scan.end : scan.at, ...body })
  }
  if (group !== undefined) scan.halt('cut')
  if (!scan.stop) scan.framingBits += exactEndBits(size)
  return fields
}

export const protobuf: StructureKind = {
  step: 'protobuf',
  title: 'Protobuf message',
  mime: 'application/x-protobuf',
  extension: 'binpb',
  mayStart: (bytes) => bytes[0]! >= 8 && (bytes[0]! & 7) <= WIRE.fixed32 && (bytes[0]! & 7) !== WIRE.groupEnd,
  read: (scan) => ({
    name: '',
    type: 'message',
    start: 0,
    end: scan.end,
    children: readMessage(scan, 0),
    layout: 'repeated',
  }),
  interpret: (root, { label }) => interpretStatus(root, label) ?? { notes: [NAMES_UNKNOWN] },
}

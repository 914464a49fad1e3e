import { isoTimeOf } from '../moments'
import { integerBits } from './evidence'
import { readArray, readBytes, readFloat, readItems, readMap, readString, type Item } from './items'
import type { StructureKind } from './kind'
import { Scan } from './scan'

type Family = 'unsigned' | 'signed' | 'string' | 'bytes' | 'array' | 'map' | 'extension'

/** Heads whose number follows in bytes of its own: the first head of each family, and those sizes in order. */
const SIZED: [first: number, family: Family, sizes: number[]][] = [
  [0xc4, 'bytes', [1, 2, 4]],
  [0xc7, 'extension', [1, 2, 4]],
  [0xcc, 'unsigned', [1, 2, 4, 8]],
  [0xd0, 'signed', [1, 2, 4, 8]],
  [0xd9, 'string', [1, 2, 4]],
  [0xdc, 'array', [2, 4]],
  [0xde, 'map', [2, 4]],
]
const SIZED_HEADS = new Map(
  SIZED.flatMap(([first, family, sizes]) => sizes.map((size, index) => [first + index, { family, size }] as const)),
)
const CONSTANTS: Record<number, Item | undefined> = {
  0xc0: { type: 'null', value: null },
  0xc2: { type: 'boolean', value: false },
  0xc3: { type: 'boolean', value: true },
}
const TIMESTAMP = -1
const NEGATIVE_BITS = 3
/** Before 2013 the format had one type for strings and bytes, and few writers still do. */
const RAW_STRING_BITS = 8

function timestampOf(bytes: Uint8Array): string | undefined {
  if (![4, 8, 12].includes(bytes.length)) return undefined
  const all = new Scan(bytes).integer(bytes.length)
  const secondsBits = bytes.length === 12 ? 64 : 34
  const seconds = bytes.length === 12 ? BigInt.asIntN(64, all) : BigInt.asUintN(secondsBits, all)
  const nanoseconds = all >> BigInt(secondsBits)
  const fraction = nanoseconds ? `.${String(nanoseconds).padStart(9, '0')}` : ''
  return nanoseconds < 1e9 ? isoTimeOf(Number(seconds) * 1000)?.replace('Z', `${fraction}Z`) : undefined
}

function readExtension(scan: Scan, length: number): Item | undefined {
  if (!scan.has(1 + length)) return undefined
  const kind = (scan.byte() << 24) >> 24
  const value = scan.take(length)
  scan.framingBits += 8 - 1 - integerBits(Math.abs(kind))
  const time = kind === TIMESTAMP ? timestampOf(value) : undefined
  return time
    ? { type: 'timestamp', value: time, isSpelledOut: true }
    : { type: `extension ${kind}`, value, isTagged: true }
}

function readHead(scan: Scan, head: number): { family: Family; number: bigint } | undefined {
  if (head < 0x80) return { family: 'unsigned', number: BigInt(head) }
  if (head < 0xa0) return { family: head < 0x90 ? 'map' : 'array', number: BigInt(head & 15) }
  if (head < 0xc0) return { family: 'string', number: BigInt(head & 31) }
  if (head >= 0xe0) return { family: 'signed', number: BigInt(head - 256) }
  if (head >= 0xd4 && head <= 0xd8) return { family: 'extension', number: 1n << BigInt(head - 0xd4) }
  const sized = SIZED_HEADS.get(head)
  if (!sized) return scan.halt('invalid', scan.at - 1)
  if (!scan.has(sized.size)) return undefined
  const number = scan.integer(sized.size)
  return { family: sized.family, number: sized.family === 'signed' ? BigInt.asIntN(8 * sized.size, number) : number }
}

function readItem(scan: Scan, depth: number): Item | undefined {
  const start = scan.at
  const first = scan.byte()
  if (first === 0xca || first === 0xcb) return readFloat(scan, first === 0xca ? 4 : 8)
  if (CONSTANTS[first]) {
    scan.framingBits += 7
    return CONSTANTS[first]
  }
  const head = readHead(scan, first)
  if (!head) return undefined
  const count = Number(head.number)
  scan.framingBits += 8 * (scan.at - start) - integerBits(Math.abs(count)) - (count < 0 ? NEGATIVE_BITS : 0)
  switch (head.family) {
    case 'unsigned':
    case 'signed':
      return { type: 'integer', value: head.number }
    case 'string': {
      const text = readString(scan, count)
      if (!text) scan.framingBits -= RAW_STRING_BITS
      return text ?? readBytes(scan, count)
    }
    case 'bytes':
      return readBytes(scan, count)
    case 'array':
      return readArray(scan, depth, readItem, (read) => read === count)
    case 'map':
      return readMap(scan, depth, readItem, (read) => read === count)
    case 'extension':
      return readExtension(scan, count)
  }
}

export const msgpack: StructureKind = {
  step: 'msgpack',
  title: 'MessagePack',
  mime: 'application/vnd.msgpack',
  extension: 'msgpack',
  mayStart: (bytes) => (bytes[0]! > 0x80 && bytes[0]! < 0xa0) || bytes[0]! >> 2 === 0xdc >> 2,
  read: (scan) => readItems(scan, readItem),
}

import { KIB } from '../../base/limits'
import type { Context } from '../codec'
import type { ConversionOptions } from '../protocol'
import { digitPairs } from '../radix/digit-pairs'
import { asciiBytes, HEX_DIGITS } from '../stream/ascii'
import { ByteBuffer, viewOf } from '../stream/byte-buffer'
import { chain, type Transform } from '../stream/transform'
import { lineBreakOf, wrapLines } from '../stream/wrap'
import { HEX_SEPARATORS } from '../tables/formats'

const DIGITS = { lower: asciiBytes(HEX_DIGITS.lower), upper: asciiBytes(HEX_DIGITS.upper) }

/** Below this, making the table costs more than it saves. */
const SHORTEST_BULK = 64 * KIB

/** The four digits of every two bytes, both as little-endian numbers. */
const quadTables = new Map<Uint8Array, Int32Array>()
function quadsOf(digits: Uint8Array): Int32Array {
  let quads = quadTables.get(digits)
  if (!quads) {
    const pairs = digitPairs(digits)
    quadTables.set(digits, (quads = new Int32Array(0x10000)))
    for (let two = 0; two < quads.length; two++) quads[two] = pairs[two & 0xff]! | (pairs[two >> 8]! << 16)
  }
  return quads
}

/** Takes a multiple of 8 bytes. This is twice as fast as Buffer's hex, which goes through a string. */
function encodeWords(source: DataView, length: number, target: DataView, quads: Int32Array): void {
  for (let from = 0, to = 0; from < length; from += 8, to += 16) {
    const first = source.getInt32(from, true)
    const second = source.getInt32(from + 4, true)
    target.setInt32(to, quads[first & 0xffff]!, true)
    target.setInt32(to + 4, quads[first >>> 16]!, true)
    target.setInt32(to + 8, quads[second & 0xffff]!, true)
    target.setInt32(to + 12, quads[second >>> 16]!, true)
  }
}

/** How many separated bytes fit on a wrapped line. */
export function hexBytesPerLine({ wrap, separator = 'none' }: ConversionOptions): number {
  const { prefix, between } = HEX_SEPARATORS[separator]
  if (!wrap) return Infinity
  return Math.max(1, Math.floor((wrap + Math.min(between.length, 1)) / (prefix.length + 2 + between.length)))
}

export function hexEncoder({ options }: Context): Transform {
  const { letterCase = 'lower', separator = 'none' } = options
  const digits = DIGITS[letterCase]
  const { prefix, between } = HEX_SEPARATORS[separator]
  const isPlain = separator === 'none'
  const perLine = hexBytesPerLine(options)
  const withinLine = between + prefix
  const acrossLines = between.slice(0, -1) + lineBreakOf(options) + prefix
  const output = new ByteBuffer()
  let count = 0
  const encode: Transform = (chunk) => {
    const target = output.reserve(chunk.length * (isPlain ? 2 : 2 + acrossLines.length))
    const bulk = isPlain && chunk.length >= SHORTEST_BULK ? chunk.length - (chunk.length % 8) : 0
    if (bulk) encodeWords(viewOf(chunk), bulk, viewOf(target), quadsOf(digits))
    output.length = bulk * 2
    for (let index = bulk; index < chunk.length; index++) {
      if (!isPlain) {
        output.writeAscii(count === 0 ? prefix : count % perLine ? withinLine : acrossLines)
        count++
      }
      target[output.length++] = digits[chunk[index]! >> 4]!
      target[output.length++] = digits[chunk[index]! & 15]!
    }
    return output.take()
  }
  return isPlain ? chain(encode, wrapLines(options)) : encode
}

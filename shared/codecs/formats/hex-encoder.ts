import { SHORTEST_BULK, type Context } from '../codec'
import type { ConversionOptions } from '../protocol'
import { asciiBytes, HEX_DIGITS } from '../stream/ascii'
import { ByteBuffer } from '../stream/byte-buffer'
import { chain, type Transform } from '../stream/transform'
import { lineBreakOf, wrapLines } from '../stream/wrap'
import { HEX_SEPARATORS } from '../tables/formats'

const DIGITS = { lower: asciiBytes(HEX_DIGITS.lower), upper: asciiBytes(HEX_DIGITS.upper) }

/** How many separated bytes fit on a wrapped line. */
export function hexBytesPerLine({ wrap, separator = 'none' }: ConversionOptions): number {
  const { prefix, between } = HEX_SEPARATORS[separator]
  if (!wrap) return Infinity
  return Math.max(1, Math.floor((wrap + Math.min(between.length, 1)) / (prefix.length + 2 + between.length)))
}

export function hexEncoder({ options, kernel }: Context): Transform {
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
    if (isPlain && chunk.length >= SHORTEST_BULK && kernel?.encodeGroups?.(chunk, digits, output)) return output.take()
    const target = output.reserve(chunk.length * (isPlain ? 2 : 2 + acrossLines.length))
    for (let index = 0; index < chunk.length; index++) {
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

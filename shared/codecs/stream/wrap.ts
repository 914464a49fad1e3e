import type { ConversionOptions } from '../protocol'
import { CR, LF } from './ascii'
import { ByteBuffer, viewOf } from './byte-buffer'
import { unchanged, type Transform } from './transform'

export const lineBreakOf = ({ crlf }: ConversionOptions): string => (crlf ? '\r\n' : '\n')

/**
 * A call to `set` for each short line would cost more than the encoding itself. Eight ASCII bytes never spell
 * a NaN, so they pass through a float unchanged.
 */
function copy(source: DataView, from: number, target: DataView, to: number, count: number): void {
  if (count < 8) {
    for (let done = 0; done < count; done++) target.setUint8(to + done, source.getUint8(from + done))
    return
  }
  const lastEight = count - 8
  for (let done = 0; done < lastEight; done += 8)
    target.setFloat64(to + done, source.getFloat64(from + done, true), true)
  target.setFloat64(to + lastEight, source.getFloat64(from + lastEight, true), true)
}

/** Breaks ASCII into lines of `wrap` characters. The last line gets no break. */
export function wrapLines({ wrap, crlf }: ConversionOptions): Transform {
  if (!wrap) return unchanged
  const output = new ByteBuffer()
  let column = 0
  return (chunk) => {
    const source = viewOf(chunk)
    const target = viewOf(output.reserve(chunk.length + 2 * Math.ceil(chunk.length / wrap)))
    let to = 0
    let room = wrap - column
    for (let from = 0; from < chunk.length;) {
      if (room === 0) {
        if (crlf) target.setUint8(to++, CR)
        target.setUint8(to++, LF)
        room = wrap
      }
      const count = Math.min(room, chunk.length - from)
      copy(source, from, target, to, count)
      from += count
      to += count
      room -= count
    }
    column = wrap - room
    output.length = to
    return output.take()
  }
}

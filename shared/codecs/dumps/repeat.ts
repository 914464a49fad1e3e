import type { ByteBuffer } from '../stream/byte-buffer'

/** Writes `length` bytes: those of `row`, over and over if need be. */
export function writeRepeated(output: ByteBuffer, row: number[], length: number): void {
  const target = output.reserve(Math.max(length, row.length))
  const start = output.length
  target.set(row, start)
  for (let done = row.length; done < length; done *= 2)
    target.copyWithin(start + done, start, start + Math.min(done, length - done))
  output.length += length
}

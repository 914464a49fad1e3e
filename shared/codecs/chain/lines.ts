import { MAX_TEXT_BYTES, MIB } from '../../base/limits'
import { CR, LF } from '../stream/ascii'
import { ByteBuffer } from '../stream/byte-buffer'
import { LINES_DIFFER } from '../stream/lines'
import { Locator } from '../stream/locator'
import type { Chunks } from './platform'
import { ChainError } from './setup'

/** Converts each line by itself. Line ends and empty lines stay as they are. */
export async function* eachLineThrough(
  source: Chunks,
  notes: Set<string>,
  convert: (line: Uint8Array) => Chunks,
): AsyncGenerator<Uint8Array> {
  const line = new ByteBuffer()
  const locator = new Locator()

  async function* endLine(): AsyncGenerator<Uint8Array> {
    if (!line.length) return
    try {
      for await (const chunk of convert(line.take())) {
        if (chunk.includes(LF)) notes.add(LINES_DIFFER)
        yield chunk
      }
    } catch (thrown) {
      if (!(thrown instanceof ChainError)) throw thrown
      throw new ChainError({ message: `In line ${locator.line}: ${thrown.message}`, step: thrown.error.step })
    }
  }

  for await (const chunk of source) {
    let start = 0
    for (let end = 0; end < chunk.length; end++) {
      if (chunk[end] !== LF && chunk[end] !== CR) continue
      line.write(chunk.subarray(start, end))
      if (line.length) locator.passAscii(line.length)
      yield* endLine()
      yield chunk.subarray(end, (start = end + 1))
      locator.passUtf8(chunk, end, start)
    }
    line.write(chunk.subarray(start))
    if (line.length > MAX_TEXT_BYTES) {
      throw new ChainError({
        message: `Line ${locator.line} is over the ${MAX_TEXT_BYTES / MIB} MiB that a line may have.`,
      })
    }
  }
  yield* endLine()
}

import { markedCharset } from '../../../shared/base/byte-order-mark'
import { MAX_LINE_LENGTH } from '../../../shared/calc/tables/limits'

/**
 * The lines of a stream, in batches as they arrive, so that a person at a terminal gets each answer at once. A line
 * over the limit is cut to just past it: it is still refused, and it cannot fill the memory.
 */
export async function* readLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let unfinished = ''
  let endedInReturn = false
  for await (const chunk of input) {
    decoder ??= new TextDecoder(markedCharset(chunk))
    const text = decoder.decode(chunk, { stream: true })
    const lines: string[] = (unfinished + (endedInReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/)
    endedInReturn = text.endsWith('\r')
    unfinished = lines.pop()!.slice(0, MAX_LINE_LENGTH + 1)
    yield lines
  }
  unfinished += decoder?.decode() ?? ''
  if (unfinished) yield [unfinished]
}

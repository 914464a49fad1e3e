import { refuse } from '../result'
import { CR, LF } from './ascii'
import { ByteBuffer, NO_BYTES } from './byte-buffer'
import { Locator } from './locator'
import { chain, type Transform } from './transform'

export const LINES_DIFFER = 'A decoded value holds a line break, so the lines no longer match up.'

export function withoutFinalBreak(bytes: Uint8Array): Uint8Array {
  return bytes.at(-1) === LF ? bytes.subarray(0, bytes.at(-2) === CR ? -2 : -1) : bytes
}

/** Keeps a CR at the end of a chunk for the next one, so that no CRLF is split. */
function keepCrlfWhole(): Transform {
  const joined = new ByteBuffer()
  let holdsCr = false
  return (chunk, last) => {
    let bytes = chunk
    if (holdsCr) {
      joined.push(CR)
      joined.write(chunk)
      bytes = joined.take()
    }
    holdsCr = !last && bytes.at(-1) === CR
    return holdsCr ? bytes.subarray(0, -1) : bytes
  }
}

/** Converts each line by itself. Line ends and empty lines stay as they are. */
export function eachLine(startLine: (locator: Locator) => Transform): Transform {
  const output = new ByteBuffer()
  const locator = new Locator()
  let line: Transform | undefined
  return (chunk, last) => {
    for (let start = 0; start < chunk.length;) {
      let end = start
      while (end < chunk.length && chunk[end] !== LF && chunk[end] !== CR) end++
      const isComplete = end < chunk.length
      const next = isComplete ? end + 1 : end
      if (end > start) line ??= startLine(new Locator(locator.line, locator.offset))
      if (line) output.write(line(chunk.subarray(start, end), isComplete))
      if (isComplete) line = undefined
      if (isComplete) output.push(chunk[end]!)
      locator.passUtf8(chunk, start, next)
      start = next
    }
    if (last && line) output.write(line(NO_BYTES, true))
    return output.take()
  }
}

/** Turns each LF and CRLF of ASCII-compatible text into one kind. */
export function convertLineEnds(kind: 'lf' | 'crlf'): Transform {
  const output = new ByteBuffer()
  return chain(keepCrlfWhole(), (chunk) => {
    if (chunk.includes(0)) refuse('Line ends cannot be converted: the data holds zero bytes, as binary and UTF-16 do.')
    const target = output.reserve(chunk.length * 2)
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index]!
      if (byte === CR && chunk[index + 1] === LF) continue
      if (byte === LF && kind === 'crlf') target[output.length++] = CR
      target[output.length++] = byte
    }
    return output.take()
  })
}

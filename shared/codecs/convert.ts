import { KIB } from '../base/limits'
import { decodeUtf8Loosely, encodeUtf8 } from './charsets/utf8'
import type { Kernel } from './codec'
import { createPipeline } from './pipeline'
import type { Conversion, ConversionOptions } from './protocol'
import { attempt, type Place, type Result } from './result'
import { ByteBuffer, NO_BYTES } from './stream/byte-buffer'
import type { Transform } from './stream/transform'
import type { FormatId } from './tables/formats'

export interface Converted {
  bytes: Uint8Array
  repairs: string[]
  notes: string[]
  plainBytes: number
  /** What the encoded form declares. */
  mime?: string
  charset?: string
}

/** Long input goes through in pieces, so that the steps' buffers stay small. */
const PIECE = 768 * KIB

export function* piecesOf(source: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < source.length; start += PIECE) yield source.subarray(start, start + PIECE)
}

function inPieces(convert: Transform, source: Uint8Array): Uint8Array {
  const output = new ByteBuffer()
  for (const piece of piecesOf(source)) output.write(convert(piece, false))
  output.write(convert(NO_BYTES, true))
  return output.view()
}

/** Converts all of an input at once. Text stands for its UTF-8. */
export function convert(conversion: Conversion, input: string | Uint8Array, kernel?: Kernel): Result<Converted> {
  const isTyped = typeof input === 'string'
  const result = attempt(() => {
    const source = isTyped ? encodeUtf8(input) : input
    const { convert, report } = createPipeline(conversion, { kernel, isTyped })
    // A copy of the exact size: a view would carry its whole buffer across a process boundary.
    const bytes = new Uint8Array(source.length <= PIECE ? convert(source, true) : inPieces(convert, source))
    const { plainBytes, mime, charset } = report
    return { bytes, repairs: [...report.repairs], notes: [...report.notes], plainBytes, mime, charset }
  })
  const shiftsOffsets = isTyped && conversion.direction === 'encode' && conversion.lineEnds
  if (result.ok || !result.error.at || !shiftsOffsets) return result
  return { ok: false, error: { ...result.error, at: findPlace(input, result.error.at) } }
}

/** Converting line ends moves offsets, but no line or column. */
function findPlace(text: string, { line, column, start, end }: Place): Place {
  const lineBreak = /\r\n?|\n/g
  for (let passed = 1; passed < line; passed++) lineBreak.exec(text)
  let offset = lineBreak.lastIndex
  for (let passed = 1; passed < column; passed++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1
  return { line, column, start: offset, end: offset + end - start }
}

// The Inspector decodes thousands of words, and V8 is slow to add fields after a spread.
export const decode = (format: FormatId, input: string | Uint8Array, options?: ConversionOptions): Result<Converted> =>
  convert(Object.assign({}, options, { direction: 'decode' as const, format }), input)

export function encode(
  format: FormatId,
  input: string | Uint8Array,
  options?: ConversionOptions,
): Result<{ text: string }> {
  const result = convert({ ...options, direction: 'encode', format }, input)
  return result.ok ? { ok: true, text: decodeUtf8Loosely(result.bytes) } : result
}

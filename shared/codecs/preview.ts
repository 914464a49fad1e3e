import { MAX_TEXT_BYTES, MIB } from '../base/limits'
import type { Output, Preview, Size } from './answers'
import { bomCharset, detectText } from './charsets/detect'
import { decodeUtf8Loosely } from './charsets/utf8'
import type { Base64Kernel } from './codec'
import { convert, type Converted } from './convert'
import { fileTypeOf } from './file-type'
import { ENDS_WITH_LINE_BREAK } from './formats/basic-auth'
import { resolveOptions } from './options'
import type { Conversion } from './protocol'
import { attempt, type Result } from './result'
import { AUTO_CHARSET } from './tables/charsets'

/** Hex doubles a full pane. */
const MAX_RESULT_BYTES = 2 * MAX_TEXT_BYTES

function sizeOf(text: string): Required<Size> {
  let characters = text.length
  let bytes = text.length
  for (let index = Math.max(0, text.search(/[\u0080-\uffff]|$/)); index < text.length; index++) {
    const unit = text.charCodeAt(index)
    const isSurrogate = (unit & 0xf800) === 0xd800
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2
    if (isSurrogate && unit >= 0xdc00) characters--
  }
  return { characters, bytes }
}

const textOutput = (text: string): Output => ({ text, ...sizeOf(text) })

/** Text only where the bytes clearly are text: anything else would be mojibake. */
function readDecoded({ bytes, charset: declared, notes }: Converted, lineEnds: Conversion['lineEnds']): Output {
  const file = fileTypeOf(bytes)
  const found = file && file.extension !== 'svg' ? undefined : detectText(bytes, { declared })
  if (!found?.clear) return { bytes: bytes.length, data: bytes, file, charset: found?.charset }
  if (lineEnds) {
    const text = found.text.replace(/\r?\n/g, lineEnds === 'lf' ? '\n' : '\r\n')
    return { ...textOutput(text), charset: found.charset }
  }
  const hasBom = bomCharset(bytes) !== undefined
  if (hasBom) notes.push('The text starts with a byte-order mark: Save keeps it, Copy does not.')
  const data = file || hasBom || found.charset !== 'utf-8' ? bytes : undefined
  return { ...textOutput(found.text), bytes: bytes.length, data, file, charset: found.charset }
}

function run(
  conversion: Conversion,
  input: string | Uint8Array,
  kernel?: Base64Kernel,
): Result<Converted & { output: Output }> {
  const options = attempt(() => resolveOptions(conversion))
  if (!options.ok) return options
  const findsCharset = options.charset === AUTO_CHARSET
  // Each line may be in a charset of its own.
  const byLine = findsCharset && conversion.lines ? convert(conversion, input, kernel) : undefined
  const wantsBytes = findsCharset && !byLine?.ok
  const asked = wantsBytes ? { ...conversion, charset: undefined, lineEnds: undefined } : conversion
  const result = byLine?.ok ? byLine : convert(asked, input, kernel)
  if (!result.ok) return result
  if (result.bytes.length > MAX_RESULT_BYTES) {
    const message = `The result is over the ${MAX_RESULT_BYTES / MIB} MiB that can be shown. Convert a file to a file.`
    return { ok: false, error: { message } }
  }
  const output = wantsBytes ? readDecoded(result, conversion.lineEnds) : textOutput(decodeUtf8Loosely(result.bytes))
  return { ...result, output }
}

export function preview(conversion: Conversion, input: string | Uint8Array, kernel?: Base64Kernel): Preview {
  const isTyped = typeof input === 'string'
  const size = isTyped ? sizeOf(input) : { bytes: input.length, file: fileTypeOf(input) }
  const result = run(conversion, input, kernel)
  if (!result.ok) return { input: size, error: result.error }
  // The pane points out a final line break itself, with a way to remove it.
  const notes = result.notes.filter((note) => !isTyped || note !== ENDS_WITH_LINE_BREAK)
  const { output, repairs, plainBytes } = result
  // Sizes on the plain side count the bytes of the chosen charset, which are what is encoded.
  if (conversion.direction === 'encode') return { input: { ...size, bytes: plainBytes }, output, repairs, notes }
  return { input: size, output: conversion.lineEnds ? output : { ...output, bytes: plainBytes }, repairs, notes }
}

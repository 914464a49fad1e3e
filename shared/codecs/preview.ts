import { MAX_TEXT_BYTES, MIB } from '../base/limits'
import type { Output, Preview, Size } from './answers'
import { bomCharset, detectText } from './charsets/detect'
import { decodeUtf8Loosely } from './charsets/utf8'
import type { Kernel } from './codec'
import { convert, type Converted } from './convert'
import { HASHES_LINE_BREAK } from './digests/digest'
import { fileTypeOf } from './file-type'
import { ENDS_WITH_LINE_BREAK } from './formats/basic-auth'
import { decodesToText } from './options'
import type { Conversion, Step } from './protocol'
import { AUTO_CHARSET } from './tables/charsets'
import { STEP_BY_ID } from './tables/steps'

/** Hex doubles a full pane. */
export const MAX_RESULT_BYTES = 2 * MAX_TEXT_BYTES
export const RESULT_TOO_LARGE = {
  message: `The result is over the ${MAX_RESULT_BYTES / MIB} MiB that can be shown. Convert a file to a file.`,
}

const FINAL_BREAK_NOTES = [ENDS_WITH_LINE_BREAK, HASHES_LINE_BREAK]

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

export const findsCharset = ({ direction, format, charset }: Step): boolean =>
  direction === 'decode' && charset === AUTO_CHARSET && !decodesToText(STEP_BY_ID[format])

export const inputSize = (input: string | Uint8Array): Preview['input'] =>
  typeof input === 'string' ? sizeOf(input) : { bytes: input.length, file: fileTypeOf(input) }

/** `detect` shows the bytes as text if they clearly are. */
export function present(
  result: Converted,
  input: Preview['input'],
  { direction, lineEnds }: Step,
  form: 'text' | 'bytes' | 'detect',
): Preview & { output: Output } {
  const { bytes, repairs, plainBytes } = result
  const output =
    form === 'detect'
      ? readDecoded(result, lineEnds)
      : form === 'text'
        ? textOutput(decodeUtf8Loosely(bytes))
        : { bytes: bytes.length, data: bytes, file: fileTypeOf(bytes) }
  // The pane points out a typed final line break itself, with a way to remove it.
  const notes = result.notes.filter((note) => input.characters === undefined || !FINAL_BREAK_NOTES.includes(note))
  // Sizes on the plain side count the bytes of the chosen charset, which are what is encoded.
  if (direction === 'encode') return { input: { ...input, bytes: plainBytes }, output, repairs, notes }
  return { input, output: lineEnds ? output : { ...output, bytes: plainBytes }, repairs, notes }
}

export function preview(conversion: Conversion, input: string | Uint8Array, kernel?: Kernel): Preview {
  const size = inputSize(input)
  // Each line may be in a charset of its own.
  const byLine = findsCharset(conversion) && conversion.lines ? convert(conversion, input, kernel) : undefined
  const wantsBytes = findsCharset(conversion) && !byLine?.ok
  const asked = wantsBytes ? { ...conversion, charset: undefined, lineEnds: undefined } : conversion
  const result = byLine?.ok ? byLine : convert(asked, input, kernel)
  if (!result.ok) return { input: size, error: result.error }
  if (result.bytes.length > MAX_RESULT_BYTES) return { input: size, error: RESULT_TOO_LARGE }
  return present(result, size, conversion, wantsBytes ? 'detect' : 'text')
}

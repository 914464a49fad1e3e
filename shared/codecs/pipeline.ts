import { fromDetectedCharset, fromUtf8, readEncodedInput, readPlainInput, toUtf8 } from './charsets/stages'
import type { Kernel, Codec, Context, Report } from './codec'
import { createContext } from './options'
import type { Conversion, Step } from './protocol'
import { CODECS } from './registry'
import { applyRepair, REPAIRS } from './repair/repairs'
import { LF } from './stream/ascii'
import { convertLineEnds, eachLine, LINES_DIFFER } from './stream/lines'
import { chain, unchanged, type Transform } from './stream/transform'
import { AUTO_CHARSET } from './tables/charsets'
import { FORMAT_BY_ID } from './tables/formats'

export interface Pipeline {
  /** Refuses bad input: call it inside `attempt`. */
  convert: Transform
  report: Report
}

export interface PipelineSetup {
  kernel?: Kernel
  /** The input is UTF-8 made from a string, so there is no file's charset to find or undo. */
  isTyped?: boolean
}

/** Plain input → UTF-8 → line ends → (each line) → charset → format. */
function encoding(context: Context, { encoder, ownsCharset }: Codec, isTyped: boolean): Transform {
  const { format, charset, lines, lineEnds } = context.options
  const { ofCharacters } = FORMAT_BY_ID[format]
  const readsText = !isTyped && (charset || lines || lineEnds || ofCharacters || ownsCharset)
  const hasCharsetStep = charset && !ofCharacters && !ownsCharset
  const encodeValue = (value: Context): Transform =>
    chain(hasCharsetStep ? fromUtf8(charset, value) : unchanged, countPlain(context), encoder(value))
  return chain(
    readsText ? readPlainInput(context, ofCharacters ? (charset ?? 'utf-8') : charset && 'utf-8') : unchanged,
    lineEnds ? convertLineEnds(lineEnds) : unchanged,
    lines ? eachLine((locator) => encodeValue({ ...context, locator })) : encodeValue(context),
  )
}

/** Encoded input → UTF-8 → (each line) → format → charset → line ends. */
function decoding(context: Context, { decoder, ownsCharset }: Codec, isTyped: boolean): Transform {
  const { format, charset, lines, lineEnds } = context.options
  const { ofCharacters } = FORMAT_BY_ID[format]
  const givesText = ofCharacters || ownsCharset

  const charsetStep = (value: Context): Transform => {
    if (!charset || givesText) return unchanged
    if (charset === AUTO_CHARSET) return fromDetectedCharset(value)
    const onBom = (): unknown => context.report.notes.add("The text's byte-order mark is left out.")
    return toUtf8(charset, { from: value.locator, onBom: charset === 'utf-8' ? undefined : onBom })
  }
  const decodeValue = (value: Context): Transform => chain(decoder(value), countPlain(context), charsetStep(value))
  const readInput = (): Transform => {
    if (isTyped) return unchanged
    if (!givesText) return readEncodedInput(context)
    const onBom = (): void => applyRepair(context, REPAIRS.bom, () => context.locator.place())
    if (ofCharacters && charset) return toUtf8(charset, { isInput: true, onBom })
    return chain(readEncodedInput(context), toUtf8('utf-8', { isInput: true, onBom }))
  }
  return chain(
    readInput(),
    lines
      ? eachLine((locator) => chain(decodeValue({ ...context, locator }), watchBreaks(context)))
      : decodeValue(context),
    lineEnds ? convertLineEnds(lineEnds) : unchanged,
  )
}

const countPlain =
  ({ report }: Context): Transform =>
  (chunk) => {
    report.plainBytes += chunk.length
    return chunk
  }

const watchBreaks =
  ({ report }: Context): Transform =>
  (chunk) => {
    if (chunk.includes(LF)) report.notes.add(LINES_DIFFER)
    return chunk
  }

/** Refuses bad options: call it inside `attempt`. */
export function createPipeline(conversion: Conversion, { kernel, isTyped = false }: PipelineSetup = {}): Pipeline {
  const context = createContext(conversion, kernel)
  return {
    convert: (conversion.direction === 'encode' ? encoding : decoding)(context, CODECS[conversion.format], isTyped),
    report: context.report,
  }
}

const AS_IT_IS: Codec = { encoder: () => unchanged, decoder: () => unchanged }

/** Only the charset and the line ends, for a step that is no format. They apply as they do to hex. */
export function createTextPipeline({ direction, charset, lines, lineEnds }: Step, isTyped = false): Pipeline {
  const context = createContext({ direction, format: 'hex', charset, lines, lineEnds })
  // Decompressed data is not a file that may have been saved as UTF-16.
  const convert = direction === 'encode' ? encoding(context, AS_IT_IS, isTyped) : decoding(context, AS_IT_IS, true)
  return { convert, report: context.report }
}

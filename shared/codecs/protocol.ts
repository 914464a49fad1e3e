import * as v from 'valibot'
import type { Outcome } from '../base/outcome'
import type { Preview, Snippet } from './answers'
import { FORMATS, HEX_SEPARATORS, type HexSeparator } from './tables/formats'

const flag = v.optional(v.boolean())
const name = v.optional(v.pipe(v.string(), v.maxLength(200)))

/** Everything that decides a conversion, but for its input. An option that a format lacks is ignored. */
export const conversionSchema = v.strictObject({
  direction: v.picklist(['encode', 'decode']),
  format: v.picklist(FORMATS.map(({ id }) => id)),
  /** Absent, bytes stay as they are. */
  charset: name,
  /** Converts each line by itself. */
  lines: flag,
  /** Converts the line ends of the plain text. */
  lineEnds: v.optional(v.picklist(['lf', 'crlf'])),
  wrap: v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0))),
  /** Ends wrapped lines with CRLF. */
  crlf: flag,
  pad: flag,
  letterCase: v.optional(v.picklist(['lower', 'upper'])),
  separator: v.optional(v.picklist(Object.keys(HEX_SEPARATORS) as HexSeparator[])),
  delimiters: flag,
  style: name,
  mediaType: name,
  strict: flag,
  /** Base64 that passed through a form decoder, which turned each + into a space. */
  plusAsSpace: flag,
})
export type Conversion = v.InferOutput<typeof conversionSchema>
export type ConversionOptions = Omit<Conversion, 'direction' | 'format'>

/** The chains that the user has named. They are stored with the settings. */
export const savedChainsSchema = v.array(v.object({ name: v.string(), steps: v.array(conversionSchema) }))

const input = v.union([v.string(), v.instance<new () => Uint8Array>(Uint8Array)])

/** What the Encoder may ask of the engine, with the shape that the IPC guard checks. */
export const encoderRequests = {
  previewConversion: v.strictObject({ conversion: conversionSchema, input }),
  writeSnippets: v.strictObject({ conversion: conversionSchema, input, fileName: v.optional(v.string()) }),
  encodeText: v.strictObject({ format: v.string(), text: v.string() }),
}

export interface EncoderAnswers {
  previewConversion: Preview
  /** Only in the languages that can do the job. */
  writeSnippets: Snippet[]
  /** With the format's default options, for the tray's "Encode clipboard as". */
  encodeText: Outcome<string>
}

export interface FileSummary {
  bytesRead: number
  bytesWritten: number
  repairs: string[]
  notes: string[]
}

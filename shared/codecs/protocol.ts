import * as v from 'valibot'
import type { Outcome } from '../base/outcome'
import type { Preview, Snippet, Verdict } from './answers'
import { CHARSETS } from './tables/charsets'
import { FORMATS, HEX_SEPARATORS, type HexSeparator } from './tables/formats'
import { DIGESTS, KEY_FORMATS, MAX_STEPS, STEPS } from './tables/steps'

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

const stepSchema = v.strictObject({
  ...conversionSchema.entries,
  format: v.picklist(STEPS.map(({ id }) => id)),
  /** How hard to compress. */
  level: v.optional(v.pipe(v.number(), v.safeInteger())),
})
/** A format, a compression or a digest, with its options. `lines` on the step next to the plain text holds for all. */
export type Step = v.InferOutput<typeof stepSchema>
export type StepOptions = Omit<Step, 'direction' | 'format'>

const listOf = <Item extends v.GenericSchema>(item: Item): v.GenericSchema<v.InferOutput<Item>[]> =>
  v.pipe(v.array(item), v.minLength(1), v.maxLength(MAX_STEPS))

/** One step, or several in the order that they run. */
export const chainSchema = v.union([stepSchema, listOf(stepSchema)])
export type Chain = v.InferOutput<typeof chainSchema>

export const MAX_CHAIN_NAME = 60
const MEDIA_TYPE =
  /^(?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+-]{1,80}(?:;charset=[\w-]{1,20})?$/

/** Each option is a number, a flag or one of a list, or a media type: so no key or input fits in. */
const savedStepSchema = v.strictObject({
  ...v.omit(stepSchema, ['direction']).entries,
  charset: v.optional(v.picklist(CHARSETS.map(({ id }) => id))),
  style: v.optional(v.picklist(STEPS.flatMap(({ styles = [] }) => styles.map(({ id }) => id)))),
  mediaType: v.optional(v.pipe(v.string(), v.regex(MEDIA_TYPE))),
})
export type SavedStep = v.InferOutput<typeof savedStepSchema>

/** The steps are in the order that encodes. */
export const savedChainSchema = v.strictObject({
  name: v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_CHAIN_NAME)),
  steps: listOf(savedStepSchema),
})
export type SavedChain = v.InferOutput<typeof savedChainSchema>

/** The chains that the user has named. They are stored with the settings. */
export const savedChainsSchema = v.array(savedChainSchema)

/** An HMAC key as it was typed. */
export const keySchema = v.strictObject({ text: v.string(), format: v.picklist(KEY_FORMATS) })
export type Key = v.InferOutput<typeof keySchema>

const run = {
  conversion: chainSchema,
  input: v.union([v.string(), v.instance<new () => Uint8Array>(Uint8Array)]),
  key: v.optional(keySchema),
  fileName: v.optional(v.string()),
}
const digestValue = v.strictObject({ id: v.picklist(DIGESTS.map(({ id }) => id)), hex: v.string() })

/** What the Encoder may ask of the engine, with the shape that the IPC guard checks. */
export const encoderRequests = {
  previewConversion: v.strictObject({ ...run, expected: v.optional(v.string()) }),
  writeSnippets: v.strictObject(run),
  compareDigests: v.strictObject({ expected: v.string(), digests: listOf(digestValue), fileName: run.fileName }),
  encodeText: v.strictObject({ format: v.union([v.string(), listOf(savedStepSchema)]), text: v.string() }),
}

export interface EncoderAnswers {
  previewConversion: Preview
  /** Only in the languages that can do the job. */
  writeSnippets: Snippet[]
  /** For a file that was hashed before and is too large to read again. */
  compareDigests: Verdict
  /** For the tray's "Encode clipboard as": a format with its default options, or a saved chain's steps. */
  encodeText: Outcome<string>
}

export interface FileSummary {
  bytesRead: number
  bytesWritten: number
  repairs: string[]
  notes: string[]
  verdict?: Verdict
}

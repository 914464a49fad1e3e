import * as v from 'valibot'
import { MAX_DEFAULT_DIGITS } from '../app/settings'
import type { Outcome } from '../base/outcome'
import type { EditResult, PathStep } from './edit/types'
import type { Finding } from './model/finding'
import type { Note } from './model/notes'
import { DATA_FORMATS, type DataFormat } from './tables/data-formats'

const content = v.union([v.string(), v.instance<new () => Uint8Array>(Uint8Array)])
const key = v.optional(v.pipe(v.string(), v.maxLength(1_000_000)))
const steps = v.pipe(v.array(v.pipe(v.string(), v.maxLength(40))), v.maxLength(40))

const pathStep = v.strictObject({
  label: v.string(),
  start: v.optional(v.number()),
  within: v.optional(v.array(v.number())),
  readAs: v.optional(steps),
})
const edits = v.array(v.strictObject({ path: v.array(pathStep), content }))

const dataFormat = v.picklist(DATA_FORMATS.map(({ id }) => id))
const conversion = v.union([
  v.strictObject({ text: v.string(), from: dataFormat, to: dataFormat }),
  v.strictObject({ content, to: v.picklist(['hex', 'base64']) }),
])
/** What "Copy as" asks for. */
export type CopyConversion = v.InferOutput<typeof conversion>

/** The Calculator's settings, so that a copied sum comes out the same in both panes. */
const arithmetic = v.strictObject({
  angle: v.picklist(['rad', 'deg', 'grad']),
  decimalMark: v.picklist(['point', 'comma']),
  digits: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_DEFAULT_DIGITS)),
})
export type ArithmeticSettings = v.InferOutput<typeof arithmetic>

/** What the Inspector may ask of the engine, with the shape that the IPC guard checks. */
export const inspectorRequests = {
  inspect: v.strictObject({ text: v.string(), key, arithmetic }),
  /** Starts with these steps, whatever the evidence. With none, the content is left whole. */
  readAs: v.strictObject({ content, steps, key }),
  listReadings: v.strictObject({ content }),
  summarize: v.strictObject({ text: v.string() }),
  /** `readAs` holds the steps that the user chose for the input itself. */
  applyEdits: v.strictObject({ text: v.string(), edits, key, readAs: v.optional(steps) }),
  copyAs: conversion,
}

/** A finding as one row of the tree. Its descendants are the deeper rows that follow it. */
export interface Row extends Omit<Finding, 'children' | 'place'> {
  /** Its rank below each ancestor: "/" for the input, "/2/0/" for the first value in the third. */
  id: string
  depth: number
  /** The way to it from its parent. */
  step: PathStep
  /** Why it cannot be edited. */
  readOnly?: string
  /** Nothing in it is encoded: it is listed as a part of an address, a header or a cookie. */
  isPlain?: boolean
  /** "JWT" or "JWE", if it is the inside of a token. */
  token?: string
  dataFormat?: DataFormat
  /** "JWT · expired", "URL → Base64 → gzip", "2 encoded values" */
  caption: string
  /** JSON or XML, indented for reading. */
  formatted?: string
  /** What Copy gives where that is not the content itself: `form` completes "Copy …". */
  copy?: { text: string; form: string }
}

export interface Inspection {
  rows: Row[]
  /** The index of the most useful row. */
  best: number
  /** The input is a document with several values, best seen side by side. */
  opensOnOverview: boolean
}

/** An item of "Read as". */
export interface Choice {
  steps: string[]
  label: string
  /** The start of the text that it gives, or "32 opaque bytes". */
  detail?: string
}

/** What a text holds, for the clipboard hint and for decoding in place. */
export interface Summary {
  /** Completes "Clipboard holds …" and gives none of the content away: "a JWT", "Base64", "2 encoded values". */
  description: string
  /** What "Decode clipboard in place" writes; absent when the result is binary or not whole. */
  text?: string
  /** Why a result that is text is not given. It gives none of the content away. */
  refusal?: string
  /** What was repaired on the way to `text`, in words that give none of the content away. */
  remark?: string
}

export interface InspectorAnswers {
  inspect: Inspection
  readAs: Inspection
  /** The readings worth a look, likeliest first, and every step that can be forced. */
  listReadings: { likely: Choice[]; all: Choice[] }
  /** Null when there is nothing to decode. */
  summarize: Summary | null
  applyEdits: EditResult
  copyAs: Outcome<{ text: string; notes: Note[] }>
}

import * as v from 'valibot'
import type { Outcome } from '../outcome'

/** Everything that decides a conversion, but for its input. */
export const conversionSchema = v.strictObject({ direction: v.picklist(['encode', 'decode']), format: v.string() })
export type Conversion = v.InferOutput<typeof conversionSchema>

/** What the Encoder may ask of the engine, with the shape that the IPC guard checks. */
export const encoderRequests = {
  encodeText: v.strictObject({ format: v.string(), text: v.string() }),
}

export interface EncoderAnswers {
  /** With the format's default options, for the tray's "Encode clipboard as". */
  encodeText: Outcome<string>
}

export interface FileSummary {
  bytesRead: number
  bytesWritten: number
  repairs: string[]
}

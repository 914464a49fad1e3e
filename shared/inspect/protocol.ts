import * as v from 'valibot'

/** What the Inspector may ask of the engine, with the shape that the IPC guard checks. */
export const inspectorRequests = {
  summarize: v.strictObject({ text: v.string() }),
}

/** What a text holds, for the clipboard hint and for decoding in place. */
export interface Summary {
  /** Completes "Clipboard holds …" and gives none of the content away: "a JWT", "Base64", "2 encoded values". */
  description: string
  /** What "Decode clipboard in place" writes; absent when the result is binary. */
  text?: string
}

export interface InspectorAnswers {
  /** Null when there is nothing to decode. */
  summarize: Summary | null
}

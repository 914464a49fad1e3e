import * as v from 'valibot'
import type { Outcome } from '../base/outcome'
import type { Preview } from '../codecs/answers'
import { chainSchema, keySchema, type FileSummary } from '../codecs/protocol'

/** A file that the user picked, dropped or copied. Only main knows its path. */
export interface PickedFile {
  token: string
  name: string
  size: number
}

const nothing = v.undefined()
const token = v.string()
const fileName = v.pipe(v.string(), v.maxLength(1000))
const job = { token, conversion: chainSchema, key: v.optional(keySchema) }

/** The bridge's commands for the user's files. */
export const fileCommandSchemas = {
  openFile: nothing,
  readFile: token,
  convertFile: v.strictObject({ ...job, suggestedName: fileName }),
  digestFile: v.strictObject(job),
  cancelFile: nothing,
  saveBytes: v.strictObject({ bytes: v.instance<new () => Uint8Array>(Uint8Array), suggestedName: fileName }),
}

/** Null, wherever a dialog is involved, means that the user cancelled. */
export interface FileCommandAnswers {
  openFile: Outcome<PickedFile> | null
  readFile: Outcome<Uint8Array>
  convertFile: Outcome<FileSummary & { name: string }> | null
  /** For a chain with a digest, on a file too large for the pane. */
  digestFile: Outcome<Preview> | null
  cancelFile: void
  /** The name that it was saved under. */
  saveBytes: Outcome<string> | null
}

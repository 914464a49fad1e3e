import * as v from 'valibot'
import type { Outcome } from '../base/outcome'
import { conversionSchema, type FileSummary } from '../codecs/protocol'

/** A file that the user picked, dropped or copied. Only main knows its path. */
export interface PickedFile {
  token: string
  name: string
  size: number
}

const nothing = v.undefined()
const token = v.string()
const fileName = v.pipe(v.string(), v.maxLength(1000))

/** The bridge's commands for the user's files. */
export const fileCommandSchemas = {
  openFile: nothing,
  readFile: token,
  convertFile: v.strictObject({ token, conversion: conversionSchema, suggestedName: fileName }),
  cancelFile: nothing,
  saveBytes: v.strictObject({ bytes: v.instance<new () => Uint8Array>(Uint8Array), suggestedName: fileName }),
}

/** Null, wherever a dialog is involved, means that the user cancelled. */
export interface FileCommandAnswers {
  openFile: Outcome<PickedFile> | null
  readFile: Outcome<Uint8Array>
  convertFile: Outcome<FileSummary & { name: string }> | null
  cancelFile: void
  /** The name that it was saved under. */
  saveBytes: Outcome<string> | null
}

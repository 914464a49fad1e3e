import type { CodecError } from './result'
import type { DigestId } from './tables/steps'

// What the pane draws. The renderer takes these types without taking in the core.

export interface FileType {
  mime: string
  /** "PNG image" */
  name: string
  extension: string
  width?: number
  height?: number
}

export interface Size {
  /** Absent for what is not text. */
  characters?: number
  bytes: number
}

export interface Output extends Size {
  /** Absent for binary data. */
  text?: string
  /** The exact bytes, where they are more than `text` in UTF-8 or can be drawn. */
  data?: Uint8Array
  file?: FileType
  /** The charset that `text` was found to be in; without `text`, one that the data may be in. */
  charset?: string
}

export interface DigestValue {
  id: DigestId
  hex: string
}

/** How a digest compares with one that the user gave. */
export interface Verdict {
  kind: 'match' | 'miss' | 'unreadable'
  message: string
  /** The one that matched. */
  algorithm?: DigestId
}

/** A conversion as the pane shows it. */
export type Preview = { input: Size & { file?: FileType }; digests?: DigestValue[]; verdict?: Verdict } & (
  { error: CodecError; output?: undefined } | { error?: undefined; output: Output; repairs: string[]; notes: string[] }
)

export interface Snippet {
  id: string
  label: string
  detail?: string
  code: string
}

import type { Conversion } from './protocol'
import type { ByteBuffer } from './stream/byte-buffer'
import type { Locator } from './stream/locator'
import type { Transform } from './stream/transform'

export interface Base64Layout {
  alphabet: Uint8Array
  /** A multiple of 3. Unwrapped, it is 3 and `lineBreak` is empty. */
  bytesPerLine: number
  lineBreak: string
}

/** The platform's own Base64, for long runs. It validates nothing: the core does. */
export interface Base64Kernel {
  /** Writes whole lines, each after its `lineBreak`. False if it cannot, and the core then does. */
  encode: (bytes: Uint8Array, layout: Base64Layout, output: ByteBuffer) => boolean
  /** Decodes the digits of either alphabet, passes over anything else, and gives the count of bytes written. */
  decode: (digits: Uint8Array, target: Uint8Array, at: number) => number
  indexOf: (bytes: Uint8Array, byte: number) => number
}

export interface Kernel extends Base64Kernel {
  /** Writes whole groups in an alphabet of 16 or 32 digits. False if it cannot, and the core then does. */
  encodeGroups?: (bytes: Uint8Array, alphabet: Uint8Array, output: ByteBuffer) => boolean
}

/** Below this many bytes, a call to the kernel costs more than it saves. */
export const SHORTEST_BULK = 256

/** What a conversion has to say beside its output. */
export interface Report {
  /** Each completes "Repaired: …". */
  repairs: Set<string>
  /** Whole sentences. */
  notes: Set<string>
  /** The size of the data on the plain side, in its charset. */
  plainBytes: number
  /** What the input declares, or what was found: the media type, and the charset of the plain text. */
  mime?: string
  charset?: string
}

export interface Context {
  /** With the format's defaults filled in and the charset resolved. */
  options: Conversion
  report: Report
  /** Where this input starts. The stage that reads the user's text moves it along. */
  locator: Locator
  kernel?: Kernel
}

export interface Codec {
  encoder: (context: Context) => Transform
  decoder: (context: Context) => Transform
  /** The codec applies `options.charset` itself, because the encoded form names it. */
  ownsCharset?: boolean
}

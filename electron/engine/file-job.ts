import type { Conversion } from '../../shared/codecs/protocol'

/** A file converted into another, in an engine process of its own. */
export interface FileJob {
  conversion: Conversion
  inputPath: string
  outputPath: string
  /** Written first, then renamed to `outputPath`. Main names it, so that it can remove it if the process dies. */
  partialPath: string
}

export interface FileJobControl {
  signal: AbortSignal
  onProgress: (bytesRead: number) => void
}

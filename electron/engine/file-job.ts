import { dirname, join } from 'node:path'
import type { Conversion } from '../../shared/codecs/protocol'

/** A file converted into another, in an engine process of its own. */
export interface FileJob {
  conversion: Conversion
  inputPath: string
  outputPath: string
  /** Written first, then renamed to `outputPath`. Main names it, so that it can remove it if the process dies. */
  partialPath: string
}

/** In the target's folder, because a rename cannot cross disks. */
export const partialPathFor = (target: string): string =>
  join(dirname(target), `.nibble-${crypto.randomUUID().slice(-12)}.part`)

export interface FileJobControl {
  signal: AbortSignal
  onProgress: (bytesRead: number) => void
}

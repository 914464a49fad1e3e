import { dirname, join } from 'node:path'
import type { Chain, Key } from '../../shared/codecs/protocol'

/** A file that is read in an engine process of its own. A chain with a digest needs no more: its result is short. */
export interface DigestJob {
  conversion: Chain
  key?: Key
  inputPath: string
}

/** A file converted into another. */
export interface FileJob extends DigestJob {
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

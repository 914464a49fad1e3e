import type { Kernel } from '../codec'
import type { CompressionId, DigestId } from '../tables/steps'

/** A chunk holds only until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array, void> | Iterable<Uint8Array, void>

export interface Hasher {
  update: (bytes: Uint8Array) => unknown
  digest: () => Uint8Array
}

/** What a chain needs of Node. Bad data is refused with `refuse`. */
export interface ChainPlatform {
  kernel?: Kernel
  compress: (id: CompressionId, source: Chunks, level: number, notes: Set<string>) => Chunks
  decompress: (id: CompressionId, source: Chunks) => Chunks
  startDigest: (id: DigestId, key?: Uint8Array) => Promise<Hasher>
}

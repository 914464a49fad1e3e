import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import type { Compression } from '../../../shared/inspect/platform'
import { storedZstdFrame } from '../compression/zstd/stored'

const DEFLATERS = { gzip: gzipSync, zlib: deflateSync, deflate: deflateRawSync }
/** The two qualities above this take about a second a megabyte. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }

export function compress(compression: Compression, bytes: Uint8Array, level?: number): Uint8Array {
  if (compression === 'zstd') return storedZstdFrame()(bytes, true)
  return compression === 'brotli' ? brotliCompressSync(bytes, BROTLI) : DEFLATERS[compression](bytes, { level })
}

import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import type { Compression } from '../../../shared/inspect/platform'

const DEFLATERS = { gzip: gzipSync, zlib: deflateSync, deflate: deflateRawSync }
/** The two qualities above this take about a second a megabyte. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }

export function compress(compression: Compression, bytes: Uint8Array, level?: number): Uint8Array {
  return compression === 'brotli' ? brotliCompressSync(bytes, BROTLI) : DEFLATERS[compression](bytes, { level })
}

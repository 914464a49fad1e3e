import { concatenated } from '../../../base/concatenated'
import { failed, succeeded, type Outcome } from '../../../base/outcome'
import type { Compression, Platform } from '../../platform'

// RFC 1952 and RFC 1950.

const GZIP_FLAGS = { headerChecksum: 2, extra: 4, name: 8, comment: 16 }
const BARE_GZIP_HEADER = 10
/** By the header's hint at how hard the writer tried. */
const GZIP_LEVELS: Record<number, number | undefined> = { 2: 9, 4: 1 }
const ZLIB_LEVELS = [1, 5, 6, 9]

function gzipHeaderOf(source: Uint8Array): Uint8Array {
  const flags = source[3]!
  let end = BARE_GZIP_HEADER
  if (flags & GZIP_FLAGS.extra) end += 2 + source[end]! + 256 * source[end + 1]!
  if (flags & GZIP_FLAGS.name) end = source.indexOf(0, end) + 1
  if (flags & GZIP_FLAGS.comment) end = source.indexOf(0, end) + 1
  return source.subarray(0, flags & GZIP_FLAGS.headerChecksum ? end + 2 : end)
}

const isBlockedGzip = (header: Uint8Array): boolean =>
  (header[3]! & GZIP_FLAGS.extra) > 0 && String.fromCharCode(...header.subarray(12, 14)) === 'BC'

/** Compresses as `source` was: at its level, and with the name, the time and the other fields of its gzip header. */
export function writeCompressed(
  step: Compression,
  bytes: Uint8Array,
  source: Uint8Array,
  { compress }: Platform,
): Outcome<Uint8Array> {
  if (step !== 'gzip')
    return succeeded(compress(step, bytes, step === 'zlib' ? ZLIB_LEVELS[source[1]! >> 6] : undefined))
  const header = gzipHeaderOf(source)
  if (isBlockedGzip(header)) return failed('It is BGZF, whose headers give the size of each block.')
  return succeeded(concatenated([header, compress(step, bytes, GZIP_LEVELS[source[8]!]).subarray(BARE_GZIP_HEADER)]))
}

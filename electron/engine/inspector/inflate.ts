import { brotliDecompressSync, constants, gunzipSync, inflateRawSync, inflateSync, type ZlibOptions } from 'node:zlib'
import type { Compression, Inflated } from '../../../shared/inspect/platform'
import { messageOf } from '../../../shared/base/outcome'
import { decodeZstd } from '../compression/zstd/decoder'
import { errorCode } from '../../files/errors'

const INFLATERS = { gzip: gunzipSync, zlib: inflateSync, deflate: inflateRawSync, brotli: brotliDecompressSync }

/** What the functions above give with `info`; Node's types leave it out. */
interface Info {
  buffer: Buffer
  engine: { bytesWritten: number }
}

function run(
  compression: keyof typeof INFLATERS,
  bytes: Uint8Array,
  options: ZlibOptions,
): { bytes: Uint8Array; trailingBytes: number } {
  const { buffer, engine } = INFLATERS[compression](bytes, { ...options, info: true }) as unknown as Info
  return { bytes: buffer, trailingBytes: bytes.length - engine.bytesWritten }
}

const ZSTD_FAULTS: Record<string, string | undefined> = {
  checksum: 'its checksum does not hold',
  unsupported: 'it needs a dictionary, or too large a window',
}

function inflateZstd(source: Uint8Array, maxBytes: number): Inflated {
  const { bytes, fault } = decodeZstd(source, maxBytes)
  if (fault === 'too-large') return { status: 'too large' }
  if (!fault || fault === 'trailing') return { status: 'whole', bytes, trailingBytes: fault ? 'some' : 0 }
  if (fault === 'truncated') return { status: 'truncated', bytes, trailingBytes: 0 }
  return { status: 'damaged', cause: ZSTD_FAULTS[fault] ?? 'a block does not decode' }
}

export function inflate(compression: Compression, bytes: Uint8Array, maxBytes: number): Inflated {
  if (compression === 'zstd') return inflateZstd(bytes, maxBytes)
  const maxOutputLength = Math.max(1, maxBytes)
  // Most tries at raw deflate fail, and the stack trace is the costly part of each.
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 0
  try {
    try {
      return { status: 'whole', ...run(compression, bytes, { maxOutputLength }) }
    } catch (error) {
      if (errorCode(error) !== 'Z_BUF_ERROR') throw error
      const finishFlush = compression === 'brotli' ? constants.BROTLI_OPERATION_FLUSH : constants.Z_SYNC_FLUSH
      return { status: 'truncated', ...run(compression, bytes, { maxOutputLength, finishFlush }) }
    }
  } catch (error) {
    return errorCode(error) === 'ERR_BUFFER_TOO_LARGE'
      ? { status: 'too large' }
      : { status: 'damaged', cause: messageOf(error) }
  } finally {
    Error.stackTraceLimit = stackTraceLimit
  }
}

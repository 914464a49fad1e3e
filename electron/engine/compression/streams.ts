import type { Transform as Stream } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import zlib from 'node:zlib'
import { KIB } from '../../../shared/base/limits'
import type { Chunks } from '../../../shared/codecs/chain/platform'
import { refuse } from '../../../shared/codecs/result'
import { ByteBuffer, NO_BYTES } from '../../../shared/codecs/stream/byte-buffer'
import { STEP_BY_ID, type CompressionId } from '../../../shared/codecs/tables/steps'
import { errorCode } from '../../files/errors'
import { CompressionFault, type FaultKind } from './fault'
import { ZstdDecoder } from './zstd/decoder'
import { storedZstdFrame } from './zstd/stored'

type ZlibStream = Stream & zlib.Zlib

/** Each block is a round trip to a worker thread, so Node's 16 KiB is slow. */
const chunkSize = 256 * KIB

/** Node has these from 22.15 on. */
const { createZstdCompress, constants } = zlib as typeof zlib & {
  createZstdCompress?: (options: object) => ZlibStream
  constants: { ZSTD_c_compressionLevel: number; ZSTD_c_checksumFlag: number }
}

const COMPRESSORS: Record<CompressionId, (level: number) => ZlibStream | undefined> = {
  gzip: (level) => zlib.createGzip({ level, chunkSize }),
  zlib: (level) => zlib.createDeflate({ level, chunkSize }),
  deflate: (level) => zlib.createDeflateRaw({ level, chunkSize }),
  brotli: (level) => zlib.createBrotliCompress({ params: { [constants.BROTLI_PARAM_QUALITY]: level }, chunkSize }),
  zstd: (level) =>
    createZstdCompress?.({
      params: { [constants.ZSTD_c_compressionLevel]: level, [constants.ZSTD_c_checksumFlag]: 1 },
      chunkSize,
    }),
}

const DECOMPRESSORS = {
  gzip: zlib.createGunzip,
  zlib: zlib.createInflate,
  deflate: zlib.createInflateRaw,
  brotli: zlib.createBrotliDecompress,
}

/** A chunk is reused, so the next is asked for only when the stream is done with it. */
async function* through(stream: ZlibStream, source: Chunks): AsyncGenerator<Uint8Array, void> {
  let given = 0
  let resume: (value?: unknown) => void = () => {}
  async function feed(): Promise<void> {
    for await (const chunk of source) {
      given += chunk.length
      if (stream.destroyed) return
      if (chunk.length) await new Promise<unknown>((resolve) => stream.write(chunk, (resume = resolve)))
      // Node ends its output quietly at the first byte that it does not want.
      if (stream.bytesWritten < given) return
    }
    stream.end()
  }
  let failure: { thrown: unknown } | undefined
  feed().catch((thrown: unknown) => {
    failure = { thrown }
    stream.destroy()
  })
  try {
    yield* stream
  } catch (error) {
    throw failure ? failure.thrown : faultOf(error)
  } finally {
    stream.destroy()
    resume()
  }
  if (stream.bytesWritten < given) throw new CompressionFault('trailing')
}

/** Node gives zlib's reasons only as its messages. */
function faultOf(error: unknown): unknown {
  const { message } = error as Error
  const code = errorCode(error) ?? ''
  if (code === 'Z_BUF_ERROR') return new CompressionFault('truncated')
  if (code === 'Z_NEED_DICT') return new CompressionFault('unsupported', 'needs a dictionary')
  if (code !== 'Z_DATA_ERROR' && !code.startsWith('ERR__ERROR_')) return error
  if (/^incorrect (?:data|length) check/.test(message)) return new CompressionFault('checksum')
  return new CompressionFault(/^(?:incorrect header|unknown compression)/.test(message) ? 'foreign' : 'damaged')
}

/** A compressor's output may depend on how its input is split, so it always gets the same blocks. */
async function* inEqualBlocks(source: Chunks): AsyncGenerator<Uint8Array, void> {
  const block = new ByteBuffer()
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length;) {
      block.write(chunk.subarray(start, (start += chunkSize - block.length)))
      if (block.length === chunkSize) yield block.take()
    }
  }
  yield block.take()
}

export async function* compress(
  id: CompressionId,
  source: Chunks,
  level: number,
  notes: Set<string>,
): AsyncGenerator<Uint8Array, void> {
  const stream = COMPRESSORS[id](level)
  if (stream) return yield* through(stream, inEqualBlocks(source))
  notes.add('The Zstandard data is valid but not compressed: that takes Node 22.15 or later.')
  const store = storedZstdFrame()
  for await (const chunk of source) yield store(chunk, false)
  yield store(NO_BYTES, true)
}

/** How many blocks are decoded before a signal or Cancel may be heard. */
const BLOCKS_PER_TURN = 32

async function* readZstd(source: Chunks): AsyncGenerator<Uint8Array, void> {
  const decoder = new ZstdDecoder()
  let count = 0
  for await (const chunk of source) {
    for (const block of decoder.push(chunk)) {
      yield block
      if (++count % BLOCKS_PER_TURN === 0) await setImmediate()
    }
  }
  decoder.end()
}

const SIGNATURES: [CompressionId, RegExp][] = [
  ['gzip', /^1f8b08/],
  ['zlib', /^78(?:01|5e|9c|da)/],
  ['zstd', /^28b52ffd/],
]
const SIGNATURE_BYTES = 4

function explain(id: CompressionId, { kind, detail }: CompressionFault, head: Uint8Array): string {
  const { label } = STEP_BY_ID[id]
  if (!head.length) return `There is no ${label} data: the input is empty.`
  const [looksLike] = SIGNATURES.find(([, start]) => start.test(Buffer.from(head).toString('hex'))) ?? []
  if (looksLike && looksLike !== id)
    return `The data is not ${label}: it starts as ${STEP_BY_ID[looksLike].label} does.`
  const messages: Record<FaultKind, string> = {
    foreign: `The data is not ${label}: it lacks the header.`,
    truncated: `The ${label} data is truncated: it stops before its end.`,
    trailing: `Other data follows the end of the ${label} data.`,
    damaged: `The data is not ${label}, or is damaged.`,
    checksum: `The ${label} data is damaged: its checksum does not match.`,
    unsupported: `The ${label} data ${detail}.`,
  }
  // After a gzip member, Node takes whatever follows for the next one's header.
  return messages[kind === 'foreign' && looksLike ? 'trailing' : kind]
}

/** A gzip member ends with the length of its data, in four bytes. */
const TAIL_BYTES = 5
const SHORTEST_MEMBER = 20

export async function* decompress(id: CompressionId, source: Chunks): AsyncGenerator<Uint8Array, void> {
  const head = new ByteBuffer()
  let tail = Buffer.alloc(0)
  let [bytesIn, bytesOut] = [0, 0]
  async function* input(): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of source) {
      head.write(chunk.subarray(0, SIGNATURE_BYTES - head.length))
      tail = Buffer.concat([tail, chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES)
      bytesIn += chunk.length
      yield chunk
    }
    if (!bytesIn) throw new CompressionFault('truncated')
  }
  try {
    for await (const chunk of id === 'zstd' ? readZstd(input()) : through(DECOMPRESSORS[id]({ chunkSize }), input())) {
      bytesOut += chunk.length
      yield chunk
    }
  } catch (error) {
    if (!(error instanceof CompressionFault)) throw error
    // One byte more, such as a line break, is to Node a next member that was cut off.
    const isOneByteOver =
      id === 'gzip' &&
      error.kind === 'truncated' &&
      bytesIn > SHORTEST_MEMBER &&
      tail.readUint32LE() === bytesOut % 2 ** 32
    refuse(explain(id, isOneByteOver ? new CompressionFault('trailing') : error, head.view()))
  }
}

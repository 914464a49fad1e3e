import { KIB, MIB } from '../../../../shared/base/limits'
import { ByteBuffer } from '../../../../shared/codecs/stream/byte-buffer'
import { CompressionFault, type FaultKind } from '../fault'
import { BlockDecoder, numberAt } from './block'
import { need } from './entropy'
import { Xxh64 } from './xxh64'

// Zstandard frames, RFC 8878. Node has no decoder before 22.15.

export const MAGIC = [0x28, 0xb5, 0x2f, 0xfd]
/** Its first byte may end in any digit. */
const SKIPPABLE_MAGIC = [0x50, 0x2a, 0x4d, 0x18]
export const MAX_BLOCK = 128 * KIB
/** As much as the zstd command allows unasked. */
const MAX_WINDOW = 128 * MIB
/** How far the output may outgrow the window before it is moved back. */
const SLACK = 8 * MIB
const [RAW, REPEATED_BYTE, COMPRESSED] = [0, 1, 2]

/** Yields a count to be given that many bytes, and bytes to put them out. */
type Reading<Result = void> = Generator<number | Uint8Array, Result, Uint8Array>

function* readNumber(length: number): Reading<number> {
  return numberAt(yield length, 0, length)
}

function* readHeader(): Reading<{ window: number; size?: number; hasChecksum: boolean }> {
  const flags = yield* readNumber(1)
  need(!(flags & 8))
  const scale = flags & 32 ? undefined : yield* readNumber(1)
  if (yield* readNumber([0, 1, 2, 4][flags & 3]!)) throw new CompressionFault('unsupported', 'needs a dictionary')
  const sizeLength = [scale === undefined ? 1 : 0, 2, 4, 8][flags >> 6]!
  const size = sizeLength ? (yield* readNumber(sizeLength)) + (sizeLength === 2 ? 256 : 0) : undefined
  const window = scale === undefined ? size! : 2 ** (7 + (scale >> 3)) * (8 + (scale & 7))
  return { window, size, hasChecksum: Boolean(flags & 4) }
}

function* readFrame(output: ByteBuffer): Reading {
  const { window, size, hasChecksum } = yield* readHeader()
  const maxBlock = Math.min(window, MAX_BLOCK)
  const blocks = new BlockDecoder(output, maxBlock)
  const checksum = hasChecksum ? new Xxh64() : undefined
  let total = 0
  output.length = 0
  for (let isLast = false; !isLast;) {
    if (Math.min(window, total) > MAX_WINDOW) {
      throw new CompressionFault('unsupported', `needs a window of more than ${MAX_WINDOW / MIB} MiB`)
    }
    if (output.length > window + SLACK) {
      output.bytes.copyWithin(0, output.length - window, output.length)
      output.length = window
    }
    const header = yield* readNumber(3)
    const [type, length, start] = [(header >> 1) & 3, header >> 3, output.length]
    isLast = Boolean(header & 1)
    need(type <= COMPRESSED && length <= (type === COMPRESSED ? MAX_BLOCK : maxBlock))
    if (type === RAW) output.write(yield length)
    else if (type === REPEATED_BYTE) output.reserve(length).fill(yield* readNumber(1), start, (output.length += length))
    else blocks.decode(yield length)
    const bytes = output.view().subarray(start)
    total += bytes.length
    checksum?.update(bytes)
    yield bytes
  }
  need(total === (size ?? total))
  if (checksum && checksum.lowHalf() !== (yield* readNumber(4))) throw new CompressionFault('checksum')
}

/** Reads joined frames a block at a time, in the memory of one window. Throws `CompressionFault`. */
export class ZstdDecoder {
  private readonly held = new ByteBuffer()
  private readonly reading = this.readFrames()
  private wanted = this.reading.next().value as number
  private isBetweenFrames = false;

  /** Each block holds until the next is asked for. */
  *push(chunk: Uint8Array): Generator<Uint8Array> {
    const { held, reading } = this
    let at = 0
    while (held.length + chunk.length - at >= this.wanted) {
      let bytes = chunk.subarray(at, (at += this.wanted - held.length))
      if (held.length) {
        held.write(bytes)
        bytes = held.take()
      }
      let next = reading.next(bytes).value
      for (; typeof next !== 'number'; next = reading.next().value) yield next
      this.wanted = next
    }
    held.write(chunk.subarray(at))
  }

  end(): void {
    if (!this.isBetweenFrames) throw new CompressionFault('truncated')
  }

  private *readFrames(): Reading<never> {
    const output = new ByteBuffer()
    for (let isFirst = true; ; isFirst = false) {
      const first = yield* readNumber(1)
      this.isBetweenFrames = false
      const magic = (first & 0xf0) === SKIPPABLE_MAGIC[0] ? SKIPPABLE_MAGIC : MAGIC
      let fits = magic !== MAGIC || first === MAGIC[0]
      for (const byte of magic.slice(1)) fits &&= byte === (yield* readNumber(1))
      if (!fits) throw new CompressionFault(isFirst ? 'foreign' : 'trailing')
      if (magic === MAGIC) yield* readFrame(output)
      else for (let left = yield* readNumber(4); left > 0; left -= MAX_BLOCK) yield Math.min(left, MAX_BLOCK)
      this.isBetweenFrames = true
    }
  }
}

/** All at once. With a fault, `bytes` is what came before it: everything, if the fault is `trailing`. */
export function decodeZstd(
  input: Uint8Array,
  maxBytes: number,
): { bytes: Uint8Array; fault?: FaultKind | 'too-large' } {
  const decoder = new ZstdDecoder()
  const output = new ByteBuffer()
  try {
    for (const block of decoder.push(input)) {
      if (output.length + block.length > maxBytes) return { bytes: output.view(), fault: 'too-large' }
      output.write(block)
    }
    decoder.end()
    return { bytes: output.view() }
  } catch (error) {
    if (!(error instanceof CompressionFault)) throw error
    return { bytes: output.view(), fault: error.kind }
  }
}

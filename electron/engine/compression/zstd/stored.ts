import { chain, inGroups, type Transform } from '../../../../shared/codecs/stream/transform'
import { ByteBuffer } from '../../../../shared/codecs/stream/byte-buffer'
import { MAGIC, MAX_BLOCK } from './decoder'
import { Xxh64 } from './xxh64'

/** The flag for a checksum, and a window of one block. */
const HEADER = Uint8Array.of(...MAGIC, 0x04, 0x38)
const EMPTY_LAST_BLOCK = 1

function writeNumber(output: ByteBuffer, value: number, length: number): void {
  for (let index = 0; index < length; index++) output.push(value >>> (8 * index))
}

/** Writes a valid frame whose blocks are not compressed, for a Node that has no Zstandard. */
export function storedZstdFrame(): Transform {
  const checksum = new Xxh64()
  const blocks = inGroups(MAX_BLOCK, (bytes, output) => {
    checksum.update(bytes)
    for (let start = 0; start < bytes.length; start += MAX_BLOCK) {
      const block = bytes.subarray(start, start + MAX_BLOCK)
      writeNumber(output, block.length << 3, 3)
      output.write(block)
    }
  })
  const frame = new ByteBuffer()
  frame.write(HEADER)
  return chain(blocks, (bytes, last) => {
    frame.write(bytes)
    if (last) {
      writeNumber(frame, EMPTY_LAST_BLOCK, 3)
      writeNumber(frame, checksum.lowHalf(), 4)
    }
    return frame.take()
  })
}

import { read } from 'node:fs'
import { open } from 'node:fs/promises'
import { promisify } from 'node:util'
import { KIB } from '../../../shared/limits'
import { describeFileError } from '../file-errors'

/** A multiple of every format's group, so that no group is split between blocks. */
const BLOCK = 960 * KIB

const readInto = promisify(read)

/** Reads an open file in reused blocks. A block is valid until the next is asked for. */
export async function* readBlocks(descriptor: number): AsyncGenerator<Uint8Array> {
  const blocks = Array.from({ length: 2 }, () => Buffer.allocUnsafeSlow(BLOCK))
  const readBlock = async (count: number): Promise<Uint8Array> => {
    const { buffer, bytesRead } = await readInto(descriptor, blocks[count % blocks.length]!, 0, BLOCK, null)
    return buffer.subarray(0, bytesRead)
  }
  // The next block is read by another thread while this one is converted.
  let next = readBlock(0)
  try {
    for (let count = 1; ; count++) {
      const block = await next
      if (!block.length) return
      next = readBlock(count)
      next.catch(() => {})
      yield block
    }
  } finally {
    await next.catch(() => {})
  }
}

export async function* readFileBlocks(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path)
  try {
    yield* readBlocks(file.fd)
  } finally {
    await file.close()
  }
}

/** Says which input a failure belongs to. */
export async function* named(name: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks
  } catch (error) {
    throw new Error(`Cannot read ${name}: ${describeFileError(error)}.`, { cause: error })
  }
}

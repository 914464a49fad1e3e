import { fstatSync, read, readSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { promisify } from 'node:util'
import { KIB } from '../../shared/base/limits'
import { describeFileError } from './errors'
import { fs } from './fs'

/** Small enough that a block and its output stay in the processor's cache. */
const BLOCK = 240 * KIB
const BLOCKS_PER_TURN = 8

const readLater = promisify(read)

/** Reads an open file into one reused block, which is valid until the next is asked for. */
export async function* readBlocks(descriptor: number): AsyncGenerator<Uint8Array> {
  const block = Buffer.allocUnsafeSlow(BLOCK)
  // Reading on this thread is faster, but a pipe or a device may keep it waiting for ever.
  const mayWait = !fstatSync(descriptor).isFile()
  for (let count = 1; ; count++) {
    const size = mayWait ? (await readLater(descriptor, block, 0, BLOCK, null)).bytesRead : readSync(descriptor, block)
    if (!size) return
    yield block.subarray(0, size)
    // Lets a signal or Cancel be heard.
    if (count % BLOCKS_PER_TURN === 0) await setImmediate()
  }
}

export async function* readFileBlocks(path: string): AsyncGenerator<Uint8Array> {
  const file = await fs.promises.open(path)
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

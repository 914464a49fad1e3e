import { createReadStream } from 'node:fs'
import { MAX_TEXT_BYTES, MIB } from '../../shared/base/limits'
import { describeFileError } from '../files/errors'
import { InputError } from './command'

/** All of a file, or of standard input when there is no path or it is "-". */
export async function readWhole(path: string | undefined): Promise<Buffer> {
  const isStdin = path === undefined || path === '-'
  const name = isStdin ? 'standard input' : path
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of (isStdin ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      size += chunk.length
      if (size > MAX_TEXT_BYTES) break
    }
  } catch (error) {
    throw new InputError(`Cannot read ${name}: ${describeFileError(error)}.`)
  }
  if (size > MAX_TEXT_BYTES) throw new InputError(`Cannot read ${name}: the limit is ${MAX_TEXT_BYTES / MIB} MiB.`)
  return Buffer.concat(chunks, size)
}

import { constants, writeSync, type Stats } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { describeFileError, errorCode } from './errors'
import { fs } from './fs'
import { replaceFile } from './replace'

const { access, open, readlink, stat } = fs.promises

/** Where a conversion's output goes. The chunk is reused once `write` is done. */
export interface Sink {
  write: (chunk: Uint8Array) => void | Promise<void>
}

export interface FileSink extends Sink {
  /** Puts the output in place. */
  commit: () => Promise<void>
  /** Removes what was written, unless it is in place already. */
  discard: () => Promise<void>
}

export function writeAll(descriptor: number, chunk: Uint8Array): void {
  for (let done = 0; done < chunk.length;) done += writeSync(descriptor, chunk, done)
}

/** The file that writing to `path` would change, through any links, also when that file does not exist yet. */
async function followLinks(path: string): Promise<string> {
  // The native `realpath` fails on Windows' RAM disks and some virtual drives; the one in JavaScript does not.
  const folder = await fs.promises.realpath(dirname(path)).catch(() => fs.realpathSync(dirname(path)))
  const target = await readlink(path).catch(() => undefined)
  return target === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, target))
}

async function statIfThere(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path)
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

/** A device or a pipe cannot be replaced, and keeps nothing that could be damaged. */
function directSink(file: FileHandle): FileSink {
  return { write: (chunk) => file.writeFile(chunk), commit: () => file.close(), discard: () => file.close() }
}

async function replacingSink(path: string, existing: Stats | undefined, partialFor: PartialName): Promise<FileSink> {
  const target = await followLinks(path)
  // A rename asks only the folder, so it would replace a read-only file.
  if (existing) await access(target, constants.W_OK)
  const partial = partialFor(target)
  const file = await open(partial, 'wx', existing ? 0o600 : 0o666)
  return {
    write: (chunk) => writeAll(file.fd, chunk),
    async commit() {
      if (existing) {
        // Only root may give a file away, and not every disk has modes.
        await file.chown(existing.uid, existing.gid).catch(() => {})
        await file.chmod(existing.mode & 0o777).catch(() => {})
        // Without this, a power cut could leave neither the old bytes nor the new.
        await file.datasync()
      }
      await file.close()
      await replaceFile(partial, target)
    },
    async discard() {
      await file.close().catch(() => {})
      fs.rmSync(partial, { force: true })
    },
  }
}

/** Names the file that is written first, given the one that it will replace. */
type PartialName = (target: string) => string

/** Output that appears whole or not at all, so the input may be the same file. */
export async function openFileSink(path: string, name: string, partialFor: PartialName): Promise<FileSink> {
  const explained = async <Value>(work: () => Value | Promise<Value>): Promise<Value> => {
    try {
      return await work()
    } catch (error) {
      throw new Error(`Cannot write ${name}: ${describeFileError(error)}.`, { cause: error })
    }
  }
  const sink = await explained(async () => {
    const existing = await statIfThere(path)
    return existing && !existing.isFile()
      ? directSink(await open(path, 'w'))
      : replacingSink(path, existing, partialFor)
  })
  return { ...sink, write: (chunk) => explained(() => sink.write(chunk)), commit: () => explained(sink.commit) }
}

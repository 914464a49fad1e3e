import { fstatSync, statSync } from 'node:fs'
import { isatty } from 'node:tty'
import { writeAll, type Sink } from '../../files/sink'
import { readBlocks } from '../../files/source'
import { describeFileError } from '../../files/errors'

const STDIN = 0
const STDOUT = 1

/** Pipes and terminals may be non-blocking, so they go through Node's streams. Files take the faster, direct way. */
function needsStream(descriptor: number): boolean {
  const stats = fstatSync(descriptor)
  return isatty(descriptor) || !(stats.isFile() || stats.isDirectory() || stats.isCharacterDevice())
}

export const standardInput = (): AsyncIterable<Uint8Array> => (needsStream(STDIN) ? process.stdin : readBlocks(STDIN))

/** Whether a path is a name for standard output, which has to be written where it stands and not replaced. */
export const namesStandardOutput = (path: string): boolean => /^\/(?:dev\/stdout|(?:dev|proc\/self)\/fd\/1)$/.test(path)

/** As with `nibble encode hex FILE >> FILE`, which would feed on its own output until the disk is full. */
export function outputIsInput(inputPath: string | undefined): boolean {
  const output = fstatSync(STDOUT)
  if (!output.isFile() || !output.ino) return false
  const input = inputPath === undefined ? fstatSync(STDIN) : statSync(inputPath, { throwIfNoEntry: false })
  return input?.dev === output.dev && input.ino === output.ino
}

const writeToStream = (chunk: Uint8Array): Promise<void> =>
  // The entry point reports the stream's errors, and ends quietly when the reader has gone.
  new Promise((resolve) => process.stdout.write(chunk, (error) => (error ? undefined : resolve())))

function writeToFile(chunk: Uint8Array): void {
  try {
    writeAll(STDOUT, chunk)
  } catch (error) {
    throw new Error(`Cannot write standard output: ${describeFileError(error)}.`, { cause: error })
  }
}

export const standardOutput = (): Sink => ({ write: needsStream(STDOUT) ? writeToStream : writeToFile })

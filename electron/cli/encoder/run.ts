import { rmSync } from 'node:fs'
import type { Conversion, FileSummary } from '../../../shared/codecs/protocol'
import { LF } from '../../../shared/codecs/stream/ascii'
import { pump } from '../../engine/encoder/pump'
import { openFileSink } from '../../files/sink'
import { named, readFileBlocks } from '../../files/source'
import { partialPathFor } from '../../engine/file-job'
import { InputError } from '../command'
import { parseInvocation, type Direction } from './arguments'
import { namesStandardOutput, outputIsInput, standardInput, standardOutput } from './standard-streams'

type Source = AsyncIterable<Uint8Array>

/** Removes the file, then lets the signal end the process as it would have. */
function removeOnSignal(path: string): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      rmSync(path, { force: true })
      process.kill(process.pid, signal)
    })
  }
}

async function toFile(conversion: Conversion, source: Source, path: string): Promise<FileSummary> {
  const sink = await openFileSink(path, path, (target) => {
    const partial = partialPathFor(target)
    removeOnSignal(partial)
    return partial
  })
  try {
    const summary = await pump(conversion, source, sink)
    await sink.commit()
    return summary
  } catch (error) {
    await sink.discard()
    throw error
  }
}

async function toStandardOutput(conversion: Conversion, source: Source): Promise<FileSummary> {
  const output = standardOutput()
  let lastByte = LF
  const summary = await pump(conversion, source, {
    write(chunk) {
      lastByte = chunk.at(-1) ?? lastByte
      return output.write(chunk)
    },
  })
  // Only for the eye: in a pipe, a line break would become part of an HTML or quoted-printable text.
  if (conversion.direction === 'encode' && process.stdout.isTTY && lastByte !== LF)
    await output.write(Uint8Array.of(LF))
  return summary
}

export async function runConversion(direction: Direction, args: string[]): Promise<number> {
  const { conversion, inputPath, outputPath } = parseInvocation(direction, args)
  const isToFile = outputPath !== undefined && !namesStandardOutput(outputPath)
  if (!isToFile && outputIsInput(inputPath)) {
    throw new InputError('The output is redirected to the input file. Use -o to convert a file in place.')
  }
  const source =
    inputPath === undefined ? named('standard input', standardInput()) : named(inputPath, readFileBlocks(inputPath))
  const { repairs, notes } = await (isToFile
    ? toFile(conversion, source, outputPath)
    : toStandardOutput(conversion, source))
  if (repairs.length) console.error(`nibble: Repaired: ${repairs.join(', ')}.`)
  for (const note of notes) console.error(`nibble: ${note}`)
  return 0
}

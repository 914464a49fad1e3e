import { rmSync } from 'node:fs'
import { isatty } from 'node:tty'
import type { FileSummary } from '../../../shared/codecs/protocol'
import { LF } from '../../../shared/codecs/stream/ascii'
import { isCompression } from '../../../shared/codecs/tables/steps'
import { pump } from '../../engine/encoder/pump'
import { openFileSink, type Sink } from '../../files/sink'
import { named, readFileBlocks } from '../../files/source'
import { partialPathFor } from '../../engine/file-job'
import { InputError, UsageError } from '../command'
import { parseInvocation, type Direction } from './arguments'
import { namesStandardOutput, outputIsInput, standardInput, standardOutput } from './standard-streams'

type Run = (sink: Sink) => Promise<FileSummary>

/** Removes the file, then lets the signal end the process as it would have. */
function removeOnSignal(path: string): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      rmSync(path, { force: true })
      process.kill(process.pid, signal)
    })
  }
}

async function toFile(run: Run, path: string): Promise<FileSummary> {
  const sink = await openFileSink(path, path, (target) => {
    const partial = partialPathFor(target)
    removeOnSignal(partial)
    return partial
  })
  try {
    const summary = await run(sink)
    await sink.commit()
    return summary
  } catch (error) {
    await sink.discard()
    throw error
  }
}

async function toStandardOutput(run: Run, endsLine: boolean): Promise<FileSummary> {
  const output = standardOutput()
  let lastByte = LF
  const summary = await run({
    write(chunk) {
      lastByte = chunk.at(-1) ?? lastByte
      return output.write(chunk)
    },
  })
  if (endsLine && lastByte !== LF) await output.write(Uint8Array.of(LF))
  return summary
}

export async function runConversion(direction: Direction, args: string[]): Promise<number> {
  const { conversion, inputPath, outputPath, key: keyFile, expected } = parseInvocation(direction, args)
  const steps = [conversion].flat()
  const isToFile = outputPath !== undefined && !namesStandardOutput(outputPath)
  if (!isToFile && outputIsInput(inputPath)) {
    throw new InputError('The output is redirected to the input file. Use -o to convert a file in place.')
  }
  const isForTheEye = direction === 'encode' && !isToFile && isatty(1)
  if (isForTheEye && expected === undefined && isCompression(steps.at(-1)!.format)) {
    throw new UsageError('Compressed data is not written to a terminal: use -o, or add a step such as base64')
  }
  const keyNotes: string[] = []
  const key = keyFile && (await (await import('./key-file')).readKeyFile(keyFile, keyNotes))
  const source =
    inputPath === undefined ? named('standard input', standardInput()) : named(inputPath, readFileBlocks(inputPath))
  const run: Run = (sink) => pump(conversion, source, sink, undefined, { key, expected, fileName: inputPath })
  // In a pipe, a last line break would become part of an HTML or quoted-printable text.
  const { repairs, notes, verdict } = await (expected !== undefined
    ? run({ write() {} })
    : isToFile
      ? toFile(run, outputPath)
      : toStandardOutput(run, isForTheEye))
  if (repairs.length) console.error(`nibble: Repaired: ${repairs.join(', ')}.`)
  for (const note of [...keyNotes, ...notes]) console.error(`nibble: ${note}`)
  if (verdict && verdict.kind !== 'match') throw new InputError(verdict.message)
  if (verdict) console.log(verdict.message)
  return 0
}

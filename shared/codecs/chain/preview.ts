import type { Preview } from '../answers'
import { encodeUtf8 } from '../charsets/utf8'
import { piecesOf, type Converted } from '../convert'
import { findsCharset, inputSize, MAX_RESULT_BYTES, present, preview, RESULT_TOO_LARGE } from '../preview'
import type { Key, Step } from '../protocol'
import { refusalOf, type Result } from '../result'
import { ByteBuffer } from '../stream/byte-buffer'
import { isCompression, isFormat } from '../tables/steps'
import { readTypedKey } from './key'
import type { Chunks } from './platform'
import { runChain } from './run'
import { ChainError, plainStepOf, type ChainReport, type ChainSetup } from './setup'

/** The key is as the user typed it. */
export type PaneSetup = Omit<ChainSetup, 'key' | 'isTyped'> & { key?: Key }
export type ChainResult = Converted & Pick<ChainReport, 'digests' | 'verdict'>

/** A file too large for the pane, whose result is not. */
export interface Streamed {
  size: number
  read: () => Chunks
}
type Input = string | Uint8Array | Streamed

const isStreamed = (input: Input): input is Streamed => typeof input === 'object' && 'read' in input

/** The whole result, if it is no more than the pane holds. */
export async function convertChain(
  steps: readonly Step[],
  input: Input,
  setup: PaneSetup,
): Promise<Result<ChainResult>> {
  try {
    const isTyped = typeof input === 'string'
    const given = isTyped ? encodeUtf8(input) : input
    const key = setup.key && readTypedKey(setup.key)
    const source = isStreamed(given) ? given.read() : piecesOf(given)
    const { output, report } = runChain(steps, source, { ...setup, key, isTyped })
    const result = new ByteBuffer()
    for await (const chunk of output) {
      if (result.length + chunk.length > MAX_RESULT_BYTES) return { ok: false, error: RESULT_TOO_LARGE }
      result.write(chunk)
    }
    const unchangedSize =
      steps[0]!.direction === 'decode' ? result.length : isStreamed(given) ? given.size : given.length
    return {
      ok: true,
      ...report,
      bytes: new Uint8Array(result.view()),
      repairs: [...report.repairs],
      notes: [...report.notes],
      plainBytes: report.plainBytes ?? unchangedSize,
    }
  } catch (thrown) {
    const error = thrown instanceof ChainError ? thrown.error : refusalOf(thrown)
    if (!error) throw thrown
    return { ok: false, error }
  }
}

export async function previewChain(steps: readonly Step[], input: Input, setup: PaneSetup): Promise<Preview> {
  const plain = plainStepOf(steps)
  const { format, direction, lines } = plain
  if (steps.length === 1 && isFormat(format) && !isStreamed(input)) {
    return preview({ ...plain, format }, input, setup.platform.kernel)
  }
  // Each line may be in a charset of its own.
  const byLine = findsCharset(plain) && lines ? await convertChain(steps, input, setup) : undefined
  const wantsBytes = findsCharset(plain) && !byLine?.ok
  const asked = steps.map((step) =>
    wantsBytes && step === plain ? { ...step, charset: undefined, lineEnds: undefined } : step,
  )
  const result = byLine?.ok ? byLine : await convertChain(asked, input, setup)
  const size = isStreamed(input) ? { bytes: input.size } : inputSize(input)
  if (!result.ok) return { input: size, error: result.error }
  const isCompressed = direction === 'encode' && isCompression(steps.at(-1)!.format)
  const answer = present(result, size, plain, isCompressed ? 'bytes' : wantsBytes ? 'detect' : 'text')
  return { ...answer, digests: result.digests, verdict: result.verdict }
}

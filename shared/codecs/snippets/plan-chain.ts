import { convertChain, previewChain, type PaneSetup } from '../chain/preview'
import { plainStepOf } from '../chain/setup'
import { bomCharset } from '../charsets/detect'
import { knownCharset } from '../charsets/labels'
import { decodeUtf8 } from '../charsets/utf8'
import type { Conversion, Step } from '../protocol'
import { hexPair } from '../stream/ascii'
import { viewOf } from '../stream/byte-buffer'
import { AUTO_CHARSET } from '../tables/charsets'
import { ALL_DIGESTS, DIGEST_BY_ID, isCompression, isFormat, STEP_BY_ID } from '../tables/steps'
import type { ChainJob } from './chain'
import { isPortable, type Job } from './job'
import { MAX_LITERAL, planJob } from './plan'

type Jobs = ChainJob['jobs']
type Input = string | Uint8Array

const textOf = (input: Input): string | undefined => (typeof input === 'string' ? input : decodeUtf8(input))

/** Bytes that an earlier step leaves in the program's variable. */
function planOnBytes(conversion: Conversion, bytes: Uint8Array): Job | undefined {
  const job = planJob(conversion, bytes, 'data')
  return job && { ...job, fileName: undefined }
}

function planLaterFormat(conversion: Conversion, bytes: Uint8Array): Job | undefined {
  const text = decodeUtf8(bytes)
  if (conversion.direction === 'encode') {
    return planOnBytes(conversion, bytes) ?? (text === undefined ? undefined : planJob(conversion, text))
  }
  // Only the first step's input can be tidied before it is written into the program.
  const job = planJob(conversion, bytes)
  return job?.text === text ? job : undefined
}

function planCharset(from: string, to: string, text: string | undefined): Jobs | undefined {
  if (from === to) return []
  return text !== undefined && isPortable(from, text) && isPortable(to, text)
    ? [{ kind: 'charset', from, to }]
    : undefined
}

function planByteStep(
  step: Step,
  input: Input,
  output: Uint8Array,
  isLast: boolean,
  { key }: PaneSetup,
): (Jobs[0] | undefined)[] {
  const { format: id, direction, level, style, letterCase } = step
  if (isCompression(id)) {
    if (direction === 'encode') return [{ kind: 'compress', id, level: level ?? STEP_BY_ID[id].levels!.usual }]
    // A member ends with its own length.
    const isJoined =
      id === 'gzip' && typeof input !== 'string' && viewOf(input).getUint32(input.length - 4, true) !== output.length
    return [{ kind: 'decompress', id, isJoined }]
  }
  if (isFormat(id) || id === ALL_DIGESTS.id) return [undefined]
  const digest = { kind: 'digest', id, keyFormat: key?.format ?? 'text' } as const
  const sample = new Uint8Array(DIGEST_BY_ID[id].bytes)
  if (style === 'integrity')
    return [digest, { ...planOnBytes({ direction, format: 'base64' }, sample)!, prefix: `${id}-` }]
  return isLast ? [digest, planOnBytes({ direction, format: 'hex', letterCase }, sample)] : [digest]
}

/** Undefined when the chain fails, or no other program could be trusted to repeat it. */
export async function planChain(steps: readonly Step[], given: Input, setup: PaneSetup): Promise<ChainJob | undefined> {
  const { direction, lines, lineEnds } = plainStepOf(steps)
  const isEncoding = direction === 'encode'
  const { output: shown } = await previewChain(steps, given, setup)
  if (!shown || lines || (lineEnds && !isFormat(plainStepOf(steps).format))) return undefined
  const jobs: (Jobs[0] | undefined)[] = []
  let input = given
  let isCompressed = false
  for (const [index, step] of steps.entries()) {
    const { format } = step
    const isLast = index === steps.length - 1
    const bare = isEncoding || !isLast ? step : { ...step, charset: undefined, lineEnds: undefined }
    // A digest hands on its bytes only to a later step.
    const isHexed = !isLast && !isFormat(format) && !isCompression(format) && step.style !== 'integrity'
    const result = await convertChain([bare], input, setup)
    if (!result.ok) return undefined
    const output = isHexed ? fromHex(result.bytes) : result.bytes
    if (isFormat(format)) {
      const conversion = { ...step, format }
      const job = index ? planLaterFormat(conversion, input as Uint8Array) : planJob(conversion, input, setup.fileName)
      // Text is made only of the last step's bytes.
      if (job && !isLast && !step.charset) job.plainText = undefined
      // Another compressor gives another length, which Bash's Z85 may not take.
      jobs.push(job && isCompressed && isEncoding ? { ...job, plainBytes: NaN } : job)
    } else {
      const found = shown.text === undefined ? undefined : shown.charset
      const charset = step.charset === AUTO_CHARSET ? (found ?? 'utf-8') : knownCharset(step.charset ?? 'utf-8')
      // We leave out the byte-order mark of text; other programs keep it.
      const marked = isEncoding ? input : output
      if (step.charset && typeof marked !== 'string' && bomCharset(marked)) return undefined
      const own = planByteStep(step, input, output, isLast, setup)
      const text = isEncoding ? planCharset('utf-8', charset, textOf(input)) : planCharset(charset, 'utf-8', shown.text)
      jobs.push(...(isEncoding ? [...(text ?? [undefined]), ...own] : [...own, ...(text ?? [undefined])]))
    }
    isCompressed ||= isCompression(format)
    input = output
  }
  if (!jobs.every((job) => job !== undefined)) return undefined
  const first = jobs[0]!
  const source =
    'kind' in first ? (typeof given === 'string' ? { text: given } : { text: '', fileName: setup.fileName }) : first
  if (source.text.length > MAX_LITERAL || !(source.text || source.fileName)) return undefined
  return { text: source.text, fileName: source.fileName, jobs, isResultText: shown.text !== undefined }
}

const fromHex = (digits: Uint8Array): Uint8Array =>
  new Uint8Array(digits.length / 2).map((_, index) => hexPair(digits[2 * index], digits[2 * index + 1]))

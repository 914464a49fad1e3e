import { digest, notingFinalBreak } from '../digests/digest'
import { base32, base32hex } from '../formats/base32'
import { base64, base64url } from '../formats/base64'
import { hexEncoder } from '../formats/hex-encoder'
import { createContext } from '../options'
import type { Pipeline } from '../pipeline'
import type { Conversion, Step } from '../protocol'
import { refusalOf, refuse } from '../result'
import { NO_BYTES } from '../stream/byte-buffer'
import type { FormatId } from '../tables/formats'
import { isCompression, isDigest, isFormat, STEP_BY_ID, type StepId } from '../tables/steps'
import { eachLineThrough } from './lines'
import type { Chunks } from './platform'
import { ChainError, plainStepOf, type ChainReport, type ChainSetup } from './setup'

/** These are so fast that loading the charset and entity tables would show in their time. */
const QUICK_ENCODERS = {
  base64: base64.encoder,
  base64url: base64url.encoder,
  base32: base32.encoder,
  base32hex: base32hex.encoder,
  hex: hexEncoder,
}

async function pipelineFor(conversion: Conversion, { platform: { kernel }, isTyped }: ChainSetup): Promise<Pipeline> {
  const { direction, format, charset, lines, lineEnds } = conversion
  if (direction === 'decode' || charset || lines || lineEnds || !(format in QUICK_ENCODERS)) {
    return (await import('../pipeline')).createPipeline(conversion, { kernel, isTyped })
  }
  const context = createContext(conversion, kernel)
  return { convert: QUICK_ENCODERS[format as keyof typeof QUICK_ENCODERS](context), report: context.report }
}

/** One step at work. */
interface Run {
  step: Step
  setup: ChainSetup
  report: ChainReport
  isPlainSide: boolean
  isLast: boolean
  /** Makes a `ChainError` of this step's refusal. Anything else, such as an earlier step's error, stays as it is. */
  blame: (thrown: unknown) => unknown
}

const blaming =
  (steps: readonly Step[], index: number): Run['blame'] =>
  (thrown) => {
    const error = refusalOf(thrown)
    if (!error) return thrown
    const { format, direction, lineEnds } = steps[index]!
    const name = steps.length > 1 ? `Step ${index + 1}, ${STEP_BY_ID[format].label}: ` : ''
    const isInInput = index === 0 && !(direction === 'encode' && lineEnds)
    return new ChainError({ message: name + error.message, at: isInInput ? error.at : undefined, step: index })
  }

/** One generator does all of a format's step: each further one adds a few percent to Base64's time. */
async function* through(load: () => Promise<Pipeline>, source: Chunks, run: Run): AsyncGenerator<Uint8Array, void> {
  const { report, isPlainSide, blame } = run
  try {
    const { convert, report: own } = await load()
    for await (const chunk of source) yield convert(chunk, false)
    yield convert(NO_BYTES, true)
    const { repairs, notes, plainBytes, mime, charset } = own
    for (const repair of repairs) report.repairs.add(repair)
    for (const note of notes) report.notes.add(note)
    if (isPlainSide) Object.assign(report, { plainBytes, mime, charset })
  } catch (thrown) {
    throw blame(thrown)
  }
}

/** The charset and the line ends of a step that knows only bytes. */
function asText(source: Chunks, run: Run): Chunks {
  const { step, setup } = run
  if (!step.charset && !step.lineEnds && !step.lines) return source
  return through(async () => (await import('../pipeline')).createTextPipeline(step, setup.isTyped), source, run)
}

async function* onBytes(format: Exclude<StepId, FormatId>, source: Chunks, run: Run): AsyncGenerator<Uint8Array, void> {
  const { step, setup, report, isPlainSide, blame } = run
  try {
    if (isDigest(format)) {
      if (step.direction === 'decode') refuse('A digest cannot be undone.')
      const input = isPlainSide && setup.expected === undefined ? notingFinalBreak(source, report.notes) : source
      yield* digest({ ...step, format }, asText(input, run), run)
    } else if (step.direction === 'decode') yield* asText(setup.platform.decompress(format, source), run)
    else {
      const { least, usual, most } = STEP_BY_ID[format].levels!
      const { level = usual } = step
      if (level < least || level > most) refuse(`The level is from ${least} to ${most}.`)
      yield* setup.platform.compress(format, asText(source, run), level, report.notes)
    }
  } catch (thrown) {
    throw blame(thrown)
  }
}

function runSteps(steps: readonly Step[], source: Chunks, given: ChainSetup, report: ChainReport): Chunks {
  const lastDigest = steps.findLastIndex(({ format }) => isDigest(format))
  return steps.reduce((chunks, step, index) => {
    const { format } = step
    const setup = {
      ...given,
      isTyped: index === 0 && given.isTyped,
      expected: index === lastDigest ? given.expected : undefined,
    }
    const isLast = index === steps.length - 1
    const run = { step, setup, report, isPlainSide: step === plainStepOf(steps), isLast, blame: blaming(steps, index) }
    return isFormat(format)
      ? through(() => pipelineFor({ ...step, format }, setup), chunks, run)
      : onBytes(format, chunks, run)
  }, source)
}

/** Sends each line through all of the steps. */
async function* runByLine(
  steps: readonly Step[],
  source: Chunks,
  setup: ChainSetup,
  report: ChainReport,
): AsyncGenerator<Uint8Array, void> {
  const { direction, lineEnds } = plainStepOf(steps)
  const isEncoding = direction === 'encode'
  if (isEncoding && isCompression(steps.at(-1)!.format)) {
    throw new ChainError({ message: 'Compressed data cannot be kept on one line. Add a step such as Base64.' })
  }
  const text = (chunks: Chunks, options: Partial<Step>): Chunks => {
    const step = { ...steps[0]!, charset: undefined, lines: undefined, lineEnds: undefined, ...options }
    return asText(chunks, { step, setup, report, isPlainSide: false, isLast: false, blame: blaming([step], 0) })
  }
  const forLine = steps.map((step) => ({ ...step, lines: undefined, lineEnds: undefined, wrap: undefined }))
  const input = text(source, { direction: 'encode', lines: true, lineEnds: isEncoding ? lineEnds : undefined })
  const output = eachLineThrough(input, report.notes, (line) =>
    runSteps(forLine, [line], { ...setup, isTyped: true, expected: undefined }, report),
  )
  yield* isEncoding ? output : text(output, { lineEnds })
  // These would be the last line's alone.
  report.plainBytes = report.digests = undefined
}

/** Streams the source through the steps in turn. The output throws `ChainError`; the report is whole when it ends. */
export function runChain(
  steps: readonly Step[],
  source: Chunks,
  setup: ChainSetup,
): { output: Chunks; report: ChainReport } {
  const report: ChainReport = { repairs: new Set(), notes: new Set() }
  // A format goes line by line itself, and much faster.
  const isByLine = plainStepOf(steps).lines && (steps.length > 1 || !isFormat(steps[0]!.format))
  return { output: (isByLine ? runByLine : runSteps)(steps, source, setup, report), report }
}

import { runChain } from '../../../shared/codecs/chain/run'
import type { ChainSetup } from '../../../shared/codecs/chain/setup'
import type { Chain, FileSummary, Step } from '../../../shared/codecs/protocol'
import { ByteBuffer } from '../../../shared/codecs/stream/byte-buffer'
import { lineBreakOf } from '../../../shared/codecs/stream/wrap'
import { STEP_BY_ID } from '../../../shared/codecs/tables/steps'
import { KIB, MIB } from '../../../shared/base/limits'
import type { Sink } from '../../files/sink'
import type { FileJobControl } from '../file-job'
import { platform } from './platform'

/** Output starts only past this size, so that a short input which proves bad writes nothing. */
const HELD_BYTES = 64 * KIB
const PROGRESS_STEP = 2 * MIB

/** Wrapped digits are lines of text, and end like them. In quoted-printable a last break would be data. */
const endsLastLine = ({ direction, format, wrap }: Step): boolean =>
  direction === 'encode' &&
  Boolean(wrap) &&
  STEP_BY_ID[format].options.includes('wrap') &&
  format !== 'quoted-printable'

/** Tells the progress, and stops when cancelled. */
export async function* watched(
  source: AsyncIterable<Uint8Array>,
  control?: FileJobControl,
  tally = { bytesRead: 0 },
): AsyncGenerator<Uint8Array> {
  let bytesTold = 0
  for await (const chunk of source) {
    control?.signal.throwIfAborted()
    yield chunk
    tally.bytesRead += chunk.length
    if (tally.bytesRead - bytesTold >= PROGRESS_STEP) control?.onProgress((bytesTold = tally.bytesRead))
  }
}

/** Streams a conversion in constant memory. Throws an error whose message is for the user. */
export async function pump(
  conversion: Chain,
  source: AsyncIterable<Uint8Array>,
  sink: Sink,
  control?: FileJobControl,
  setup?: Omit<ChainSetup, 'platform'>,
): Promise<FileSummary> {
  const steps = [conversion].flat()
  const tally = { bytesRead: 0, bytesWritten: 0 }
  const { output, report } = runChain(steps, watched(source, control, tally), { ...setup, platform })
  const held = new ByteBuffer()
  for await (const bytes of output) {
    // One block of input may inflate to gigabytes.
    control?.signal.throwIfAborted()
    tally.bytesWritten += bytes.length
    if (tally.bytesWritten <= HELD_BYTES) held.write(bytes)
    else {
      if (held.length) await sink.write(held.take())
      await sink.write(bytes)
    }
  }
  const last = steps.at(-1)!
  if (tally.bytesWritten && endsLastLine(last) && !steps[0]!.lines) {
    held.writeAscii(lineBreakOf(last))
    tally.bytesWritten += lineBreakOf(last).length
  }
  await sink.write(held.take())
  return { ...tally, repairs: [...report.repairs], notes: [...report.notes], verdict: report.verdict }
}

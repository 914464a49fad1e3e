import { base64 } from '../../../shared/codecs/formats/base64'
import { createContext } from '../../../shared/codecs/options'
import type { Pipeline } from '../../../shared/codecs/pipeline'
import type { Conversion, FileSummary } from '../../../shared/codecs/protocol'
import { attempt, type Result } from '../../../shared/codecs/result'
import { ByteBuffer, NO_BYTES } from '../../../shared/codecs/stream/byte-buffer'
import { lineBreakOf } from '../../../shared/codecs/stream/wrap'
import { FORMAT_BY_ID } from '../../../shared/codecs/tables/formats'
import { KIB, MIB } from '../../../shared/base/limits'
import type { FileJobControl } from '../file-job'
import { nativeBase64 } from './native-base64'
import type { Sink } from '../../files/sink'

/** Output starts only past this size, so that a short input which proves bad writes nothing. */
const HELD_BYTES = 64 * KIB
const PROGRESS_STEP = 2 * MIB

function valueOf<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Error(result.error.message)
  return result
}

/** Wrapped digits are lines of text, and end like them. In quoted-printable a last break would be data. */
const endsLastLine = ({ direction, format, wrap, lines }: Conversion): boolean =>
  direction === 'encode' &&
  Boolean(wrap) &&
  !lines &&
  FORMAT_BY_ID[format].options.includes('wrap') &&
  format !== 'quoted-printable'

/** Bytes to Base64 is one step, and so fast that loading the charset and entity tables would show in its time. */
async function loadPipeline(conversion: Conversion): Promise<Pipeline> {
  const { direction, format, charset, lines, lineEnds } = conversion
  if (direction === 'encode' && format === 'base64' && !charset && !lines && !lineEnds) {
    const context = createContext(conversion, nativeBase64)
    return { convert: base64.encoder(context), report: context.report }
  }
  const { createPipeline } = await import('../../../shared/codecs/pipeline')
  return valueOf(attempt(() => createPipeline(conversion, { kernel: nativeBase64 })))
}

/** Streams a conversion in constant memory. Throws an error whose message is for the user. */
export async function pump(
  conversion: Conversion,
  source: AsyncIterable<Uint8Array>,
  sink: Sink,
  control?: FileJobControl,
): Promise<FileSummary> {
  const { convert, report } = await loadPipeline(conversion)
  const held = new ByteBuffer()
  let bytesRead = 0
  let bytesWritten = 0
  let bytesTold = 0
  const pass = async (chunk: Uint8Array, last: boolean): Promise<void> => {
    control?.signal.throwIfAborted()
    const { bytes } = valueOf(attempt(() => ({ bytes: convert(chunk, last) })))
    bytesRead += chunk.length
    bytesWritten += bytes.length
    if (bytesWritten <= HELD_BYTES) return held.write(bytes)
    if (held.length) await sink.write(held.take())
    await sink.write(bytes)
  }

  for await (const chunk of source) {
    await pass(chunk, false)
    if (bytesRead - bytesTold >= PROGRESS_STEP) control?.onProgress((bytesTold = bytesRead))
  }
  await pass(NO_BYTES, true)
  if (bytesWritten && endsLastLine(conversion)) {
    held.writeAscii(lineBreakOf(conversion))
    bytesWritten += lineBreakOf(conversion).length
  }
  await sink.write(held.take())
  return { bytesRead, bytesWritten, repairs: [...report.repairs], notes: [...report.notes] }
}

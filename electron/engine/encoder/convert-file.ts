import { basename, dirname, join } from 'node:path'
import type { Preview } from '../../../shared/codecs/answers'
import { readTypedKey } from '../../../shared/codecs/chain/key'
import { previewChain } from '../../../shared/codecs/chain/preview'
import type { FileSummary } from '../../../shared/codecs/protocol'
import { failed, messageOf, succeeded, type Outcome } from '../../../shared/base/outcome'
import type { DigestJob, FileJob, FileJobControl } from '../file-job'
import { platform } from './platform'
import { pump, watched } from './pump'
import { fs } from '../../files/fs'
import { openFileSink, type FileSink } from '../../files/sink'
import { named, readFileBlocks } from '../../files/source'

const read = (path: string): AsyncIterable<Uint8Array> => named(basename(path), readFileBlocks(path))

export async function convertFile(job: FileJob, control: FileJobControl): Promise<Outcome<FileSummary>> {
  const { conversion, key, inputPath, outputPath, partialPath } = job
  let sink: FileSink | undefined
  try {
    // Through a link the output may lie on another disk, which a rename cannot reach.
    sink = await openFileSink(outputPath, basename(outputPath), (target) =>
      join(dirname(target), basename(partialPath)),
    )
    const summary = await pump(conversion, read(inputPath), sink, control, { key: key && readTypedKey(key) })
    control.signal.throwIfAborted()
    await sink.commit()
    return succeeded(summary)
  } catch (error) {
    await sink?.discard()
    return failed(control.signal.aborted ? 'Cancelled. Nothing was written.' : messageOf(error))
  }
}

export async function digestFile(
  { conversion, key, inputPath }: DigestJob,
  control: FileJobControl,
): Promise<Outcome<Preview>> {
  try {
    const size = fs.statSync(inputPath, { throwIfNoEntry: false })?.size ?? 0
    const input = { size, read: () => watched(read(inputPath), control) }
    return succeeded(await previewChain([conversion].flat(), input, { platform, key }))
  } catch (error) {
    return failed(messageOf(error))
  }
}

import { basename, dirname, join } from 'node:path'
import type { FileSummary } from '../../../shared/codecs/protocol'
import { failed, messageOf, succeeded, type Outcome } from '../../../shared/base/outcome'
import type { FileJob, FileJobControl } from '../file-job'
import { pump } from './pump'
import { openFileSink, type FileSink } from '../../files/sink'
import { named, readFileBlocks } from '../../files/source'

export async function convertFile(job: FileJob, control: FileJobControl): Promise<Outcome<FileSummary>> {
  const { conversion, inputPath, outputPath, partialPath } = job
  let sink: FileSink | undefined
  try {
    // Through a link the output may lie on another disk, which a rename cannot reach.
    sink = await openFileSink(outputPath, basename(outputPath), (target) =>
      join(dirname(target), basename(partialPath)),
    )
    const summary = await pump(conversion, named(basename(inputPath), readFileBlocks(inputPath)), sink, control)
    control.signal.throwIfAborted()
    await sink.commit()
    return succeeded(summary)
  } catch (error) {
    await sink?.discard()
    return failed(control.signal.aborted ? 'Cancelled. Nothing was written.' : messageOf(error))
  }
}

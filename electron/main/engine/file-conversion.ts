import { realpath, rm } from 'node:fs/promises'
import type { FileSummary } from '../../../shared/codecs/protocol'
import { failed, type Outcome } from '../../../shared/base/outcome'
import { partialPathFor, type FileJob, type FileJobControl } from '../../engine/file-job'
import type { ToEngine } from '../../engine/messages'
import type { StartEngine } from './supervisor'

/** How long a cancelled job may take to stop by itself. */
const CANCEL_GRACE_MS = 1000

/** Runs in an engine of its own, so that the panes stay live and its memory goes when it ends. Null if cancelled. */
export async function runFileJob<Answer>(
  startEngine: StartEngine,
  job: Extract<ToEngine, { job: unknown }>,
  { signal, onProgress }: FileJobControl,
): Promise<Outcome<Answer> | null> {
  if (signal.aborted) return null
  let finish: (outcome: Outcome<Answer>) => void
  const finished = new Promise<Outcome<Answer>>((resolve) => (finish = resolve))
  const stopped = (): void => finish(failed('The conversion stopped unexpectedly.'))
  const engine = startEngine((message) => {
    if (message.kind === 'ready') engine.post(job)
    else if (message.kind === 'progress') onProgress(message.bytesRead)
    else finish(message.kind === 'answer' ? (message.answer as Outcome<Answer>) : failed(message.message))
  }, stopped)
  signal.addEventListener('abort', () => {
    engine.post({ kind: 'cancel-file' })
    setTimeout(stopped, CANCEL_GRACE_MS)
  })

  const outcome = await finished
  engine.kill()
  return signal.aborted && !outcome.ok ? null : outcome
}

/** Removes the partial file, also if the engine died. */
export async function runFileConversion(
  startEngine: StartEngine,
  paths: Omit<FileJob, 'partialPath'>,
  control: FileJobControl,
): Promise<Outcome<FileSummary> | null> {
  const target = await realpath(paths.outputPath).catch(() => paths.outputPath)
  const job: FileJob = { ...paths, partialPath: partialPathFor(target) }
  const outcome = await runFileJob<FileSummary>(startEngine, { kind: 'convert-file', job }, control)
  await rm(job.partialPath, { force: true, maxRetries: 5 }).catch(() => undefined)
  return outcome
}

import type { FileSummary } from '../../../shared/codecs/protocol'
import { failed, type Outcome } from '../../../shared/outcome'
import type { FileJob, FileJobControl } from '../file-job'

export const convertFile: (job: FileJob, control: FileJobControl) => Promise<Outcome<FileSummary>> = () =>
  Promise.resolve(failed('Not built yet.'))

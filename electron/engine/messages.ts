import type { Operation } from '../../shared/app/operations'
import type { DigestJob, FileJob } from './file-job'

export type ToEngine =
  | { kind: 'request'; operation: Operation; request: unknown }
  | { kind: 'convert-file'; job: FileJob }
  | { kind: 'digest-file'; job: DigestJob }
  | { kind: 'cancel-file' }

export type FromEngine =
  | { kind: 'ready' }
  | { kind: 'progress'; bytesRead: number }
  /** `grownBy` is how many bytes the process has gained since it was ready. */
  | { kind: 'answer'; answer: unknown; grownBy: number }
  | { kind: 'fault'; message: string }

import { createHash } from 'node:crypto'
import type { Platform } from '../../../shared/inspect/platform'
import { inflate } from './inflate'
import { readCertificate, readKey } from './keys'
import { verify } from './verify'

export const nodePlatform: Platform = {
  now: Date.now,
  sha256: (bytes) => createHash('sha256').update(bytes).digest(),
  inflate,
  readCertificate,
  readKey,
  verify,
}

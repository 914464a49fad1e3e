import { createHash } from 'node:crypto'
import type { Platform } from '../../../shared/inspect/platform'
import { compress } from './compress'
import { inflate } from './inflate'
import { isKeyPair, readCertificate, readKey, verifyDer } from './keys'
import { verify } from './verify'

export const nodePlatform: Platform = {
  now: Date.now,
  sha256: (bytes) => createHash('sha256').update(bytes).digest(),
  decodeTidy(format, text) {
    // Buffer skips what it does not know, so only a round trip shows that it took everything.
    const bytes = Buffer.from(text, format)
    return bytes.length > 0 && bytes.toString(format) === text ? bytes : undefined
  },
  inflate,
  compress,
  readCertificate,
  readKey,
  verifyDer,
  isKeyPair,
  verify,
}

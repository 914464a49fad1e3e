import { succeeded } from '../../../base/outcome'
import { bytesOf, type Content } from '../../model/content'
import { note } from '../../model/notes'
import type { Platform } from '../../platform'
import { encodeDigits } from '../writing/digits'
import { layOutLike } from '../writing/layout'
import type { Layer, Proposal } from './layer'
import { isPlainlyHex, proposeRadix, readsAsWords } from './radix'

const FOREIGN = /[^1-9A-HJ-NP-Za-km-z\r\n]/
const BITS = 6
const CHECKSUM_BYTES = 4

/** Base58Check, as in Bitcoin addresses, ends with the start of a double SHA-256 of the rest. */
function hasChecksum(content: Content, { sha256 }: Platform): boolean {
  const bytes = bytesOf(content)
  if (bytes.length < 20 || bytes.length > 128) return false
  const digest = sha256(sha256(bytes.subarray(0, -CHECKSUM_BYTES)))
  return bytes.subarray(-CHECKSUM_BYTES).every((byte, i) => byte === digest[i])
}

function withChecksum(proposal: Proposal, platform: Platform): Proposal {
  if (!hasChecksum(proposal.content, platform)) return proposal
  const facts = [{ name: 'Checksum', value: 'Base58Check, holds' }]
  return { ...proposal, proof: 8 * CHECKSUM_BYTES, describe: () => ({ facts }) }
}

export const base58: Layer = {
  steps: { base58: 'Base58' },
  propose(text, { platform }) {
    if (text.length < 6 || FOREIGN.test(text) || isPlainlyHex(text) || readsAsWords(text)) return []
    return proposeRadix('base58', text, BITS).map((proposal) => withChecksum(proposal, platform))
  },
  wrap(edited, { source, content }, { platform, warn }) {
    if (hasChecksum(content, platform) && !hasChecksum(edited, platform))
      warn(note('remark', 'The old value ended with a Base58Check checksum, and the new one does not.'))
    const digits = encodeDigits('base58', edited)
    return digits.ok ? succeeded(layOutLike(source, digits.value)) : digits
  },
}

import type { Layer, Proposal, InspectionContext } from './layer'
import { isPlainlyHex, proposeRadix, readsAsWords } from './radix'

const FOREIGN = /[^1-9A-HJ-NP-Za-km-z\r\n]/
const BITS = 6
const CHECKSUM_BYTES = 4

/** Base58Check, as in Bitcoin addresses, ends with the start of a double SHA-256 of the rest. */
function withChecksum(proposal: Proposal, { platform }: InspectionContext): Proposal {
  const bytes = proposal.content as Uint8Array
  if (bytes.length < 20 || bytes.length > 128) return proposal
  const digest = platform.sha256(platform.sha256(bytes.subarray(0, -CHECKSUM_BYTES)))
  if (bytes.subarray(-CHECKSUM_BYTES).some((byte, i) => byte !== digest[i])) return proposal
  const facts = [{ name: 'Checksum', value: 'Base58Check, holds' }]
  return { ...proposal, proof: 8 * CHECKSUM_BYTES, describe: () => ({ facts }) }
}

export const base58: Layer = {
  steps: { base58: 'Base58' },
  propose(text, context) {
    if (text.length < 6 || FOREIGN.test(text) || isPlainlyHex(text) || readsAsWords(text)) return []
    return proposeRadix('base58', text, BITS).map((proposal) => withChecksum(proposal, context))
  },
}

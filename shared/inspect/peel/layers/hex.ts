import type { Layer } from './layer'
import { hasStrayDigit, LITTER, proposeRadix, proposeTidy } from './radix'

const FOREIGN = new RegExp(`[^0-9a-fxnr:,{}[\\]${LITTER}-]`, 'i')
const BITS = 4
const DECIMAL_PAIR_BITS = Math.log2(100)

export const hex: Layer = {
  steps: { hex: 'Hex' },
  propose(text, { platform }) {
    if (text.length < 6 || FOREIGN.test(text) || !/\d/.test(text)) return []
    if (hasStrayDigit(text, 2) && !/[^0-9a-f]/i.test(text)) return []
    // A list of decimal numbers.
    if (/[,[]/.test(text) && !/[a-fx]/i.test(text)) return []
    const proposals = proposeTidy('hex', text, BITS, platform) ?? proposeRadix('hex', text, BITS)
    if (/0x.{2,6}0x/.test(text)) return proposals.map((proposal) => ({ ...proposal, bits: 0 }))
    if (/[a-fx]/i.test(text)) return proposals
    // Digits alone may be a number, a date or a time, and those are cheaper noise than bytes are.
    return proposals.map((proposal) => ({
      ...proposal,
      bits: proposal.bits + 2,
      noiseBits: DECIMAL_PAIR_BITS * proposal.content.length,
    }))
  },
}

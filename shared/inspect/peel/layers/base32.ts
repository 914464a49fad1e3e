import type { Layer } from './layer'
import { isPlainlyHex, LITTER, proposeRadix } from './radix'

const ALPHABETS = [
  { step: 'base32', foreign: new RegExp(`[^a-z2-7=${LITTER}]`, 'i'), bits: 5 },
  { step: 'base32hex', foreign: new RegExp(`[^a-v0-9=${LITTER}]`, 'i'), bits: 8 },
] as const

export const base32: Layer = {
  steps: { base32: 'Base32', base32hex: 'Base32hex' },
  propose(text) {
    const isMixedCase = /[A-Z]/.test(text) && /(?<!\\)[a-z]/.test(text)
    const isWord = text.length < 16 && !/[\d=]/.test(text)
    const isProse = text.includes(' ') && !/^(?:\w{4} \w{4}|\w{8} \w{8})(?: |$)/.test(text)
    if (text.length < 8 || isMixedCase || isWord || isProse || isPlainlyHex(text)) return []
    return ALPHABETS.flatMap(({ step, foreign, bits }) => (foreign.test(text) ? [] : proposeRadix(step, text, bits)))
  },
}

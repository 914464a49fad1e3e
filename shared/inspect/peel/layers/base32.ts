import { succeeded } from '../../../base/outcome'
import { byteLength } from '../../model/content'
import { encodeDigits, wasPadded } from '../writing/digits'
import { GAP, layOutLike } from '../writing/layout'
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
  wrap(edited, { step, source, content }) {
    const old = source.replace(GAP, '')
    const options = {
      pad: wasPadded(old, byteLength(content), 5, true),
      letterCase: /[a-z]/.test(old) ? 'lower' : 'upper',
    } as const
    const digits = encodeDigits(step === 'base32' ? step : 'base32hex', edited, options)
    return digits.ok ? succeeded(layOutLike(source, digits.value)) : digits
  },
}

import { failed, succeeded } from '../../../base/outcome'
import { looksLikeDump } from '../../../codecs/dumps/layout'
import { startsWithDump } from '../../find/dumps'
import { byteLength, utf8TextOf } from '../../model/content'
import { encodeDigits } from '../writing/digits'
import { layOutLike } from '../writing/layout'
import type { Layer } from './layer'
import { hasStrayDigit, LITTER, proposeRadix, proposeTidy } from './radix'

const FOREIGN = new RegExp(`[^0-9a-fxnr:,{}[\\]${LITTER}-]`, 'i')
const BITS = 4
const DECIMAL_PAIR_BITS = Math.log2(100)
const UUID = /^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i
/** A register or a pointer, which is a number. */
const PADDED_NUMBER = /^0x0000[\da-f]{4}(?:[\da-f]{8})?$/i
/** A null pointer, a mask or a placeholder has hardly more than one digit. */
const FILLER = /^(?:0x)?([\da-f])(?:\1|[\s:-]){5,200}[\da-f]{0,2}$/i
/** Prefixes, separators, brackets and white space. */
const GAP = /(?:0x|\\{1,2}x|\\{1,4}[nrt]|[\s\u00ad\u200b-\u200d\u2060\\%:,;{}[\]-]){1,1024}/gi
const LONE_DIGIT = /(?<![\da-f])(?!0x)[\da-f](?![\da-f])/gi

export const hex: Layer = {
  steps: { hex: 'Hex' },
  propose(text, { platform }) {
    if (text.length < 6 || FOREIGN.test(text) || !/\d/.test(text)) return []
    if (hasStrayDigit(text, 2) && !/[^0-9a-f]/i.test(text)) return []
    // A list of decimal numbers.
    if (/[,[]/.test(text) && !/[a-fx]/i.test(text)) return []
    if (UUID.test(text) || PADDED_NUMBER.test(text) || FILLER.test(text)) return []
    if (looksLikeDump(text) || (text.includes(' ') && startsWithDump(text))) return []
    const proposals = proposeTidy('hex', text, BITS, platform) ?? proposeRadix('hex', text, BITS)
    if (/0x.{2,6}0x/.test(text)) return proposals.map((proposal) => ({ ...proposal, bits: 0 }))
    if (/[a-fx]/i.test(text)) return proposals
    // Digits alone may be a number, a date or a time, and those are cheaper noise than bytes are.
    // Other bytes than those of a text would hardly be written without a letter.
    return proposals
      .filter(({ content }) => utf8TextOf(content) !== undefined)
      .map((proposal) => ({
        ...proposal,
        bits: proposal.bits + 2,
        noiseBits: DECIMAL_PAIR_BITS * proposal.content.length,
      }))
  },
  wrap(edited, { source, content }) {
    const fits = (model: string): boolean => model.replace(GAP, '').length === 2 * byteLength(content)
    const model = fits(source) ? source : source.replace(LONE_DIGIT, '0$&')
    if (!fits(model)) return failed('Other text stands among its digits, and would be lost.')
    const isUpperCase = /[A-F]/.test(model) && !/[a-f]/.test(model)
    const digits = encodeDigits('hex', edited, { letterCase: isUpperCase ? 'upper' : 'lower' })
    return digits.ok ? succeeded(layOutLike(model, digits.value, { gap: GAP })) : digits
  },
}

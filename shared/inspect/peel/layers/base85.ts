import { succeeded } from '../../../base/outcome'
import { encodeDigits } from '../writing/digits'
import { layOutLike } from '../writing/layout'
import type { Layer } from './layer'
import { isSurelyQuotedPrintable } from './quoted-printable'
import { hasStrayDigit, proposeRadix, readsAsWords } from './radix'

const ALPHABETS = [
  { step: 'ascii85', foreign: /[^!-uz\r\n]/ },
  { step: 'base85', foreign: /[^\w!#$%&()*+;<=>?@^`{|}~\r\n-]/ },
  { step: 'z85', foreign: /[^0-9a-zA-Z.:+=^!/*?&<>()[\]{}@%$#\r\n-]/ },
] as const
const ADDRESS = /^[a-z]{3,10}:\/\//
const BITS = 9
const DELIMITER_PROOF = 24
/** A longer text in these alphabets is all but sure to hold punctuation that Base64 lacks. */
const LONGEST_WITHOUT_PUNCTUATION = 15
/** These alphabets cost 6.4 bits a character, and code with its punctuation well under that. */
const WORD_RATE = 5.9

export const base85: Layer = {
  steps: { ascii85: 'Ascii85', base85: 'Base85', z85: 'Z85' },
  propose(text) {
    if (text.startsWith('<~') && text.endsWith('~>')) {
      // Quoted-printable leaves the marks as they are, so there they prove nothing.
      const isProven = text.length >= 14 && !text.includes(' ') && !isSurelyQuotedPrintable(text)
      const proof = isProven ? DELIMITER_PROOF : undefined
      return proposeRadix('ascii85', text, 0).map((proposal) => ({ ...proposal, proof }))
    }
    if (text.startsWith('<~') && !/[^!-uz\r\n]/.test(text.slice(2))) return proposeRadix('ascii85', text, BITS)
    if (text.endsWith('~>') && !/[^!-uz\s]/.test(text.slice(0, -2))) return proposeRadix('ascii85', text, 0)
    const looksLikeBase64 =
      !/[^\w+/=\s-]/.test(text) && (text.length > LONGEST_WITHOUT_PUNCTUATION || text.endsWith('='))
    if (
      text.length < 7 ||
      looksLikeBase64 ||
      ADDRESS.test(text) ||
      (hasStrayDigit(text, 5) && !/[z\r\n]/.test(text)) ||
      text.includes(' ') ||
      readsAsWords(text, text.length < 64 ? WORD_RATE : undefined)
    )
      return []
    return ALPHABETS.flatMap(({ step, foreign }) => (foreign.test(text) ? [] : proposeRadix(step, text, BITS)))
  },
  wrap(edited, { step, source }) {
    const digits = encodeDigits(ALPHABETS.find((alphabet) => alphabet.step === step)!.step, edited)
    if (!digits.ok) return digits
    const opening = step === 'ascii85' && source.startsWith('<~') ? '<~' : ''
    const closing = step === 'ascii85' && source.endsWith('~>') ? '~>' : ''
    // The opening mark takes room on the first line; the closing one is never split.
    const model = source.slice(0, source.length - closing.length)
    return succeeded(layOutLike(model, opening + digits.value, { gap: /\s+/g }) + closing)
  },
}

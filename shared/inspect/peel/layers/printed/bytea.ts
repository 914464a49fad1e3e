import { succeeded } from '../../../../base/outcome'
import { encodeDigits } from '../../writing/digits'
import { note } from '../../../model/notes'
import type { Layer } from '../layer'
import { FORM_PROOF } from './proof'

/** COPY and JSON double the backslash. Two digits alone are an escape, and a few more may be one before a word. */
const PREFIX = /^\\{1,2}x(?=[\da-f]{6})/i
const CUT = note('partial', 'The value has an odd number of digits, so it is cut off. Decoded without the last one.')

/** Postgres's hex form. Its escape form is a byte string. */
export const bytea: Layer = {
  steps: { bytea: 'Postgres bytea' },
  propose(text, { platform }, isForced) {
    const prefix = text.startsWith('\\') ? (isForced ? /^\\{1,2}x/ : PREFIX).exec(text)?.[0] : undefined
    if (!prefix || /[^\da-f]/i.test(text.slice(prefix.length))) return []
    const odd = (text.length - prefix.length) % 2
    const content = platform.decodeTidy('hex', text.slice(prefix.length, text.length - odd).toLowerCase())
    return content ? [{ step: 'bytea', content, bits: 0, proof: FORM_PROOF, notes: odd ? [CUT] : [] }] : []
  },
  wrap(edited, { source }) {
    const digits = encodeDigits('hex', edited, { letterCase: /[A-F]/.test(source) ? 'upper' : 'lower' })
    return digits.ok ? succeeded(source.slice(0, source.search(/x/i) + 1) + digits.value) : digits
  },
}

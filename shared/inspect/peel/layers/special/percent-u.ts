import { succeeded } from '../../../../base/outcome'
import { utf8TextOf } from '../../../model/content'
import { noteIf } from '../../../model/notes'
import { respell } from '../../writing/escapes'
import { ofText } from '../../writing/text'
import type { Layer } from '../layer'

const WIDE_ESCAPE = /%u[\da-f]{4}/i
/** A pair of surrogates is one character. */
const ESCAPE = /%ud[89ab][\da-f]{2}%ud[c-f][\da-f]{2}|%u[\da-f]{4}|%[\da-f]{2}/gi
/** `escape` leaves none of these, so the escapes belong to some value within. */
const SURROUNDS_A_VALUE = /[&="<>\n]/
const UNESCAPED = '@*_+-./'
const PROOF = 12

const unescapeUnits = (escapes: string): string =>
  escapes.replace(/%u?([\da-f]+)/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)))

/** Some writers put UTF-8 among these escapes, where `escape` has Latin-1. */
const holdsUtf8 = (text: string): boolean =>
  (text.match(/(?:%[89a-f][\da-f]){2,}/gi) ?? []).some(
    (run) => utf8TextOf(Uint8Array.from(unescapeUnits(run), (unit) => unit.charCodeAt(0))) !== undefined,
  )

function escapeCharacter(character: string, isLowerCase: boolean): string {
  return character.replace(/[^]/g, (unit) => {
    const digits = unit.charCodeAt(0).toString(16)
    return `%${digits.length > 2 ? 'u' : ''}${(isLowerCase ? digits : digits.toUpperCase()).padStart(digits.length > 2 ? 4 : 2, '0')}`
  })
}

/** As JavaScript's old `escape` writes: %uXXXX for a UTF-16 unit, and %XX for Latin-1. */
export const percentU: Layer = {
  steps: { 'percent-u': '%u escapes' },
  isInline: true,
  propose(text, _, isForced) {
    if (!isForced && (!text.includes('%u') || !WIDE_ESCAPE.test(text) || SURROUNDS_A_VALUE.test(text))) return []
    const content = text.replace(ESCAPE, unescapeUnits)
    if (!content.isWellFormed()) return []
    const notes = noteIf(holdsUtf8(text), 'guess', 'The two-digit escapes were read as Latin-1, and may be UTF-8.')
    return [{ step: 'percent-u', content, bits: 0, proof: PROOF, notes }]
  },
  wrap: ofText((text, { source, quote = '' }) => {
    const isLowerCase = /%u\d{0,3}[a-f]/.test(source)
    return succeeded(
      respell(source, text, {
        pattern: ESCAPE,
        read: unescapeUnits,
        escape: (character) => escapeCharacter(character, isLowerCase),
        isUsuallyEscaped: (character) => !UNESCAPED.includes(character),
        usuallyEscapesNonAscii: true,
        alwaysEscaped: `%${quote}`,
      }),
    )
  }),
}

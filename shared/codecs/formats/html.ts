import { decodeHTML, decodeHTMLStrict } from 'entities/decode'
import { encodeNonAsciiHTML } from 'entities'
import type { Codec, Context } from '../codec'
import { applyRepair, REPAIRS } from '../repair/repairs'
import { refuseAt } from '../result'
import { rewriting, type Replacer } from '../stream/rewrite'

const MINIMAL: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const MARKUP = /[&<>"']/g
// U+0080 to U+009F stay as they are: HTML reads a reference to one of them as a Windows-1252 character.
const MARKUP_OR_NON_ASCII = /[&<>"'\u00a0-\u{10ffff}]/gu

const numeric = (character: string): string => `&#${character.codePointAt(0)};`

/** The HTML5 name of a character, or its number where it has none. */
export function namedReference(character: string): string {
  const reference = MINIMAL[character] ?? encodeNonAsciiHTML(character)
  return reference.startsWith('&#x') ? numeric(character) : reference
}

const LONGEST_NUMBER = 500
const REFERENCE = new RegExp(
  `&(?:#[xX][\\da-fA-F]{1,${LONGEST_NUMBER}}|#\\d{1,${LONGEST_NUMBER}}|[a-zA-Z][a-zA-Z\\d]{0,40});?`,
  'g',
)

const decodeReference =
  (context: Context): Replacer =>
  ([reference], place) => {
    if (reference.length > LONGEST_NUMBER) refuseAt(place(), 'A reference', 'it has hundreds of digits')
    const text = decodeHTML(reference)
    if (text === reference) {
      // "&name" with no semicolon is ordinary text, as in a query string.
      if (reference.endsWith(';')) applyRepair(context, REPAIRS.unknownEntity, place)
    } else if (text !== decodeHTMLStrict(reference)) applyRepair(context, REPAIRS.missingSemicolon, place)
    if (text === '\ufffd' && !/^&#(?:x0*fffd|0*65533);?$/i.test(reference)) {
      applyRepair(context, REPAIRS.impossibleCharacter, place)
    }
    return text
  }

export const html: Codec = {
  encoder(context) {
    const { style } = context.options
    if (style === 'minimal') return rewriting(context, MARKUP, ([character]) => MINIMAL[character]!)
    const write = style === 'named' ? namedReference : numeric
    return rewriting(context, MARKUP_OR_NON_ASCII, ([character]) => write(character))
  },
  decoder: (context) => rewriting(context, REFERENCE, decodeReference(context)),
}

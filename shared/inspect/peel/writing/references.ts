import { decode } from '../../../codecs/convert'
import { namedReference } from '../../../codecs/formats/html'
import { utf8TextOf } from '../../model/content'
import type { FoundLayer } from '../layers/layer'
import { respell } from './escapes'

const REFERENCE = /&#?[a-z\d]{1,40};?/gi
const MARKUP_NAME = /&(?:amp|lt|gt|quot|apos);/
const OTHER_NAME = /&(?!amp|lt|gt|quot|apos)[a-z][a-z\d]{1,31};/i
/** HTML reads a reference to one of these as another character. */
const HAS_NO_REFERENCE = /[\0\u0080-\u009f]/

function read(reference: string): string {
  const decoded = decode('html', reference)
  return (decoded.ok ? utf8TextOf(decoded.bytes) : undefined) ?? reference
}

/** HTML references by name, in decimal or in hex, as the source has them. */
export function writeReferences(edited: string, { source, quote = '' }: FoundLayer<string>): string {
  const hexMark = /&#(x)/i.exec(source)?.[1]
  const isUpperCase = /&#[xX]\d{0,8}[A-F]/.test(source)
  const namesOthers = OTHER_NAME.test(source)
  const namesMarkup = namesOthers || MARKUP_NAME.test(source) || !/&#(?:3[48]|6[02]|x(?:2[26]|3[ce]));/i.test(source)
  const escape = (character: string): string => {
    if (HAS_NO_REFERENCE.test(character)) return character
    const named = namedReference(character)
    if (/^&\w/.test(named) && (MARKUP_NAME.test(named) ? namesMarkup : namesOthers)) return named
    const point = character.codePointAt(0)!
    const digits = point.toString(16)
    return hexMark ? `&#${hexMark}${isUpperCase ? digits.toUpperCase() : digits};` : `&#${point};`
  }
  return respell(source, edited, {
    pattern: REFERENCE,
    read,
    escape,
    isUsuallyEscaped: (character) => `<>"'`.includes(character),
    usuallyEscapesNonAscii: false,
    alwaysEscaped: `&${quote}`,
  })
}

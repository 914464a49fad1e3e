import library from 'punycode/punycode.js'
import { failed, succeeded, type Outcome } from '../../../../base/outcome'
import { note, type Note } from '../../../model/notes'
import { ofText } from '../../writing/text'
import type { Layer } from '../layer'

const PREFIX = 'xn--'
const ENCODED_LABEL = /(?<![a-z\d-])xn--[a-z\d-]{1,59}(?![a-z\d-])/gi
const LABEL = /[\p{L}\p{M}\p{N}\p{So}\p{Join_Control}·・-]+/gu
const NON_ASCII = /[^\0-\x7f]/
const LONGEST_LABEL = 63
/** The prefix, and digits that come out as letters. */
const PROOF = 20
/** In anything but a host or an address, a name is a value of its own. */
const OTHER_TEXT = /[\s"<>{}]/
const MOST_WARNINGS = 3

// prettier-ignore
const SCRIPTS = [
  'Latin', 'Cyrillic', 'Greek', 'Armenian', 'Georgian', 'Cherokee', 'Hebrew', 'Arabic', 'Thai', 'Lao', 'Devanagari',
  'Bengali', 'Tamil', 'Ethiopic', 'Han', 'Hiragana', 'Katakana', 'Bopomofo', 'Hangul',
]
/** Japanese, Chinese and Korean are written in these mixtures. */
const USUAL_MIXTURES = [
  ['Latin', 'Han', 'Hiragana', 'Katakana'],
  ['Latin', 'Han', 'Bopomofo'],
  ['Latin', 'Han', 'Hangul'],
]
/** Cyrillic and Greek letters with the shape of a Latin one. */
const LOOKALIKES = /^[асԁеһіјӏорԛѕԝхуαικνορυ\d-]{3,}$/

function decodeLabel(label: string): string | undefined {
  const digits = label.slice(PREFIX.length).toLowerCase()
  try {
    const decoded = library.decode(digits)
    const isLabel = decoded.match(LABEL)?.[0] === decoded && NON_ASCII.test(decoded)
    return isLabel && library.encode(decoded) === digits ? decoded : undefined
  } catch {
    return undefined
  }
}

function warningOn(label: string): Note[] {
  const scripts = SCRIPTS.filter((script) => new RegExp(`\\p{Script=${script}}`, 'u').test(label))
  const isMixed = scripts.length > 1 && !USUAL_MIXTURES.some((usual) => scripts.every((one) => usual.includes(one)))
  if (!isMixed && !(scripts.length > 0 && LOOKALIKES.test(label))) return []
  const what = isMixed
    ? `mixes scripts (${scripts.join(', ')})`
    : `is in ${scripts[0]} letters that look like Latin ones`
  return [note('remark', `The name "${label}" ${what}. It may be made to pass for another.`)]
}

/** Only labels that were encoded, or are new, are encoded again: the path of an address stays as it is. */
function writeNames(text: string, source: string): Outcome<string> {
  const plain = new Set(source.match(LABEL))
  const spelled = new Map(source.match(ENCODED_LABEL)?.map((label) => [decodeLabel(label), label]))
  let tooLong: string | undefined
  const written = text.replace(LABEL, (label) => {
    if (!NON_ASCII.test(label) || (plain.has(label) && !spelled.has(label))) return label
    const encoded = label.length > LONGEST_LABEL ? label : (spelled.get(label) ?? PREFIX + library.encode(label))
    if (encoded.length > LONGEST_LABEL) tooLong = label
    return encoded
  })
  if (tooLong) return failed(`A part of a domain name can have at most ${LONGEST_LABEL} characters once it is encoded.`)
  const hasCapitals = text
    .match(LABEL)
    ?.some((label) => NON_ASCII.test(label) && !plain.has(label) && label !== label.toLowerCase())
  return hasCapitals ? failed('An international domain name is written in small letters.') : succeeded(written)
}

/** An international domain name, alone or in an address. */
export const punycode: Layer = {
  steps: { punycode: 'Punycode' },
  isInline: true,
  propose(text, _, isForced) {
    if (!isForced && ((!text.includes('xn--') && !text.includes('XN--')) || OTHER_TEXT.test(text))) return []
    const labels: string[] = []
    const content = text.replace(ENCODED_LABEL, (label) => {
      const decoded = decodeLabel(label)
      if (decoded) labels.push(decoded)
      return decoded ?? label
    })
    if (labels.length === 0) return []
    const describe = (): { notes: Note[] } => ({
      notes: [...new Set(labels)].flatMap(warningOn).slice(0, MOST_WARNINGS),
    })
    return [{ step: 'punycode', content, bits: 0, proof: PROOF, describe }]
  },
  wrap: ofText((text, { source }) => writeNames(text, source)),
}

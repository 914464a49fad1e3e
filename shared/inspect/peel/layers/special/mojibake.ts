import { windows1252toString, latin1toString } from '@exodus/bytes/single-byte.js'
import { succeeded } from '../../../../base/outcome'
import { bytesOf, utf8TextOf } from '../../../model/content'
import { note } from '../../../model/notes'
import { textCost } from '../../evidence/text-cost'
import type { Layer } from '../layer'

/** What Windows-1252 shows for the bytes from 0x80 to 0x9f. Latin-1 has control codes there. */
const WINDOWS_SIGNS = windows1252toString(Uint8Array.from({ length: 32 }, (_, index) => 0x80 + index))
const FOLLOWER = `[\\x80-\\xbf${WINDOWS_SIGNS}]`
const ANY_SEQUENCE = new RegExp(`[Â-ô]${FOLLOWER}`)
const SEQUENCE = new RegExp(`[Â-ß]${FOLLOWER}|[à-ï]${FOLLOWER}{2}|[ð-ô]${FOLLOWER}{3}`, 'g')
/** What prose puts right after a word. */
const AFTER_A_WORD = /^.[…‘’“”‹›«»™®©°²³¹ºª†‡•·–—´\xa0\xad]+$/
/** What prose also puts between two letters. */
const JOINS_LETTERS = /[…’·–—\xa0\xad]$/
/** Czech, Slovak and Estonian have these after an accented letter. */
const CARON_LETTERS = /^.[ŠšŽž]+…?$/
const SAMPLE = 65_536
/** The repaired text has to be a thousand times likelier. */
const LEAST_SAVED_BITS = 10
const PROOF = 8
const GUESS = note(
  'guess',
  'This reads as UTF-8 that was once taken for Windows-1252 or Latin-1, and is shown repaired.',
)

/** The bytes that were shown as this text, unless a character stands for none. */
function bytesBehind(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    const sign = code > 0xff ? WINDOWS_SIGNS.indexOf(text[i]!) : 0
    if (sign < 0) return undefined
    bytes[i] = code > 0xff ? 0x80 + sign : code
  }
  return bytes
}

/** Whether someone may have written these characters as they stand: CAFÉ™, weiß…, PÍŠE, 5×£3. */
function mayBeProse(sequence: string, before: string, after: string): boolean {
  const first = sequence.charAt(0)
  if (ANY_SEQUENCE.test(after)) return false
  if (first === '×') return true
  const breaksCase = first < 'ß' && /[a-z]/.test(before)
  if (CARON_LETTERS.test(sequence)) return !breaksCase && !'ÂÃÄÅ'.includes(first)
  if (!AFTER_A_WORD.test(sequence) || first === 'Â' || first === 'â') return false
  const splitsWord = /^[a-z]/i.test(after) && !JOINS_LETTERS.test(sequence)
  // Portuguese ends words with this letter, and no language starts one with it.
  const startsWord = first === 'Ã' && !/[A-Z]/.test(before) && !(sequence === 'Ã’' && /^s\b/.test(after))
  return !breaksCase && !splitsWord && !startsWord
}

function isBeyondProse(sample: string): boolean {
  for (const { 0: sequence, index } of sample.matchAll(SEQUENCE)) {
    const end = index + sequence.length
    if (!mayBeProse(sequence, sample.charAt(index - 1), sample.slice(end, end + 2))) return true
  }
  return false
}

/** UTF-8 that was shown as Windows-1252 or Latin-1. Every character has to go back to a byte, and all those to UTF-8. */
export const mojibake: Layer = {
  steps: { mojibake: 'Mojibake' },
  isInline: true,
  propose(text, _, isForced) {
    const sample = text.slice(0, SAMPLE)
    if (!isForced && !(ANY_SEQUENCE.test(sample) && isBeyondProse(sample))) return []
    const bytes = bytesBehind(text)
    const content = bytes && utf8TextOf(bytes)
    if (content === undefined) return []
    if (isForced) return [{ step: 'mojibake', content, bits: 0 }]
    const isLikelier = textCost(text) - textCost(content) >= LEAST_SAVED_BITS
    return isLikelier ? [{ step: 'mojibake', content, bits: 0, proof: PROOF, notes: [GUESS] }] : []
  },
  wrap(edited, { source }) {
    const isLatin1 = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/.test(source)
    return succeeded((isLatin1 ? latin1toString : windows1252toString)(bytesOf(edited)))
  },
}

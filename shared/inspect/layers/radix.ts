import { decode } from '../../codecs/convert'
import { SPARE_BITS } from '../../codecs/result'
import type { FormatId } from '../../codecs/tables/formats'
import { textCost } from '../evidence/text-cost'
import type { Proposal } from './layer'

const REPAIR_BITS = 1
const SPARE_BITS_PRICE = 8
const TRUNCATED_BITS = 24
const LEAST_TRUNCATED = 24
const ONE_CASE_WORD = /^(?:[A-Z]?[a-z]{3,15}|[A-Z]{4,15})$/
const LONGEST_WORD = 64
/** Words and names cost less than this a character; Base64 and its kin cost more. */
const WORD_RATE = 4.6

/** What a paste may scatter through any format, as the inside of a character class. */
export const LITTER = String.raw`\s\u00ad\u200b-\u200d\u2060\\`

/** Spares the decoders most of the words of a document. */
export const readsAsWords = (text: string): boolean =>
  text.length <= LONGEST_WORD && !text.endsWith('=') && (ONE_CASE_WORD.test(text) || textCost(text) < WORD_RATE * text.length)

function proposalOf(
  step: FormatId,
  { bytes, repairs }: { bytes: Uint8Array; repairs: string[] },
  bits: number,
): Proposal {
  const price = bits + REPAIR_BITS * repairs.length + (repairs.includes(SPARE_BITS) ? SPARE_BITS_PRICE : 0)
  return { step, content: bytes, bits: price, noiseBits: 8 * bytes.length, repairs }
}

/** For a format in which any bytes are as likely as any others, so that only the result can speak for it. */
export function proposeRadix(step: FormatId, text: string, bits: number, plusAsSpace = false): Proposal[] {
  const decoded = decode(step, text, { plusAsSpace })
  if (decoded.ok) return decoded.bytes.length > 0 ? [proposalOf(step, decoded, bits)] : []
  if (text.length < LEAST_TRUNCATED || text.endsWith('=')) return []
  const beginning = decode(step, text.slice(0, -1), { plusAsSpace })
  if (!beginning.ok) return []
  const notes = [`${decoded.error.message} Decoded without its last character.`]
  return [{ ...proposalOf(step, beginning, bits + TRUNCATED_BITS), notes }]
}

import { decode } from '../../../codecs/convert'
import { SPARE_BITS } from '../../../codecs/result'
import type { FormatId } from '../../../codecs/tables/formats'
import { note, type Note } from '../../model/notes'
import type { Platform } from '../../platform'
import { textCost } from '../evidence/text-cost'
import { cutNotes } from './cut'
import type { Proposal } from './layer'

const REPAIR_BITS = 1
const SPARE_BITS_PRICE = 8
const TRUNCATED_BITS = 24
const LEAST_TRUNCATED = 24
const ONE_CASE_WORD = /^(?:[A-Z]?[a-z]{3,15}|[A-Z]{4,15})$/
/** In names and paths a capital starts a word, and digits end one. */
const NOT_IN_NAMES = /[A-Z](?![a-z]{2})|\d[A-Za-z]|[^\w/. -]/
/** Base32, and the Base64 of UTF-16, are cheap for their small alphabets and are still no words. */
const CAPITALS_RUN = /[A-Z0-9]{14}|[a-z2-7]{24}|A.{1,3}A.{1,3}A.{1,3}A/
/** Numbers with a sign or a unit among them: 250x250, 10h30m, 2024Q1. */
const MEASURE = /^\d{1,5}(?:[a-z]\d{1,5}){1,2}[a-z]{0,2}$/i
/** 150m and 16Mi, which would decode to a letter or two of some script. */
const QUANTITY = /^\d{2,5}(?:[a-z]{1,3}|[KMGT](?:i?B?|Hz))$/
const WORDS_SAMPLE = 96

/** What a paste may scatter through any format, as the inside of a character class. */
export const LITTER = String.raw`\s\u00ad\u200b-\u200d\u2060\\`

/**
 * Spares the decoders most of the words of a document. Words and names cost less than `rate` bits a character;
 * Base64 costs about 6, and strays the further from that the shorter it is.
 */
export function readsAsWords(text: string, rate = text.length < 12 ? 4.6 : 5.3): boolean {
  const sample = text.slice(0, WORDS_SAMPLE)
  // Runs of zeros and of spaces are cheap in Base64 too.
  if (text.endsWith('=') || /AAA|CAgI/.test(sample)) return false
  if (QUANTITY.test(sample)) return true
  if (MEASURE.test(sample) && sample.replace(/\D/g, '').length > 0.6 * sample.length) return true
  const isWholeBlocks = text.length % 4 === 0 && text.length <= 16 && !/[^A-Za-z0-9]/.test(text)
  if (ONE_CASE_WORD.test(sample) || (sample.length >= 6 && !isWholeBlocks && !NOT_IN_NAMES.test(sample))) return true
  return !CAPITALS_RUN.test(sample) && textCost(sample) < rate * sample.length
}

/** One digit past a whole group makes no byte, and a text this short is not taken as truncated. */
export const hasStrayDigit = (text: string, digitsAGroup: number): boolean =>
  text.length < LEAST_TRUNCATED && text.length % digitsAGroup === 1

/** Hashes fit most alphabets, and no other format writes so long with these digits alone. */
export const isPlainlyHex = (text: string): boolean =>
  text.length >= 16 && (!/[^0-9a-f\s]/.test(text) || (/\d/.test(text) && !/[^0-9A-F\s]/.test(text)))

function proposalOf(step: FormatId, bytes: Uint8Array, repairs: string[], bits: number, notes?: Note[]): Proposal {
  const price = bits + REPAIR_BITS * repairs.length + (repairs.includes(SPARE_BITS) ? SPARE_BITS_PRICE : 0)
  return { step, content: bytes, bits: price, noiseBits: 8 * bytes.length, repairs, notes }
}

/** The fast way. Undefined if the text needs any repair. */
export function proposeTidy(
  step: 'base64' | 'base64url' | 'hex',
  text: string,
  bits: number,
  platform: Platform,
): Proposal[] | undefined {
  const bytes = platform.decodeTidy(step, text)
  return bytes && [proposalOf(step, bytes, [], bits)]
}

/** For a format in which any bytes are as likely as any others, so that only the result can speak for it. */
export function proposeRadix(step: FormatId, text: string, bits: number, plusAsSpace = false): Proposal[] {
  const decoded = decode(step, text, { plusAsSpace })
  if (decoded.ok) {
    const { bytes, repairs } = decoded
    return bytes.length > 0 ? [proposalOf(step, bytes, repairs, bits, cutNotes(repairs, text))] : []
  }
  const failsAtEnd = (decoded.error.at?.end ?? 0) >= text.length
  if (!failsAtEnd || text.length < LEAST_TRUNCATED || text.endsWith('=')) return []
  const beginning = decode(step, text.slice(0, -1), { plusAsSpace })
  if (!beginning.ok) return []
  const notes = [note('partial', `${decoded.error.message} Decoded without its last character.`)]
  return [proposalOf(step, beginning.bytes, beginning.repairs, bits + TRUNCATED_BITS, notes)]
}

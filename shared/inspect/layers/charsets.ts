import { decodeText } from '../../codecs/charsets/charsets'
import { detectText } from '../../codecs/charsets/detect'
import { charsetLabel } from '../../codecs/tables/charsets'
import { MAX_TEXT_BYTES } from '../../limits'
import { utf8TextOf } from '../content'
import { textCost } from '../evidence/text-cost'
import type { Layer, Proposal } from './layer'

const SAMPLE_BYTES = 128
const UTF16_BITS = { 'utf-16le': 6, 'utf-16be': 8 }
const LEGACY_BITS = 8
const GUESS_BITS = 11
const LONGEST_CONTESTED = 512
const USUAL_CHARSETS = ['windows-1252', 'windows-1251', 'shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr']

function utf16Sample(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, SAMPLE_BYTES))
  let sample = ''
  for (let i = 0; i + 1 < view.byteLength; i += 2) sample += String.fromCharCode(view.getUint16(i, isLittleEndian))
  return sample
}

function proposeUtf16(bytes: Uint8Array, step: keyof typeof UTF16_BITS): Proposal[] {
  const sample = utf16Sample(bytes, step === 'utf-16le')
  const hasMark = sample.startsWith('\ufeff')
  if (!hasMark && textCost(sample) >= 16 * sample.length) return []
  // `echo` may have added one byte of line break, or the text may be cut.
  const isOdd = bytes.length % 2 === 1
  const decoded = decodeText(isOdd ? bytes.subarray(0, -1) : bytes, step)
  if (!decoded.ok) return []
  const content = hasMark ? decoded.text.slice(1) : decoded.text
  const bits = (hasMark ? 0 : UTF16_BITS[step]) + (isOdd ? 24 : 0)
  const notes = isOdd ? ['Left out the last byte, which is half a UTF-16 character.'] : []
  return [{ step, content, bits, noiseBits: 8 * bytes.length, notes }]
}

const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)

function proposeLegacy(bytes: Uint8Array): Proposal[] {
  if (bytes.subarray(0, 1024).some(isControl) || utf8TextOf(bytes) !== undefined) return []
  const detected = detectText(bytes)
  const noiseBits = 8 * bytes.length
  const guess = (step: string, content: string, bits: number): Proposal => {
    return { step, content, bits, noiseBits, notes: [`The charset is a guess: ${charsetLabel(step)} reads best.`] }
  }
  const proposals: Proposal[] = []
  if (detected?.basis === 'legacy') {
    const { charset: step, text: content, clear } = detected
    proposals.push(clear ? { step, content, bits: LEGACY_BITS, noiseBits } : guess(step, content, LEGACY_BITS))
  }
  if (bytes.length < 8 || bytes.length > LONGEST_CONTESTED) return proposals
  // Statistics say little about a few words, so here the usual charsets compete on evidence.
  for (const step of USUAL_CHARSETS) {
    const decoded = decodeText(bytes, step)
    if (decoded.ok && textCost(decoded.text) < noiseBits) proposals.push(guess(step, decoded.text, GUESS_BITS))
  }
  return proposals
}

/** Text that is not UTF-8. Its steps are the names of charsets. */
export const charsets: Layer<Uint8Array> = {
  steps: {},
  propose(bytes) {
    if (bytes.length < 4 || bytes.length > 2 * MAX_TEXT_BYTES) return []
    return [...proposeUtf16(bytes, 'utf-16le'), ...proposeUtf16(bytes, 'utf-16be'), ...proposeLegacy(bytes)]
  },
}

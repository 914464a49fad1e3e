import { isEveryday, isEverydayHan } from './common-characters'

const SAMPLE_UNITS = 512
const NOT_IN_TEXT = /[\p{Cn}\p{Co}\p{Cs}\ufffd]|[^\P{Cc}\t\n\r]/u

/** In bits: how much likelier this character is in text than in random bytes. */
function evidenceOf(character: string, previousBlock: number): number {
  const point = character.codePointAt(0)!
  if (point < 0x100) return 8
  if (point > 0xffff) return /\p{Emoji}/u.test(character) ? 16 : 0
  if (/[\u2010-\u201f\u2022\u2026\u20ac\u3000-\u30ff\uff01-\uff5e]|\ufe0f|\u200d/.test(character)) return 7
  if (/\p{sc=Han}/u.test(character)) return isEverydayHan(character) ? 3 : -5
  if (/\p{sc=Hangul}/u.test(character)) return isEveryday(character, 'euc-kr') ? 4.5 : -5
  // The letters of an alphabet lie together; Latin's extensions lie beside ASCII.
  const block = point >> 8
  if (block === previousBlock || /[\u0100-\u01b0\u1ea0-\u1eff]/.test(character)) return 7
  return point < 0x1200 && /[\p{L}\p{M}]/u.test(character) ? 1 : -3
}

function weigh(bytes: Uint8Array, littleEndian: boolean): { bits: number; units: number } {
  const units = Math.min(bytes.length >> 1, SAMPLE_UNITS)
  let sample = ''
  for (let index = 0; index < units * 2; index += 2) {
    const [first, second] = [bytes[index]!, bytes[index + 1]!]
    sample += String.fromCharCode(littleEndian ? first | (second << 8) : (first << 8) | second)
  }
  if (units === SAMPLE_UNITS) sample = sample.replace(/\p{Cs}$/u, '')
  if (NOT_IN_TEXT.test(sample)) return { bits: -Infinity, units }
  let bits = 0
  let block = -1
  for (const character of sample) {
    bits += evidenceOf(character, block)
    if (character > '\xff') block = character.codePointAt(0)! >> 8
  }
  // A run of one value is padding, whatever it spells.
  return { bits: units > 2 && new Set(sample).size === 1 && sample > '\xff' ? 0 : bits, units }
}

/** UTF-16 without a byte-order mark, in any script. */
export function guessUtf16(bytes: Uint8Array): { charset: string; clear: boolean } | undefined {
  if (bytes.length % 2) return undefined
  const little = weigh(bytes, true)
  const big = weigh(bytes, false)
  const { bits, units } = little.bits >= big.bits ? little : big
  if (bits < 8 || bits < units * 2) return undefined
  return { charset: little.bits >= big.bits ? 'utf-16le' : 'utf-16be', clear: bits >= 15 && little.bits !== big.bits }
}

import { MAX_TEXT_BYTES } from '../../../base/limits'
import { decodeText, resolveCharset } from '../../../codecs/charsets/charsets'
import { detectText } from '../../../codecs/charsets/detect'
import { WhatwgDecoder } from '../../../codecs/charsets/whatwg-decoder'
import { charsetLabel } from '../../../codecs/tables/charsets'
import { utf8TextOf } from '../../model/content'
import { noteIf } from '../../model/notes'
import { textCost } from '../evidence/text-cost'
import { writeInCharset } from '../writing/charset'
import { ofText } from '../writing/text'
import type { Layer, Proposal } from './layer'

const SAMPLE_BYTES = 128
const HEAD_BYTES = 16
/** Noise costs about 26 bits a character of UTF-16, so most of it is told by its first few. */
const NOISY_HEAD_RATE = 22
const UTF16_BITS = { 'utf-16le': 6, 'utf-16be': 8 }
const INNER_CONTROL = /[\x01-\x08\x0e-\x1a\x1c-\x1f]/ // eslint-disable-line no-control-regex
const INNER_ZERO = /\0[^\0]/
const LEGACY_BITS = 8
const RIVAL_BITS = 12
// prettier-ignore
const ONE_CHARSET_A_SCRIPT = [
  'windows-1252', 'windows-1251', 'koi8-r', 'windows-1253', 'windows-1255', 'windows-1256', 'windows-874',
  'shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr',
]

function utf16Sample(bytes: Uint8Array, isLittleEndian: boolean, mostBytes: number): string {
  const [low, high] = isLittleEndian ? [0, 1] : [1, 0]
  const units: number[] = []
  for (let i = 0; i + 1 < Math.min(bytes.length, mostBytes); i += 2)
    units.push((bytes[i + high]! << 8) | bytes[i + low]!)
  return String.fromCharCode(...units)
}

function proposeUtf16(bytes: Uint8Array, step: keyof typeof UTF16_BITS): Proposal[] {
  const head = utf16Sample(bytes, step === 'utf-16le', HEAD_BYTES)
  const hasMark = head.startsWith('\ufeff')
  const costsAtLeast = (sample: string, rate: number): boolean => textCost(sample) >= rate * sample.length
  const isNoise = (): boolean =>
    costsAtLeast(head, NOISY_HEAD_RATE) || costsAtLeast(utf16Sample(bytes, step === 'utf-16le', SAMPLE_BYTES), 16)
  if (!hasMark && isNoise()) return []
  // `echo` may have added one byte of line break, or the text may be cut.
  const isOdd = bytes.length % 2 === 1
  const decoded = decodeText(isOdd ? bytes.subarray(0, -1) : bytes, step)
  if (!decoded.ok) return []
  const content = hasMark ? decoded.text.slice(1) : decoded.text
  // A binary record may hold a name in UTF-16. Zeros alone may also part the strings of a list.
  const control = hasMark ? undefined : (INNER_CONTROL.exec(content) ?? INNER_ZERO.exec(content))?.[0]
  if (control && !control.startsWith('\0')) return []
  const bits = (hasMark ? 0 : UTF16_BITS[step]) + (isOdd ? 24 : 0)
  const notes = [
    ...noteIf(isOdd, 'partial', 'Left out the last byte, which is half a UTF-16 character.'),
    ...noteIf(control !== undefined, 'guess', 'UTF-16 is a guess: the text holds zeros, as binary data does.'),
  ]
  return [{ step, content, bits, noiseBits: 8 * bytes.length, notes }]
}

const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)

const decoders = new Map<string, InstanceType<typeof WhatwgDecoder>>()

/** The charset in which the bytes are the cheapest text, if that beats noise. Far quicker than detection. */
function cheapestCharset(bytes: Uint8Array): string | undefined {
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - SAMPLE_BYTES / 2)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  let best: { charset?: string; cost: number } = { cost: 8 * sample.length }
  for (const charset of ONE_CHARSET_A_SCRIPT) {
    if (!decoders.has(charset)) decoders.set(charset, new WhatwgDecoder(charset))
    const cost = textCost(decoders.get(charset)!.decode(sample))
    if (cost < best.cost) best = { charset, cost }
  }
  return best.charset
}

function proposeLegacy(bytes: Uint8Array): Proposal[] {
  if (bytes.subarray(0, 1024).some(isControl) || utf8TextOf(bytes) !== undefined) return []
  const cheapest = cheapestCharset(bytes)
  if (!cheapest) return []
  const propose = (step: string, content: string, bits: number, isClear: boolean): Proposal[] => {
    const notes = noteIf(!isClear, 'guess', `The charset is a guess: ${charsetLabel(step)} reads best.`)
    return [{ step, content, bits, noiseBits: 8 * bytes.length, notes }]
  }
  const detected = detectText(bytes)
  const proposals =
    detected?.basis === 'legacy' ? propose(detected.charset, detected.text, LEGACY_BITS, detected.clear) : []
  // Statistics say little about a few words, so there the cheapest reading competes.
  const isContested = bytes.length <= SAMPLE_BYTES && bytes.filter((byte) => byte >= 0x80).length > 4
  const rival = isContested && cheapest !== detected?.charset ? decodeText(bytes, cheapest) : undefined
  return rival?.ok ? [...proposals, ...propose(cheapest, rival.text, RIVAL_BITS, false)] : proposals
}

/** Text that is not UTF-8. Its steps are the names of charsets. */
export const charsets: Layer<Uint8Array> = {
  steps: {},
  propose(bytes) {
    if (bytes.length < 4 || bytes.length > 2 * MAX_TEXT_BYTES) return []
    return [...proposeUtf16(bytes, 'utf-16le'), ...proposeUtf16(bytes, 'utf-16be'), ...proposeLegacy(bytes)]
  },
  wrap: ofText((text, { step, source, content }) =>
    writeInCharset(text, utf8TextOf(content)!, source, resolveCharset(step)!),
  ),
}

import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { encode } from '../../../codecs/convert'
import type { ConversionOptions } from '../../../codecs/protocol'
import type { FormatId } from '../../../codecs/tables/formats'
import { byteLength, bytesOf, type Content } from '../../model/content'
import type { FoundLayer } from '../layers/layer'
import { GAP, layOutLike } from './layout'

/** A digit of Base64 as JSON or an address escapes it. */
const ESCAPED_DIGIT = /\\{1,8}[/=+]|\\u00(?:2[bf]|3d)|%(?:25)?(?:2[bf]|3d)/gi

export function encodeDigits(format: FormatId, content: Content, options?: ConversionOptions): Outcome<string> {
  const encoded = encode(format, bytesOf(content), options)
  return encoded.ok ? succeeded(encoded.text) : failed(encoded.error.message)
}

/** Whether digits were padded; `usually` where the bytes filled their last group. */
export const wasPadded = (digits: string, bytes: number, bytesAGroup: number, usually: boolean): boolean =>
  digits.endsWith('=') || (bytes % bytesAGroup === 0 && usually)

const digitOf = (escape: string): string =>
  /[/=+]$/.test(escape) ? escape.slice(-1) : String.fromCharCode(parseInt(escape.slice(-2), 16))

/** Escapes + / and = as the source does. An address escapes all three alike. */
function escapeLike(source: string, text: string): string {
  const escapes = new Map([...new Set(source.match(ESCAPED_DIGIT))].map((escape) => [digitOf(escape), escape]))
  const model = [...escapes.values()].find((escape) => escape.startsWith('%'))
  for (const digit of '+/=') {
    if (!model || escapes.has(digit) || source.includes(digit)) continue
    const code = encodeURIComponent(digit).slice(1)
    escapes.set(digit, model.slice(0, -2) + (/[a-f]/.test(model) ? code.toLowerCase() : code))
  }
  return text.replace(/[+/=]/g, (digit) => escapes.get(digit) ?? digit)
}

/** In the alphabet, padding and layout that were found. */
export function writeBase64(
  edited: Content,
  { step, source, content }: FoundLayer<string>,
  usual?: { width: number; lineBreak: string },
): Outcome<string> {
  const size = byteLength(content)
  const unescaped = source.replace(ESCAPED_DIGIT, digitOf)
  const bare = unescaped.replace(GAP, '')
  const fitsContent = (digits: string): boolean => digits.replaceAll('=', '').length === Math.ceil((size * 4) / 3)
  // Where a form turned each + into a space, the spaces are damage and no layout.
  const model = fitsContent(bare) ? unescaped : unescaped.replaceAll(' ', '+')
  const old = model === unescaped ? bare : model.replace(GAP, '')
  if (!fitsContent(old)) return failed('Other text stands among its digits, and would be lost.')
  const holds = (digit: string): boolean => old.includes(digit)
  const isUrlSafe = ['-', '_'].some(holds) || (step === 'base64url' && !['+', '/'].some(holds))
  const pad = wasPadded(old, size, 3, !isUrlSafe)
  const digits = encodeDigits(isUrlSafe ? 'base64url' : 'base64', edited, { pad })
  if (!digits.ok) return digits
  const written = layOutLike(model, digits.value, { usual })
  return succeeded(source === unescaped ? written : escapeLike(source, written))
}

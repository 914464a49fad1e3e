import { markedCharset } from '../../../base/byte-order-mark'
import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { decodeText, textWriter } from '../../../codecs/charsets/charsets'
import { attempt } from '../../../codecs/result'
import type { Content } from '../../model/content'

export const BYTE_ORDER_MARK = '\ufeff'

/** For a layer that holds text. Bytes come from a file, which is UTF-8 unless its mark says otherwise. */
export function asText(content: Content): Outcome<string> {
  if (typeof content === 'string') return succeeded(content)
  const decoded = decodeText(content, markedCharset(content))
  return decoded.ok
    ? succeeded(decoded.text.replace(/^\ufeff/, ''))
    : failed('It holds text, and the new value is not UTF-8 text.')
}

/** Makes a `wrap` of a function that writes text. */
export const ofText =
  <Rest extends unknown[], Written>(write: (text: string, ...rest: Rest) => Outcome<Written>) =>
  (edited: Content, ...rest: Rest): Outcome<Written> => {
    const text = asText(edited)
    return text.ok ? write(text.value, ...rest) : text
  }

/** Refuses, by name, a character that the charset lacks. */
export function encodeText(text: string, charset: string): Outcome<Uint8Array> {
  const encoded = attempt(() => ({ bytes: textWriter(charset)(text) }))
  return encoded.ok ? succeeded(encoded.bytes) : failed(encoded.error.message)
}

import { decodeText } from '../../../codecs/charsets/charsets'
import { bomCharset } from '../../../codecs/charsets/detect'
import { joinBytes } from '../../../codecs/mime/unescape'
import { charsetLabel } from '../../../codecs/tables/charsets'
import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { isSameContent, sharedEnds } from './difference'
import { BYTE_ORDER_MARK, encodeText } from './text'

/** Some charsets have two codes of one length for a character. The ends that did not change keep theirs. */
function keepEnds(written: Uint8Array, edited: string, old: string, source: Uint8Array, charset: string): Uint8Array {
  const sizeOf = (text: string): number => {
    const encoded = encodeText(text, charset)
    return encoded.ok ? encoded.value.length : 0
  }
  const ends = sharedEnds(old, edited)
  const [head, tail] = [sizeOf(old.slice(0, ends.head)), sizeOf(old.slice(old.length - ends.tail))]
  const middle = written.subarray(head, written.length - tail)
  return joinBytes([source.subarray(0, head), middle, source.subarray(source.length - tail)])
}

/** A text in the charset of `source`, with its mark. `old` is what `source` was read as. */
export function writeInCharset(edited: string, old: string, source: Uint8Array, charset: string): Outcome<Uint8Array> {
  const mark = bomCharset(source) === charset && !old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
  const [before, after] = [mark + old, mark + edited]
  const [rewritten, written] = [encodeText(before, charset), encodeText(after, charset)]
  if (!written.ok || (rewritten.ok && isSameContent(rewritten.value, source))) return written
  const spliced = keepEnds(written.value, after, before, source, charset)
  const readBack = decodeText(spliced, charset)
  return readBack.ok && readBack.text === after
    ? succeeded(spliced)
    : failed(`Writing it in ${charsetLabel(charset)} would change bytes that were not edited.`)
}

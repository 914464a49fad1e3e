import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { decodeText } from '../../../codecs/charsets/charsets'
import { bomCharset } from '../../../codecs/charsets/detect'
import { decodeUtf8Loosely } from '../../../codecs/charsets/utf8'
import { joinBytes } from '../../../codecs/mime/unescape'
import { charsetLabel } from '../../../codecs/tables/charsets'
import { byteLength, bytesOf } from '../../model/content'
import { isSameContent, sharedEnds } from './difference'
import { BYTE_ORDER_MARK, encodeText } from './text'

const REPLACEMENT = '\ufffd'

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

/** The bytes that each U+FFFD of a loosely read text stands for. */
function strayBytesOf(text: string, source: Uint8Array): Uint8Array[] {
  let offset = 0
  return text
    .split(REPLACEMENT)
    .slice(0, -1)
    .map((before) => {
      const start = offset + byteLength(before)
      const length = [3, 2].find((size) => decodeUtf8Loosely(source.subarray(start, start + size)) === REPLACEMENT) ?? 1
      offset = start + length
      return source.subarray(start, offset)
    })
}

/** For UTF-8 that was read with U+FFFD for its stray bytes: those outside the change are put back. */
export function writeWithStrayBytes(edited: string, old: string, source: Uint8Array): Uint8Array {
  const mark = bomCharset(source) === 'utf-8' ? BYTE_ORDER_MARK : ''
  const strays = strayBytesOf(mark + old, source)
  const pieces = (mark + edited).split(REPLACEMENT)
  const { head, tail } = sharedEnds(old, edited)
  const countIn = (text: string): number => text.split(REPLACEMENT).length - 1
  const [inHead, inTail] = [countIn(old.slice(0, head)), countIn(old.slice(old.length - tail))]
  const strayAt = (index: number): Uint8Array => {
    const fromEnd = pieces.length - 1 - index
    return index < inHead ? strays[index]! : fromEnd <= inTail ? strays.at(-fromEnd)! : bytesOf(REPLACEMENT)
  }
  return joinBytes(pieces.flatMap((piece, index) => (index ? [strayAt(index - 1), bytesOf(piece)] : [bytesOf(piece)])))
}

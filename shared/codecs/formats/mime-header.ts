import { textReader, textWriter } from '../charsets/charsets'
import { encodeUtf8 } from '../charsets/utf8'
import type { Codec, Context } from '../codec'
import { Header } from '../mime/header'
import { decodeParameters } from '../mime/parameters'
import { decodeWords, encodeWords } from '../mime/words'
import { noteFinalLineBreak } from '../repair/repairs'
import { chain, surround, whole } from '../stream/transform'
import { charsetLabel } from '../tables/charsets'
import { COMPONENT, percentEncoder } from './percent'

const mimeCharsetName = (charset: string): string => (charset === 'ascii' ? 'US-ASCII' : charsetLabel(charset))

const textOf = (bytes: Uint8Array, { locator }: Context): string =>
  textReader('utf-8', { isInput: true, from: locator })(bytes, true)

function encode(text: string, context: Context): Uint8Array {
  const { charset = 'utf-8', style } = context.options
  const name = mimeCharsetName(charset)
  // Also for words, because only here does a character that the charset lacks get its true place.
  const bytes = textWriter(charset, context.locator)(text)
  if (style === 'filename') return chain(percentEncoder(COMPONENT), surround(`filename*=${name}''`))(bytes, true)
  return encodeUtf8(encodeWords(text, charset, name, context))
}

const unfold = (text: string): string => text.replace(/\r?\n(?=[ \t])/g, '')

function decode(input: string, context: Context): string {
  const text = input.replace(/\r?\n$/, '')
  if (text !== input) noteFinalLineBreak(context)
  const header = new Header(text, context)
  const words = decodeWords(header)
  // What looks like a parameter inside a Q word is that word's text.
  const outsideWords = new Header(words.length ? blankOut(text, words) : text, context)
  const edits = [...words, ...decodeParameters(outsideWords)].sort((a, b) => a.start - b.start)
  if (text && !edits.length) context.report.notes.add('There is no encoded word or parameter, so nothing was decoded.')
  let result = ''
  let done = 0
  for (const edit of edits) {
    if (edit.start < done)
      header.refuse(edit, 'An encoded word inside an encoded parameter', 'it can be only one of them')
    result += unfold(text.slice(done, edit.start)) + edit.text
    done = edit.end
  }
  return result + unfold(text.slice(done))
}

function blankOut(text: string, spans: { start: number; end: number }[]): string {
  const parts = spans.map(
    ({ start, end }, index) =>
      text.slice(spans[index - 1]?.end ?? 0, start) + text.slice(start, end).replace(/\S/g, '?'),
  )
  return parts.join('') + text.slice(spans.at(-1)?.end)
}

export const mimeHeader: Codec = {
  encoder: (context) => whole('A MIME header', (bytes) => encode(textOf(bytes, context), context)),
  decoder: (context) => whole('A MIME header', (bytes) => encodeUtf8(decode(textOf(bytes, context), context))),
  ownsCharset: true,
}

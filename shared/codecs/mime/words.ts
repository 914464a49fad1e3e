import { decodeText, textWriter } from '../charsets/charsets'
import { decodeUtf8Loosely, encodeUtf8 } from '../charsets/utf8'
import type { Context } from '../codec'
import { base64, base64Encoder } from '../formats/base64'
import { REPAIRS } from '../repair/repairs'
import { attempt } from '../result'
import { hexOf, SPACE } from '../stream/ascii'
import { Locator } from '../stream/locator'
import { spanOf, type Edit, type Header, type Span } from './header'
import { joinBytes, unescapeBytes } from './unescape'

// RFC 2047: =?charset?B?…?= and =?charset?Q?…?=

const LONGEST_WORD = 75

/** Only what RFC 2047 allows in every part of a header is left unescaped. */
const Q_FORMS = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte)
  return byte === SPACE ? '_' : /[A-Za-z\d!*+/-]/.test(character) ? character : `=${hexOf(byte, 2)}`
})

/** How many characters of data fit in one word. */
const wordCapacity = (charsetName: string): number => LONGEST_WORD - `=?${charsetName}?B??=`.length

/** Each word holds whole characters, as many as fit. */
export function encodeWords(text: string, charset: string, charsetName: string, context: Context): string {
  const isQ = context.options.style === 'q'
  const write = textWriter(charset)
  const sizeOf = (bytes: Uint8Array): number =>
    isQ ? bytes.reduce((sum, byte) => sum + Q_FORMS[byte]!.length, 0) : Math.ceil(bytes.length / 3) * 4
  const capacity = wordCapacity(charsetName)
  const words: string[] = []
  for (let start = 0; start < text.length;) {
    const characters = [...text.slice(start, start + capacity + 1)].slice(0, capacity).filter((c) => c.isWellFormed())
    let fitting = 1
    for (let tooMany = characters.length + 1; tooMany - fitting > 1;) {
      const count = (fitting + tooMany) >> 1
      if (sizeOf(write(characters.slice(0, count).join(''))) <= capacity) fitting = count
      else tooMany = count
    }
    const piece = characters.slice(0, fitting).join('')
    const bytes = write(piece)
    const data = isQ
      ? Array.from(bytes, (byte) => Q_FORMS[byte]).join('')
      : decodeUtf8Loosely(base64Encoder(context)(bytes, true))
    words.push(`=?${charsetName}?${isQ ? 'Q' : 'B'}?${data}?=`)
    start += piece.length
  }
  return words.join(' ')
}

const WORD = /=\?(?<label>[^?\s*]{1,40})(?:\*[\w-]{0,40})?\?(?<kind>[bq])\?(?<data>[^?]*)(?<end>\?=)?/gi

interface Word extends Span {
  charset: string
  bytes: Uint8Array
}

function readBase64(data: string, header: Header, span: Span): Uint8Array {
  const { context, text } = header
  const decode = (locator: Locator): Uint8Array => base64.decoder({ ...context, locator })(encodeUtf8(data), true)
  const result = attempt(() => ({ bytes: decode(new Locator()) }))
  if (result.ok) return result.bytes
  // Finding the true place takes a walk through the header, so it is done only to refuse.
  const locator = new Locator(context.locator.line, context.locator.offset)
  locator.passText(text, span.end - '?='.length - data.length)
  return decode(locator)
}

function readWord(match: RegExpExecArray, header: Header): Word {
  const span = spanOf(match)
  const { label = '', kind, data = '', end } = match.groups!
  if (!end) header.refuse(span, 'An encoded word with no closing ?=', 'it is truncated, or holds an unescaped ?')
  const charset = header.charset(label, span)
  if (kind?.toLowerCase() === 'b') return { ...span, charset, bytes: readBase64(data, header, span) }
  if (/\s/.test(data)) header.repair(REPAIRS.wordSpaces, span)
  return { ...span, charset, bytes: unescapeBytes(data.replace(/[\r\n]/g, '').replaceAll('_', ' '), '=', header, span) }
}

/** Neighbouring words of one charset. Some mailers cut them in the middle of a character. */
function readRun(words: Word[], header: Header): Edit {
  const { start, charset } = words[0]!
  const span = { start, end: words.at(-1)!.end }
  const texts = words.map(({ bytes }) => decodeText(bytes, charset))
  if (texts.every((result) => result.ok)) return { ...span, text: texts.map(({ text }) => text).join('') }
  const text = header.read(joinBytes(words.map(({ bytes }) => bytes)), charset, span)
  header.repair(REPAIRS.splitCharacter, span)
  return { ...span, text }
}

export function decodeWords(header: Header): Edit[] {
  const runs: Word[][] = []
  for (const match of header.text.matchAll(WORD)) {
    const word = readWord(match, header)
    const run = runs.at(-1)
    const previous = run?.at(-1)
    // White space between two words is not part of the text.
    const isNeighbour = previous && /^[ \t\r\n]*$/.test(header.text.slice(previous.end, word.start))
    if (isNeighbour) previous.end = word.start
    if (isNeighbour && previous.charset === word.charset) run?.push(word)
    else runs.push([word])
  }
  return runs.map((words) => readRun(words, header))
}

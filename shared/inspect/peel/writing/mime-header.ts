import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { resolveCharset } from '../../../codecs/charsets/labels'
import { encode } from '../../../codecs/convert'
import { utf8TextOf } from '../../model/content'
import { decodeHeaderText } from '../layers/mime-text'
import { sharedEnds } from './difference'
import { stretchOf } from './escapes'
import { writePercent } from './percent'
import { encodeText } from './text'

const WORD_START = /=\?([^?\s*]{1,40})(?:\*[\w-]{0,40})?\?([bq])\?/i
const WORD = String.raw`=\?[^?\s]{1,80}\?[bq]\?[^?]*\?=`
/** Neighbouring words are read as one, and the line break of a fold as nothing. */
const WORDS_OR_FOLD = new RegExp(String.raw`${WORD}(?:\s*${WORD}){0,10000}|\r?\n(?=[ \t])`, 'gi')
const BETWEEN_WORDS = /\?=(\s*)=\?/
/** An encoded word has to stand apart from its neighbours by one of these. */
const DELIMITER = /[\s"(),]/
const ADDRESS = /( ?<[^<>\s@]+@[^<>\s]+>(?:, ?)?)/
const NEEDS_WORDS = /[^\t -~]|=\?/

const VALUE = String.raw`(?:"[^"]*"|[^\s;]*)`
const PARAMETER = new RegExp(
  String.raw`(?<![\w.-])([A-Za-z][\w.-]{0,80})\*(?:0\*?)?=${VALUE}(?:\s*;\s*\1\*\d{1,4}\*?=${VALUE}){0,10000}`,
  'g',
)
const DECLARATION = /^(?:[^=']{1,90}="?)?([\w.:-]*)'[\w-]*'/

function read(written: string): string | undefined {
  const decoded = decodeHeaderText(written)
  return decoded.ok ? utf8TextOf(decoded.bytes) : undefined
}

/** RFC 2047 words with the charset, kind and separator of those in `model`. */
function encodeWordsLike(model: string, text: string): Outcome<string> {
  const [start = '', label = '', kind = ''] = WORD_START.exec(model) ?? []
  const encoded = encode('mime-header', text, { charset: resolveCharset(label), style: kind.toLowerCase() })
  if (!encoded.ok) return failed(encoded.error.message)
  const words = encoded.text.split(' ').map((word) => word.replace(WORD_START, () => start))
  return succeeded(words.join(BETWEEN_WORDS.exec(model)?.[1] ?? ' '))
}

/** Only the changed words are written anew. An address stays readable, as mail needs it to be. */
function writeWords(edited: string, old: string, source: string): Outcome<string> {
  const format = { pattern: WORDS_OR_FOLD, read: (text: string) => (text.startsWith('=') ? (read(text) ?? text) : '') }
  const ends = sharedEnds(old, edited)
  let [start, end] = [ends.head, old.length - ends.tail]
  while (start > 0 && !DELIMITER.test(old[start - 1]!)) start--
  while (end < old.length && !DELIMITER.test(old[end]!)) end++
  const isAllWords = source.replace(WORDS_OR_FOLD, '') === ''
  const rewrite = (first: number, last: number): Outcome<string> => {
    const [from, to] = stretchOf(source, format, first, last)
    const replaced = source.slice(from.written, to.written)
    const middle = edited.slice(from.read, edited.length - (old.length - to.read))
    const wasEncoded = WORD_START.test(replaced)
    let written = ''
    for (const [index, piece] of (ADDRESS.test(source) ? middle.split(ADDRESS) : [middle]).entries()) {
      const isPlain = index % 2 === 1 || !(wasEncoded || NEEDS_WORDS.test(piece))
      const words = isPlain ? succeeded(piece) : encodeWordsLike(wasEncoded ? replaced : source, piece)
      if (!words.ok) return words
      written += words.value
    }
    return succeeded(source.slice(0, from.written) + written + source.slice(to.written))
  }
  // New words next to old ones swallow the space between them.
  const narrow = isAllWords ? undefined : rewrite(start, end)
  return narrow && (!narrow.ok || read(narrow.value) === edited) ? narrow : rewrite(0, old.length)
}

/** An RFC 5987 value, with the name, charset and language of `model`, and in numbered sections if that was. */
function writeParameter(text: string, model: string): Outcome<string> {
  const [, name, isContinued] = /^([\w.-]+)\*(0)?/.exec(model) ?? []
  const [declared = '', label = ''] = DECLARATION.exec(model) ?? []
  const bytes = encodeText(text, resolveCharset(label) ?? 'utf-8')
  if (!bytes.ok) return bytes
  const [first = ''] = model.slice(declared.length).split(/[\s;"]/, 1)
  const declaration = declared.replace(/^[^=]*="?/, '') || "UTF-8''"
  const value = writePercent(bytes.value, { step: 'url', source: declared ? first : '' }, `"'*;`)
  const separator = isContinued && /\s{0,80};\s*/.exec(model)?.[0]
  if (!separator) return succeeded(`${name ? `${name}*=` : ''}${declaration}${value}`)
  const sections = value.match(new RegExp(`.{1,${Math.max(3, first.length)}}(?<!%.?)`, 'g')) ?? ['']
  return succeeded(
    sections.map((data, index) => `${name}*${index}*=${index ? '' : declaration}${data}`).join(separator),
  )
}

/** Each `name*=…` was read as `name="…"`, and is found again by its name and its rank among those of that name. */
function writeParameters(edited: string, source: string): Outcome<string> {
  let written = ''
  let [sourceDone, editedDone] = [0, 0]
  const between = (old: string, text: string): string => (old.replace(/\r?\n(?=[ \t])/g, '') === text ? old : text)
  for (const { 0: model, 1: name = '', index } of source.matchAll(PARAMETER)) {
    const quoted = new RegExp(String.raw`(?<![\w.-])${name.replaceAll('.', '\\.')}="([^"\\]*(?:\\.[^"\\]*)*)"`, 'g')
    const before = source.slice(sourceDone, index)
    const match = [...edited.slice(editedDone).matchAll(quoted)][before.match(quoted)?.length ?? 0]
    if (!match) continue
    const text = match[1]!.replace(/\\(.)/g, '$1')
    const parameter = read(model) === text ? succeeded(model) : writeParameter(text, model)
    if (!parameter.ok) return parameter
    written += between(before, edited.slice(editedDone, editedDone + match.index)) + parameter.value
    sourceDone = index + model.length
    editedDone += match.index + match[0].length
  }
  return succeeded(written + between(source.slice(sourceDone), edited.slice(editedDone)))
}

export function writeMimeHeader(edited: string, old: string, source: string): Outcome<string> {
  if (WORD_START.test(source)) return writeWords(edited, old, source)
  const [first] = source.match(PARAMETER) ?? [source]
  return first === source ? writeParameter(edited, source) : writeParameters(edited, source)
}

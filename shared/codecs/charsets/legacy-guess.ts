import { analyse } from 'chardet'
import { resolveCharset } from './charsets'
import { isEveryday, type Repertoire } from './common-characters'
import { WhatwgDecoder } from './whatwg-decoder'

// chardet ranks charsets but always has an answer, for random bytes too. So a charset is a candidate only if
// the text it gives is shaped like writing, and chardet chooses among the candidates.

const SAMPLE_BYTES = 2048

/** How many of a text's non-ASCII characters stand where writing would have them. */
type Judge = (text: string) => number

const eastAsian =
  (repertoire: Repertoire): Judge =>
  (text) => {
    const marks =
      repertoire === 'euc-jp'
        ? /[\u2010-\u2027\u3000-\u30ff\uff01-\uff5e]/
        : /[\u2010-\u2027\u3000-\u301f\uff01-\uff5e]/
    const natural = [...text].filter((character) => marks.test(character) || isEveryday(character, repertoire))
    // One ideograph inside a Latin word is an accented letter that swallowed its neighbour.
    const swallowed = text.match(/[a-z]\P{ASCII}(?!\P{ASCII})|(?<!\P{ASCII})\P{ASCII}[a-z]/giu)?.length ?? 0
    return natural.length - swallowed
  }

const WORD = /[\p{L}\p{M}]+/gu
const USUAL_CASE = /^(?:\p{Lu}?[^\p{Lu}]*|[^\p{Ll}]*)$/u
const PUNCTUATION = /[\u00a0–—…€£°’]|(?<![\p{L}\d])[«“„‘¿¡©§•№]|[»”“®™،؟](?![\p{L}\d])/gu

const countNonAscii = (text: string): number => text.match(/\P{ASCII}/gu)?.length ?? 0

const alphabet =
  (isWord: (word: string) => boolean): Judge =>
  (text) => {
    const words = text.match(WORD)?.filter((word) => USUAL_CASE.test(word) && isWord(word)) ?? []
    return countNonAscii(words.join('')) + (text.match(PUNCTUATION)?.length ?? 0)
  }

const latin = alphabet((word) => /^[a-zA-ZÀ-ž]+$/.test(word) && countNonAscii(word) <= Math.max(1, word.length * 0.6))
const script = (pattern: RegExp): Judge => alphabet((word) => pattern.test(word))
const cyrillic = script(/^(?![ъыь])[а-яёіїєґў]{1,24}$/i)

const JUDGES: Record<string, Judge> = {
  'windows-1252': latin,
  'windows-1250': latin,
  'iso-8859-2': latin,
  'windows-1254': latin,
  'windows-1257': latin,
  'windows-1251': cyrillic,
  'koi8-r': cyrillic,
  'iso-8859-5': cyrillic,
  ibm866: cyrillic,
  'windows-1253': script(/^[Ά-ρσ-ώ]{0,24}ς?$/),
  'iso-8859-7': script(/^[Ά-ρσ-ώ]{0,24}ς?$/),
  'windows-1255': script(/^[^\P{sc=Hebrew}ךםןףץ]{0,16}[ךםןףץ]?$/u),
  'windows-1256': script(/^[\u0621-\u06d2]{1,16}$/),
  'windows-874': script(/^[ก-ฮเ-ไ][ก-๎]*$/),
  shift_jis: eastAsian('euc-jp'),
  'euc-jp': eastAsian('euc-jp'),
  gbk: eastAsian('gbk'),
  big5: eastAsian('big5'),
  'euc-kr': eastAsian('euc-kr'),
}

const CHARDET_NAMES: Record<string, string> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-8': 'windows-1255',
  gb18030: 'gbk',
}

function confidences(sample: Uint8Array): Map<string, number> {
  const entries = analyse(sample).map(({ name, confidence }): [string, number] => {
    const id = resolveCharset(name) ?? name
    return [CHARDET_NAMES[id] ?? id, confidence]
  })
  return new Map(entries.reverse())
}

function readsAsWriting(text: string, judge: Judge): boolean {
  return !/[\u0080-\u009f\ufffd\p{Co}]/u.test(text) && judge(text) >= countNonAscii(text) * 0.9
}

/** For bytes that hold no control codes and are not UTF-8. */
export function guessLegacy(bytes: Uint8Array): { charset: string; clear: boolean } | undefined {
  if (bytes.length < 4) return undefined
  // Starts where a character surely starts, shortly before the first byte that tells charsets apart.
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - SAMPLE_BYTES / 4)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  const stream = start + sample.length < bytes.length
  const readings = Object.entries(JUDGES)
    .map(([charset, judge]) => ({ charset, judge, text: new WhatwgDecoder(charset).decode(sample, { stream }) }))
    .filter(({ text, judge }) => readsAsWriting(text, judge))
  if (!readings.length) return undefined
  const confidence = confidences(sample)
  const ranked = readings
    .map((reading) => ({ ...reading, confidence: confidence.get(reading.charset) ?? 0 }))
    .sort((a, b) => b.confidence - a.confidence)
  const best = ranked[0]!
  const rival = ranked.find(({ text }) => text !== best.text)
  const isAhead = !rival || best.confidence >= Math.max(25, rival.confidence * 1.5)
  // Several charsets often agree on a text; the table's order then names the most usual one.
  const { charset } = readings.find(({ text }) => text === best.text)!
  return { charset, clear: isAhead && sample.length >= 12 }
}

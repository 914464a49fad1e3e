import { analyse } from 'chardet'
import { resolveCharset } from './charsets'
import { WhatwgDecoder } from './whatwg-decoder'
import { eastAsian, latin, script, type Judge } from './writing'

// chardet ranks charsets but always has an answer, for random bytes too. So a charset is a candidate only if
// the text it gives is shaped like writing, and chardet chooses among the candidates.

const SAMPLE_BYTES = 2048

const central = latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž')
const cyrillic = script(/^(?![ъыь])[а-яёіїєґў]{1,24}$/i, /[оеаинтсрвлі]/gi)
const greek = script(/^[Ά-ρσ-ώ]{0,24}ς?$/, /[αοιετσνηρςάέίό]/gi)

/** The most usual charsets come first. */
const JUDGES: Record<string, Judge> = {
  'windows-1252': latin(
    'àâçéèêëîïôùûüœ',
    'äöüßé',
    'áéíóúüñºª',
    'áàâãçéêíóôõúºª',
    'àèéìíòóùú',
    'åäöé',
    'æøåé',
    'áéëïóöü',
  ),
  'windows-1250': central,
  'iso-8859-2': central,
  'windows-1254': latin('çğıİöşüâî'),
  'windows-1257': latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž'),
  'windows-1251': cyrillic,
  'koi8-r': cyrillic,
  'iso-8859-5': cyrillic,
  ibm866: cyrillic,
  'windows-1253': greek,
  'iso-8859-7': greek,
  'windows-1255': script(/^[^\P{sc=Hebrew}ךםןףץ]{0,16}[ךםןףץ]?$/u, /[יוהלארתמ]/g),
  'windows-1256': script(/^[\u0621-\u06d2]{1,16}$/, /[اليمونرتبةد]/g),
  'windows-874': script(/^[ก-ฮเ-ไ][ก-๎]*$/, /[านรอกเงมยลวดไ]|[\u0e31\u0e34\u0e35\u0e48\u0e49]/g),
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
  return !/[\u0080-\u009f\ufffd\p{Co}]/u.test(text) && judge(text)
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
  // Several charsets often agree on a text; the table's order then names the most usual one.
  const { charset } = readings.find(({ text }) => text === best.text)!
  // chardet's statistics need a sentence or so; until then only the most usual charset gets the benefit of them.
  const isTrusted = sample.length >= 48 || charset === 'windows-1252'
  const isAhead = !rival || (isTrusted && best.confidence >= Math.max(25, rival.confidence * 1.5))
  return { charset, clear: isAhead && sample.length > 12 }
}

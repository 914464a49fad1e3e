const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

export const superscript = (n: number | bigint): string =>
  String(n).replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS.charAt(Number(digit))))

export const readSuperscript = (text: string): bigint =>
  BigInt(text.replace(/./g, (sign) => (sign === '⁻' ? '-' : String(SUPERSCRIPTS.indexOf(sign)))))

/** Stands for every space that may group digits. */
export const THIN_SPACE = '\u2009'

const LOOK_ALIKES: [plain: string, others: string][] = [
  ['-', '−‐‑‒–—﹣'],
  ['*', '×·⋅∙∗✕✖⨯'],
  ['/', '÷∕⁄'],
  ["'", '‘’'],
  ['"', '“”'],
  ['°', 'º˚'],
  ['K', '\u212a'],
  ['Å', '\u212b'],
  ['Ω', '\u2126'],
  [THIN_SPACE, '\u00a0\u2007\u2008\u200a\u202f'],
  [' ', '\u200b\u200e\u200f\u202a\u202b\u202c\u2060\u2066\u2067\u2068\u2069\ufeff'],
]

/** The zeros of Arabic, Persian and Devanagari digits. */
const ZEROS = [0x660, 0x6f0, 0x966]
const FULL_WIDTH = { first: 0xff01, last: 0xff5e, toAscii: 0xfee0 }

function plainForm(character: string): string {
  const code = character.charCodeAt(0)
  if (code >= FULL_WIDTH.first && code <= FULL_WIDTH.last) return String.fromCharCode(code - FULL_WIDTH.toAscii)
  const zero = ZEROS.find((candidate) => code >= candidate && code <= candidate + 9)
  if (zero) return String(code - zero)
  return LOOK_ALIKES.find(([, others]) => others.includes(character))?.[0] ?? character
}

/** Replaces one code unit by one, so that offsets still point into the line as typed. */
export const normalise = (line: string): string => line.replace(/[\u0080-\uffff]/g, plainForm)

/** Latin, Greek without π and τ, Cyrillic to Thai, kana, Han and Hangul. Ranges compile far faster than \p{L}. */
const LETTER = 'A-Za-z_µÀ-ÖØ-öø-ɏΆ-ορ-συ-ֿא-تا-ي\u0900-\u0e3a\u1e00-\u1fff\u3041-\u30fa\u30fc\u4e00-\u9fff\uac00-\ud7a3'
/** Bounded, since the rest of 1h1h1h… is read as a name at each of its letters. */
export const NAME = `[${LETTER}][${LETTER}\\d\\u0300-\\u036f]{0,255}`

export const CURRENCY = /[$¢£¤¥฿\u20a0-\u20c0￠￡￥￦]/

export function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | undefined {
  sticky.lastIndex = offset
  return sticky.exec(text) ?? undefined
}

import { isEveryday, type Repertoire } from '../charsets/common-characters'
import { hexBytesPerLine } from '../formats/hex-encoder'
import type { Conversion } from '../protocol'
import { FORMAT_BY_ID, HEX_SEPARATORS, type FormatId } from '../tables/formats'

/** What a snippet has to do. Its charset is resolved, and encoded text is in its canonical form. */
export interface Job extends Conversion {
  /** The input, unless it is read from `fileName`. */
  text: string
  fileName?: string
  /** The input is at hand as bytes: from the file, or from an earlier step. */
  takesBytes?: boolean
  /** The plain side: its size, and its text unless it is binary. */
  plainBytes: number
  plainText?: string
  /** What stands around the encoded data, such as "Basic ". */
  prefix: string
  suffix: string
  /** The format of what lies between them. */
  body: FormatId
  /** For HTML: the characters that are written by name. */
  entities: [character: string, reference: string][]
}

/** Gives undefined where the language cannot do the job. */
export type Writer = (job: Job) => string | undefined

/** The lines of code that turn one value into the result; false and empty ones are left out. */
export type Steps = (string | false | undefined)[]
export type Recipes = Partial<Record<FormatId, (job: Job) => Steps | false>>

export function stepsFor(recipes: Recipes, job: Job): string[] | undefined {
  const steps = recipes[job.body]?.(job)
  return steps ? compact(steps) : undefined
}

/** Whether the job's statements start from text. */
export const takesText = ({ direction, takesBytes }: Job): boolean => direction === 'decode' || !takesBytes

export const compact = (steps: Steps): string[] => steps.filter((step): step is string => Boolean(step))

export const indent = (steps: string[], spaces: number): string[] => steps.map((step) => ' '.repeat(spaces) + step)

/** Characters that a paste or an editor could change or hide. A literal spells them as escapes. */
export const UNSAFE = '\\p{C}\\p{Zl}\\p{Zp}\\u00a0'

/** Matches one full line of the result; its first group is what stays before the break. */
export function wrapPattern(job: Job): string | undefined {
  const { wrap, separator = 'none' } = job
  if (!wrap) return undefined
  if (separator === 'none') return `(.{${wrap}})(?=.)`
  const { prefix, between } = HEX_SEPARATORS[separator]
  const width = hexBytesPerLine(job) * (prefix.length + 2 + between.length)
  return between ? `(.{${width - 1}}).` : `(.{${width}})(?=.)`
}

/** Whether the result must change case after a tool that writes the format's usual one. */
export const changesCase = ({ body, letterCase }: Job): boolean =>
  letterCase !== undefined && letterCase !== FORMAT_BY_ID[body].letterCase

const REPERTOIRES: Record<string, Repertoire> = {
  shift_jis: 'euc-jp',
  'euc-jp': 'euc-jp',
  gbk: 'gbk',
  gb18030: 'gbk',
  big5: 'big5',
  'euc-kr': 'euc-kr',
}
/** Their tables differ between WHATWG, Python and iconv, or iconv joins their accents to letters. */
const UNPORTABLE = /^(?:iso-2022-jp|x-|macintosh|windows-125[58]|iso-8859-8-i)/

/** Whether other programs' tables for the charset agree with ours on every character of the text. */
export function isPortable(charset: string, text: string): boolean {
  if (charset.startsWith('utf-')) return true
  const repertoire = REPERTOIRES[charset]
  if (UNPORTABLE.test(charset) || /[^\P{Cc}\t\n\r]/u.test(text)) return false
  if (charset === 'iso-8859-1') return !/[\u0100-\uffff]/.test(text)
  if (charset === 'koi8-u') return !/[ўЎ]/.test(text)
  if (!repertoire) return true
  const agreed = repertoire === 'euc-jp' ? /[\p{ASCII}、。，！？「」ぁ-んァ-ヶー]/u : /[\p{ASCII}、。，！？「」]/u
  return [...text].every((character) => agreed.test(character) || isEveryday(character, repertoire))
}

/** The name under which Python and iconv both have the table that WHATWG means. */
export function commonName(charset: string): string {
  const vendors: Record<string, string> = { shift_jis: 'cp932', 'euc-kr': 'cp949', 'windows-874': 'cp874' }
  return vendors[charset] ?? charset
}

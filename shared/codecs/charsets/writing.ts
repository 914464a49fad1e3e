import { isEveryday, type Repertoire } from './common-characters'

/** Whether a text is shaped like writing in the languages that a charset serves. */
export type Judge = (text: string) => boolean

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0
const countNonAscii = (text: string): number => count(text, /\P{ASCII}/gu)
/** A loanword or a stray symbol is allowed for. */
const isNearlyAll = (natural: number, text: string): boolean => natural >= countNonAscii(text) * 0.93

const WIDE_PUNCTUATION = /[\u2010-\u2027\u3000-\u301f\uff01-\uff5e]/
const KANA = /[\u3041-\u30ff]/g

export const eastAsian =
  (repertoire: Repertoire): Judge =>
  (text) => {
    const kana = repertoire === 'euc-jp' ? count(text, KANA) : 0
    const natural = [...text].filter(
      (character) => WIDE_PUNCTUATION.test(character) || isEveryday(character, repertoire),
    )
    // Korean bytes read well as ideographs, but Chinese puts no spaces between them, and Japanese has kana.
    if (count(text, /\p{sc=Han} (?=\p{sc=Han})/gu) > natural.length / 12) return false
    if (repertoire === 'euc-jp' && kana === 0 && natural.length > 8) return false
    // An ideograph alone among Latin letters is an accented one that swallowed its neighbour.
    const inRuns = text.match(/\P{ASCII}{2,}/gu)?.join('').length ?? 0
    return inRuns >= countNonAscii(text) / 2 && natural.length + kana >= countNonAscii(text) * 0.88
  }

const WORD = /[\p{L}\p{M}]+/gu
const USUAL_CASE = /^(?:\p{Lu}?[^\p{Lu}]*|[^\p{Ll}]*)$/u
const PUNCTUATION = /[\u00a0–—…€°’“”„‘،؟]|(?<![\p{L}\d])[«»¿¡©£§•№]|[«»®™](?![\p{L}\d])/gu

const wordsOf = (text: string): string[] =>
  text.match(WORD)?.filter((word) => countNonAscii(word) && USUAL_CASE.test(word)) ?? []

/** Each argument holds the accented letters of one language. A text has to keep to one of them. */
export function latin(...alphabets: string[]): Judge {
  const patterns = alphabets.map(
    (letters) => new RegExp(`[${letters}${letters.toUpperCase().replace(/[A-Z]/g, '')}]`, 'g'),
  )
  return (text) => {
    const words = wordsOf(text).filter((word) => countNonAscii(word) <= Math.max(2, word.length * 0.7))
    const letters = Math.max(...patterns.map((pattern) => count(words.join(''), pattern)))
    return isNearlyAll(letters + count(text, PUNCTUATION), text)
  }
}

/** `frequent` holds the letters that make up most of a text in this script, and under a third of random bytes. */
export const script =
  (word: RegExp, frequent: RegExp): Judge =>
  (text) => {
    const letters = wordsOf(text)
      .filter((found) => word.test(found))
      .join('')
    const isVaried = new Set(letters).size > 2
    const isUsual = count(letters, frequent) >= letters.length * 0.45
    return isVaried && isUsual && isNearlyAll(letters.length + count(text, PUNCTUATION), text)
  }

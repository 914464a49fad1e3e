import { countMatches, proposeEscapes } from './escapes'
import type { Layer } from './layer'

const ESCAPE = /%[0-9a-f]{2}/gi
const STRAY = /%(?![0-9a-f]{2})/gi
/** Code, log lines and addresses among other words hold escaped values, and are not one themselves. */
const NOT_A_SENTENCE = /[="{}<>;`\n]|:\/\//
/** `%20s` and `%3d` may be for printf; `%4 ` may be a remainder. */
const PRINTF_ONLY = /^[^%]*(?:%\d[\dcdef](?:(?<=\d)[sdfxu]|(?<=[c-f]))(?![a-z\d])[^%]*){1,8}$/
const BITS = 2
const DOUBT_BITS = 14

/** One escaped word among many is a value of its own. */
function isEscapedSentence(text: string): boolean {
  const words = text.split(' ', 200)
  return !NOT_A_SENTENCE.test(text) && (words.length <= 3 || words.filter((word) => word.includes('%')).length > 1)
}

export const percent: Layer = {
  steps: { url: 'URL', form: 'Form' },
  isInline: true,
  propose(text) {
    if (!text.includes('%')) {
      const isSpacedByPlus =
        text.length >= 16 && countMatches(text, /\w\+\w/g, 2) === 2 && /[a-z]/i.test(text) && !/[^\w.*+-]/.test(text)
      return isSpacedByPlus ? proposeEscapes('form', text, /\+/g, DOUBT_BITS) : []
    }
    const hasSpaces = /\s/.test(text)
    if (hasSpaces && !isEscapedSentence(text)) return []
    const isPrintf = text.length < 200 && PRINTF_ONLY.test(text)
    const doubts = countMatches(text, STRAY, 64) + Number(isPrintf) + Number(hasSpaces) / 2
    const bits = BITS + DOUBT_BITS * doubts
    // A form writes every space as +, and escapes every + that it means.
    const mayBeForm = text.includes('+') && !hasSpaces && !text.includes('%20')
    return [
      ...proposeEscapes('url', text, ESCAPE, bits),
      ...(mayBeForm ? proposeEscapes('form', text, ESCAPE, bits - (/%2B/i.test(text) ? 0 : BITS)) : []),
    ]
  },
}

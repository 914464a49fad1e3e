import { countMatches, proposeEscapes } from './escapes'
import type { Layer, Proposal } from './layer'
import { readsAsWords } from './radix'

const ESCAPE = /%[0-9a-f]{2}/gi
const STRAY = /%(?![0-9a-f]{2})/gi
/** No encoder leaves these, so the escapes belong to some value within. */
const SURROUNDS_A_VALUE = /["<>]|[('=]data:|[('=][a-z]{2,10}:\/\//
/** Code, log lines and addresses among other words hold escaped values, and are not one themselves. */
const NOT_A_SENTENCE = /[={};`\n]|:\/\//
/** `%20s` and `%3d` may be for printf; `%4 ` may be a remainder. */
const PRINTF_ONLY = /^[^%]*(?:%\d[\dcdef](?:(?<=\d)[sdfxu]|(?<=[c-f]))(?![a-z\d])[^%]*){1,8}$/
const BITS = 2
const DOUBT_BITS = 14

/** One escaped word among many is a value of its own. */
function isEscapedSentence(text: string): boolean {
  const words = text.split(' ', 200)
  return !NOT_A_SENTENCE.test(text) && (words.length <= 3 || words.filter((word) => word.includes('%')).length > 1)
}

/** A password may hold `%4c` or `%db` by chance. No encoder escapes just one letter, or half a character in lower case. */
const isLoneOddEscape = (text: string): boolean =>
  countMatches(text, ESCAPE, 2) === 1 && /%(?:3\d|[46][1-9a-fA-F]|[57][\daA]|[89a-f][\da-fA-F]|[AB].)/.test(text)

/** A form's value with nothing to escape but its spaces. Base64 has pluses too, though not between words. */
function proposePluses(text: string): Proposal[] {
  if (text.length < 16 || countMatches(text, /\w\+\w/g, 2) < 2 || /[^\w.*+-]/.test(text) || !/[a-z]/i.test(text))
    return []
  const needsInnerLayer = !readsAsWords(text.slice(0, 64).replaceAll('+', ' '))
  return proposeEscapes('form', text, /\+/g, DOUBT_BITS / 2).map((proposal) => ({ ...proposal, needsInnerLayer }))
}

export const percent: Layer = {
  steps: { url: 'URL', form: 'Form' },
  isInline: true,
  propose(text) {
    if (!text.includes('%')) return proposePluses(text)
    const hasSpaces = /\s/.test(text)
    if (SURROUNDS_A_VALUE.test(text) || (hasSpaces && !isEscapedSentence(text))) return []
    const isPrintf = text.length < 200 && PRINTF_ONLY.test(text)
    const doubts =
      countMatches(text, STRAY, 64) + (isPrintf ? countMatches(text, ESCAPE, 8) : 0) + Number(hasSpaces) / 2
    const bits = BITS + DOUBT_BITS * (doubts + Number(isLoneOddEscape(text)))
    // A form writes every space as +, and escapes every + that it means.
    const mayBeForm = text.includes('+') && !hasSpaces && !text.includes('%20')
    return [
      ...proposeEscapes('url', text, ESCAPE, bits),
      ...(mayBeForm ? proposeEscapes('form', text, ESCAPE, bits - (/%2B/i.test(text) ? 0 : BITS)) : []),
    ]
  },
}

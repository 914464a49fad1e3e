import { succeeded } from '../../../base/outcome'
import { writePercent } from '../writing/percent'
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
/** A name or a bracket, then % and a number: how code takes a remainder. No divisor starts with 20, which is a space. */
const REMAINDER = /%(?<=[a-z_$)\]]\d?%)(?!20)\d+(?![a-z%])/gi
/** Divisors of time and of digits. As escapes they would be control codes, digits or a backtick. */
const USUAL_DIVISOR = /%(?:1[026]|100+|1024|3[02]|360+|6[04]|86400)(?!\d)|%(?<=\b[a-z]%)(?:2[46]|256)(?!\d)/gi
/** Any encoder that escapes punctuation escapes these. */
const OPERATOR = /[=;*<>[\]]/
const BASE64_SAMPLE = 1024
/** A shorter text may be a few names, which do not read as words either. */
const LEAST_BASE64 = 32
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

function isArithmetic(text: string): boolean {
  const signs = countMatches(text, /%/g, 64)
  if (countMatches(text, REMAINDER, 64) < signs) return false
  return OPERATOR.test(text) || countMatches(text, USUAL_DIVISOR, 64) === signs
}

/** Its pluses are digits, unless they part groups of one width. As spaces they would be lost, or need a repair. */
function isBase64(text: string): boolean {
  const sample = text.slice(0, BASE64_SAMPLE).replace(/%(?:2F|3D|0A|0D)|%.?$/gi, '')
  if (/[^A-Za-z0-9+/]|^b(?:asic|earer)\+/i.test(sample) || readsAsWords(sample.replaceAll('+', ' '))) return false
  const [first = '', ...rest] = sample.split('+').slice(0, -1)
  return text.endsWith('+') || rest.length < 2 || rest.some(({ length }) => length !== first.length)
}

/** A form's value with nothing to escape but its spaces. Base64 has pluses too, though not between words. */
function proposePluses(text: string): Proposal[] {
  if (text.length < 16 || countMatches(text, /\w\+\w/g, 2) < 2 || /[^\w.*+-]/.test(text) || !/[a-z]/i.test(text))
    return []
  const needsInnerLayer = !readsAsWords(text.slice(0, 64).replaceAll('+', ' '))
  if (needsInnerLayer && isBase64(text)) return []
  return proposeEscapes('form', text, /\+/g, DOUBT_BITS / 2).map((proposal) => ({ ...proposal, needsInnerLayer }))
}

export const percent: Layer = {
  steps: { url: 'URL', form: 'Form' },
  isInline: true,
  propose(text) {
    if (!text.includes('%')) return proposePluses(text)
    const hasSpaces = /\s/.test(text)
    if (SURROUNDS_A_VALUE.test(text) || (hasSpaces && !isEscapedSentence(text)) || isArithmetic(text)) return []
    const isPrintf = text.length < 200 && PRINTF_ONLY.test(text)
    const doubts =
      countMatches(text, STRAY, 64) + (isPrintf ? countMatches(text, ESCAPE, 8) : 0) + Number(hasSpaces) / 2
    const bits = BITS + DOUBT_BITS * (doubts + Number(isLoneOddEscape(text)))
    // A form writes every space as +, and escapes every + that it means.
    const mayBeForm =
      text.includes('+') && !hasSpaces && !text.includes('%20') && !(text.length >= LEAST_BASE64 && isBase64(text))
    return [
      ...proposeEscapes('url', text, ESCAPE, bits),
      ...(mayBeForm ? proposeEscapes('form', text, ESCAPE, bits - (/%2B/i.test(text) ? 0 : BITS)) : []),
    ]
  },
  wrap: (edited, found) => succeeded(writePercent(edited, found)),
}

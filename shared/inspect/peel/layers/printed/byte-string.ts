import { succeeded } from '../../../../base/outcome'
import { NAMED_BYTES } from '../../../../codecs/dumps/cells'
import { hexOf } from '../../../../codecs/stream/ascii'
import { ByteBuffer } from '../../../../codecs/stream/byte-buffer'
import { bytesOf, utf8TextOf } from '../../../model/content'
import { noteIf } from '../../../model/notes'
import type { Span } from '../../../model/place'
import { countMatches } from '../escapes'
import type { Layer, Proposal } from '../layer'
import { FORM_PROOF } from './proof'

// Text with its other bytes escaped: Python's and Rust's b"…", the shell's $'…', strings of C, Go and Ruby, git's paths, bytea's escape form.

const STEP = 'byte-string'
const ESCAPE = /\\(?:x([\da-fA-F]{2})|([0-3][0-7]{0,2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([^]?))/g
const NAMED: Record<string, number> = { ...NAMED_BYTES, e: 27 }
const STANDS_FOR_ITSELF = `\\'"?#`
const OPENING = /(?:(?:bytearray\(|bytes\(|\()?b|\$(?='))(['"])/y
/** pprint and source code split a long literal. */
const NEXT_LITERAL = /\s{1,200}b(['"])/y
const BYTES_LITERAL = /(?:^|[\s=(:,[])b['"][^\\\n]{0,2000}\\[x0-3]/
const OCTAL = /\\[0-3][0-7]{2}/g
const HIGH_BYTE = /\\(?:[23][0-7]{2}|x[89a-fA-F][\da-fA-F])/
const CONTROL_BYTE = /\\x[01][\da-fA-F]/
/** A path or a pattern has a backslash and three digits now and then, but not so many times. */
const LEAST_OCTALS = 3
const BARE_BITS = 6
/** No printer leaves these as they are, so they are line breaks, colours or spacing around the string. */
const ALWAYS_ESCAPED = /[\p{Cc}\u00a0]/u
/** Before bytes that are no text, this is a comment's mark, a log's prefix or grep's line number. */
const PREFIX = /^(?:[^\w\\]{1,8}|[^\\]{1,80}\s)\s|^\d{1,6}:\\/
/** Other bytes than text need an escape far more often. A program that mentions a few does not. */
const MOST_CHARACTERS_AN_ESCAPE = 16
/** A pattern's range of characters, such as \x00-\x1f. */
const RANGE = /\[\^?[^[\]]{0,40}\\(?:x[\da-f]{2}|\d{1,3})-\\[xu\d][\da-f]{1,4}(?:\]|\\[^\]]{0,60}\])/i
/** Programs are full of short and plain literals, which read best as they are. These are enough for a whole input. */
export const SHORTEST_SURE_LITERAL = 16
const SHORT_PROOF = 6
const PLAIN_PROOF = -24

interface Literal {
  /** What stands between each pair of quotes. */
  pieces: Span[]
  end: number
  isCut: boolean
}

/** The bytes literal that starts here, with any that continue it. */
export function bytesLiteralAt(text: string, from: number): Literal | undefined {
  const pieces: Span[] = []
  let end = from
  for (let pattern = OPENING; ; pattern = NEXT_LITERAL) {
    pattern.lastIndex = end
    const quote = pattern.exec(text)?.[1]
    if (!quote) break
    const start = pattern.lastIndex
    for (end = start; end < text.length && text[end] !== quote && text[end] !== '\n'; end++)
      if (text[end] === '\\') end++
    end = Math.min(end, text.length)
    pieces.push({ start, end })
    if (text[end] !== quote) return { pieces, end, isCut: true }
    end++
  }
  if (pieces.length === 0) return undefined
  const hasBracket = text[pieces[0]!.start - 3] === '(' && pieces[0]!.start - 3 >= from
  if (!hasBracket) return { pieces, end, isCut: false }
  return text[end] === ')' ? { pieces, end: end + 1, isCut: false } : undefined
}

/** Undefined if a backslash starts no escape. Go and Ruby write whole characters among the bytes as \u. */
function unescaped(text: string, hasUnicode: boolean): Uint8Array | undefined {
  const output = new ByteBuffer()
  let copied = 0
  for (const { 0: escape, 1: hex, 2: octal, 3: short, 4: long, 5: letter = '', index } of text.matchAll(ESCAPE)) {
    if (index > copied) output.write(bytesOf(text.slice(copied, index)))
    copied = index + escape.length
    const point = short ?? long
    if (hex) output.push(parseInt(hex, 16))
    else if (octal) output.push(parseInt(octal, 8))
    else if (point && hasUnicode) output.write(bytesOf(String.fromCodePoint(parseInt(point, 16))))
    else if (letter && STANDS_FOR_ITSELF.includes(letter)) output.writeAscii(letter)
    else if (Object.hasOwn(NAMED, letter)) output.push(NAMED[letter]!)
    else return undefined
  }
  output.write(bytesOf(text.slice(copied)))
  return output.view()
}

function proposeLiteral(text: string, { pieces, isCut }: Literal): Proposal[] {
  // A bytes literal holds only ASCII, so a no-break space there is a web page's doing.
  const isShell = text.startsWith('$')
  const repairs = !isShell && text.includes('\u00a0') ? ['read no-break spaces as spaces'] : []
  const written = pieces.map(({ start, end }) => text.slice(start, end)).join('')
  const inside = isShell ? written : written.replaceAll('\u00a0', ' ')
  const content = unescaped(isCut ? inside.replace(/(?<!\\)(?:\\(?:x[\da-f]?)?)?(?:\.{3}|…)?$/, '') : inside, isShell)
  const notes = noteIf(isCut, 'partial', 'The literal has no closing quote, so it is cut off.')
  const isPlain = !text.startsWith('bytearray(') && !/\\[x0-3]/.test(inside)
  const proof = isPlain ? PLAIN_PROOF : text.length < SHORTEST_SURE_LITERAL ? SHORT_PROOF : FORM_PROOF
  return content ? [{ step: STEP, content, bits: 0, proof, notes, repairs }] : []
}

/** As in a line of `git status`, where the string is a value and the rest is not. In JSON from Postgres all is one. */
function holdsString(text: string): boolean {
  if (BYTES_LITERAL.test(text)) return true
  if (/^(?:[{[]\s{0,8}["{[]|<)/.test(text) || !/["']/.test(text)) return false
  const outside = text.replace(/\\[^]/g, '\\').replace(/"[^"]*"?|(?<![a-z]{2})'[^']*'/gi, '')
  return !outside.includes('\\')
}

/** Nothing marks where such a string starts, so a quote sign, a line number or a time may be no part of it. */
const STARTS_LIKE_PREFIX = /^(?:[>#+│|;*%-]|\/\/|\[?\d[\d:.TZ/-]{0,40}[\s\]:|])/

/** Without a `b`, \xe9 may be a character, and is left to the Unicode escapes unless the string is plainly binary. */
function proposeBare(text: string): Proposal[] {
  const octals = countMatches(text, OCTAL, LEAST_OCTALS)
  const isBinary = HIGH_BYTE.test(text) && CONTROL_BYTE.test(text)
  if ((octals === 0 && !isBinary) || ALWAYS_ESCAPED.test(text) || RANGE.test(text) || holdsString(text)) return []
  const content = unescaped(text, true)
  if (!content) return []
  const decoded = utf8TextOf(content)
  const startsWithWords = decoded === undefined && text.slice(0, text.indexOf('\\')).includes(' ')
  const isStartUnsure = startsWithWords || STARTS_LIKE_PREFIX.test(text)
  const notes = noteIf(isStartUnsure, 'guess', 'What stands before the first escape was taken as bytes too.')
  // High bytes that make whole characters do not come about by chance.
  if (octals > 0 && decoded !== undefined && HIGH_BYTE.test(text))
    return [{ step: STEP, content, bits: 0, proof: FORM_PROOF, notes }]
  const isDense = (text.length - content.length) * MOST_CHARACTERS_AN_ESCAPE > 3 * content.length
  const isLikely =
    decoded === undefined
      ? isDense && (isBinary || octals === LEAST_OCTALS) && !PREFIX.test(text)
      : !isBinary && (/\\01[125]/.test(text) || (isDense && octals === LEAST_OCTALS))
  return isLikely ? [{ step: STEP, content, bits: BARE_BITS, notes }] : []
}

/** The bytes that the source's dialect has letters for: Postgres none, Python three, and git and C all. */
function lettersLike(source: string, quote: string | undefined, isLiteral: boolean): string {
  if (!quote || /\\01[125]|\\x0[9ad]/i.test(source)) return ''
  return isLiteral ? 'tnr' : 'abtnvfr'
}

function escaped(bytes: Uint8Array, source: string, quote: string | undefined, isLiteral: boolean): string {
  const isOctal = source.search(OCTAL) >= 0 && !source.includes('\\x')
  const isUpperCase = /\\x\d?[A-F]/.test(source)
  const escapesAll = /\\(?:x[4-6][\da-f]|1[0-5]\d)/i.test(source) && !/[^\\\da-fx"']/i.test(source)
  const letters = escapesAll ? [] : [...lettersLike(source, quote, isLiteral)]
  const inDigits = (byte: number): string => {
    if (isOctal) return `\\${byte.toString(8).padStart(3, '0')}`
    return `\\x${hexOf(byte, 2, isUpperCase ? 'upper' : 'lower')}`
  }
  const spellings = Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte)
    const letter = letters.find((each) => NAMED[each] === byte)
    if (letter) return `\\${letter}`
    if (byte < 32 || byte > 126 || escapesAll) return inDigits(byte)
    return character === '\\' || character === quote ? `\\${character}` : character
  })
  const text = Array.from(bytes, (byte) => spellings[byte]).join('')
  // Without quotes, a space or a quote at either end would be taken for what copying added.
  return quote ? text : text.replace(/^[ "']|[ "']$/g, (character) => inDigits(character.charCodeAt(0)))
}

const wholeLiteral = (text: string): Literal | undefined => {
  const literal = bytesLiteralAt(text, 0)
  return literal && /^[,;]?$/.test(text.slice(literal.end, literal.end + 2)) ? literal : undefined
}

/** Whether taking the quotes off a text would hide that it is bytes, or lose some of them. Mere digits, as of Base64, may go without. */
export const isQuotedBytes = (text: string): boolean =>
  (text[0] === 'b' && /[^\w+/=%.-]/.test(text.slice(2, -2).replaceAll('\\n', ''))) ||
  (text[0] === '"' && /^" | "$/.test(text) && text.search(OCTAL) >= 0)

export const byteString: Layer = {
  steps: { [STEP]: 'Byte string' },
  propose(text, _, isForced) {
    if (!isForced && !text.includes('\\') && !/^b(?:['"]|ytearray\()/.test(text)) return []
    const literal = wholeLiteral(text)
    if (literal) return proposeLiteral(text, literal)
    const inside = /^"/.test(text) && text.endsWith('"') && !/[^\\]"./.test(text) ? text.slice(1, -1) : text
    const content = isForced ? unescaped(inside, true) : undefined
    return content ? [{ step: STEP, content, bits: 0 }] : proposeBare(inside)
  },
  wrap(edited, { source, quote }) {
    const { pieces } = wholeLiteral(source) ?? {}
    const isQuoted = /^"/.test(source) && source.endsWith('"')
    const [start, end] = pieces ? [pieces[0]!.start, pieces.at(-1)!.end] : isQuoted ? [1, -1] : [0, source.length]
    const mark = source[start - 1] ?? quote
    const after = start > 0 ? mark + source.slice(end).slice(1) : ''
    return succeeded(source.slice(0, start) + escaped(bytesOf(edited), source, mark, Boolean(pieces)) + after)
  },
}

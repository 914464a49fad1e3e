import { failed, succeeded } from '../../base/outcome'
import { decode } from '../../codecs/convert'
import { bytesOf, utf8TextOf } from '../model/content'
import type { Fact } from '../model/finding'
import { applySplices, type Writer } from '../model/place'
import { plainDocument, valueAt, type DocumentKind, type Value } from './document'
import { bare } from './quoting'

const ADDRESS = /^(?:[a-z][a-z0-9+.:-]{0,30}:\/\/|mailto:|magnet:|(?:[\w.-]{1,253}(?::\d+)?)?\/[^?#]*[?#]|[?#][\w%])/i
/** An encoder would have escaped a bracket, so `x=(e%60)` is code. */
const FORM = /^[\w.[\]%-]{1,200}=[^=(]/
const PARAMETER = /[^&#?][^&#]*/g
const ORIGIN = /^([^/]{1,40}):\/\/(?:([^/@:]*)(?::([^/@]*))?@)?(\[[^\]/]*\]|[^/:]*)(?::([^/]*))?/
const ORIGIN_PARTS = ['scheme', 'user', 'password', 'host', 'port']
/** Unescaped, these would show a parameter or a fragment that is not there. */
const ESCAPED_DELIMITER = /(%2[36])/
const LONGEST_FACT = 1000

/** Left as it is where it is not UTF-8. */
export function unescapeUrl(text: string, format: 'url' | 'form' = 'url'): string {
  const decoded = decode(format, text)
  return (decoded.ok ? utf8TextOf(decoded.bytes) : undefined) ?? text
}

const percentEscape = (character: string): string =>
  Array.from(bytesOf(character), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')

/** For one part of an address, which `delimiters` would end or change. */
const partWriter =
  (delimiters: RegExp): Writer =>
  (changes, { text, step, isDecoded }) => {
    const isEscaped = !isDecoded && (step === 'url' || step === 'form')
    const needsEscape = (character: string, at: number, piece: string): boolean => {
      if (character === '%') return !isEscaped && (!isDecoded || /^[\da-f]{2}/i.test(piece.slice(at + 1, at + 3)))
      // Base64 whose pluses stood bare is read by something that leaves them.
      if (character === '+' && (isEscaped || (step !== undefined && !isDecoded && text.includes('+')))) return false
      if (delimiters.test(character) || /\p{Cc}/u.test(character)) return true
      return isDecoded ? character === ' ' && at === piece.length - 1 : !isEscaped && /[^!-~]|["<>\\`]/.test(character)
    }
    const escape = (piece: string): string =>
      piece.replace(/[^\w.~-]/gu, (character, at: number) =>
        needsEscape(character, at, piece) ? percentEscape(character) : character,
      )
    return succeeded(changes.map((change) => ({ ...change, text: escape(change.text) })))
  }

const writeParameter = partWriter(/[&#+]/)
const writeUser = partWriter(/[:@/?#]/)
const writeName = bare(/[\s@/?#]/, 'A scheme, host or port cannot hold a space, @, /, ? or #.')
const writePath = partWriter(/[?#]/)

const writeWholePath: Writer = (changes, slot) => {
  if (slot.isDecoded && /%2f/i.test(slot.text)) return failed('An escaped slash would become a step of the path.')
  const losesSlash = slot.text.startsWith('/') && !/^(?:\/|$)/.test(applySplices(slot.text, changes))
  return losesSlash
    ? failed('A path has to start with a slash, or it would change the host.')
    : writePath(changes, slot)
}

/** The pairs of a query, a fragment or a form's body. */
export function* parametersOf(text: string, from: number): Generator<Value> {
  for (const { 0: pair, index } of text.slice(from).matchAll(PARAMETER)) {
    const name = /^([^=]{1,200})=(?!=)/.exec(pair)?.[1]
    const isPadding =
      pair.length >= 8 &&
      pair.length % 4 === 0 &&
      name?.length === pair.length - 1 &&
      /[a-z][A-Z\d]+[a-zA-Z]*[A-Z\d]/.test(pair)
    const offset = name && !isPadding ? name.length + 1 : 0
    const start = from + index + offset
    const unnamed = text[start - 1] === '#' ? 'fragment' : 'query'
    const label = offset ? unescapeUrl(name!.replace(/^amp;|^.*\?/, '')) : unnamed
    const value = valueAt(label, pair.slice(offset), start, writeParameter)
    value.isPercentEncoded = true
    yield value
  }
}

function* valuesOf(text: string, start: number, queryStart: number): Generator<Value> {
  const origin = ORIGIN.exec(text.slice(start, queryStart))
  for (let at = start, index = 0; origin && index < ORIGIN_PARTS.length; index++) {
    const [label, part] = [ORIGIN_PARTS[index]!, origin[index + 1]]
    if (part === undefined) continue
    const isCredential = label === 'user' || label === 'password'
    const end = at + part.length
    if (part)
      yield {
        label: () => label,
        text: part,
        start: at,
        end,
        key: label,
        write: isCredential ? writeUser : writeName,
        isPlain: !isCredential,
        isPercentEncoded: true,
      }
    at = end + (label === 'scheme' ? '://'.length : 1)
  }
  const pathStart = start + (origin?.[0].length ?? 0)
  if (pathStart < queryStart)
    yield {
      label: () => 'path',
      text: text.slice(pathStart, queryStart),
      start: pathStart,
      end: queryStart,
      write: writeWholePath,
    }
  if (queryStart < text.length) yield* parametersOf(text, queryStart)
}

function readableFacts(text: string, format: 'url' | 'form'): Fact[] {
  const isEscaped = text.length <= LONGEST_FACT && /%[0-9a-f]{2}/i.test(text)
  if (!isEscaped) return []
  const pieces = text.trimStart().split(ESCAPED_DELIMITER)
  const value = pieces.map((piece, i) => (i % 2 ? piece : unescapeUrl(piece, format))).join('')
  return [{ name: 'Unescaped', role: 'unescaped', value }]
}

export const url: DocumentKind = (copied) => {
  const text = copied.trimEnd()
  const trimmed = text.trimStart()
  const start = text.length - trimmed.length
  const isAddress = ADDRESS.test(trimmed)
  if (!(isAddress || FORM.test(trimmed)) || /\s/.test(trimmed)) return undefined
  if (!isAddress) return plainDocument('form', 'Form data', parametersOf(text, start), readableFacts(text, 'form'))
  return plainDocument('address', 'Address', valuesOf(text, start, text.search(/[?#]|$/)), readableFacts(text, 'url'))
}

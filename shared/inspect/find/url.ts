import { decode } from '../../codecs/convert'
import { utf8TextOf } from '../model/content'
import type { Fact } from '../model/finding'
import { plainDocument, valueAt, type DocumentKind, type Value } from './document'

const ADDRESS = /^(?:[a-z][a-z0-9+.:-]{0,30}:\/\/|mailto:|magnet:|(?:[\w.-]{1,253}(?::\d+)?)?\/[^?#]*[?#]|[?#][\w%])/i
const FORM = /^[\w.[\]%-]{1,200}=[^=]/
const PARAMETER = /[^&#?][^&#]*/g
const LONGEST_FACT = 1000

/** Left as it is where it is not UTF-8. */
export function unescapeUrl(text: string, format: 'url' | 'form' = 'url'): string {
  const decoded = decode(format, text)
  return (decoded.ok ? utf8TextOf(decoded.bytes) : undefined) ?? text
}

/** The pairs of a query, a fragment or a form's body. */
export function* parametersOf(text: string, from: number): Generator<Value> {
  for (const { 0: pair, index } of text.slice(from).matchAll(PARAMETER)) {
    const name = /^([^=]{1,200})=(?!=|$)/.exec(pair)?.[1]
    const start = from + index + (name ? name.length + 1 : 0)
    const label = name ? unescapeUrl(name.replace(/^amp;|^.*\?/, '')) : text[start - 1] === '#' ? 'fragment' : 'query'
    yield valueAt(label, name ? pair.slice(name.length + 1) : pair, start)
  }
}

function* valuesOf(text: string, start: number, queryStart: number): Generator<Value> {
  const [origin = '', user] = /^[^/]*\/\/(?:([^/@]*)@)?[^/]*/.exec(text.slice(start, queryStart)) ?? []
  if (user) yield valueAt('user', user, text.indexOf('//') + 2)
  const pathStart = start + origin.length
  yield { ...valueAt('path', text.slice(pathStart, queryStart), pathStart), key: undefined }
  if (queryStart < text.length) yield* parametersOf(text, queryStart)
}

function readableFacts(text: string, format: 'url' | 'form'): Fact[] {
  const isEscaped = text.length <= LONGEST_FACT && /%[0-9a-f]{2}/i.test(text)
  return isEscaped ? [{ name: 'Unescaped', value: unescapeUrl(text.trimStart(), format) }] : []
}

export const url: DocumentKind = (copied) => {
  const text = copied.trimEnd()
  const trimmed = text.trimStart()
  const start = text.length - trimmed.length
  const isAddress = ADDRESS.test(trimmed)
  if (!(isAddress || FORM.test(trimmed)) || /\s/.test(trimmed)) return undefined
  if (!isAddress) return plainDocument('Form data', parametersOf(text, start), readableFacts(text, 'form'))
  return plainDocument('Address', valuesOf(text, start, text.search(/[?#]|$/)), readableFacts(text, 'url'))
}

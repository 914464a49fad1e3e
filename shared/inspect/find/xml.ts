import { succeeded } from '../../base/outcome'
import { decode } from '../../codecs/convert'
import { LIMIT_NOTES, MAX_NESTING } from '../model/budget'
import { utf8TextOf } from '../model/content'
import { samlFacts } from '../describe/saml'
import { noteIf } from '../model/notes'
import { applySplices, type Writer } from '../model/place'
import { checkXml, xmlTokens } from '../syntax/xml'
import { plainDocument, type DocumentKind, type Value } from './document'
import { labelledByLine } from './excerpts'
import { holdsJson } from './fields'
import { wrappedValues } from './joined'
import { bare, escapingAsFound, inTurn, quoted } from './quoting'

const ATTRIBUTE = /\s([\w:.-]{1,200})\s{0,8}=\s{0,8}("[^"]*"|'[^']*')/g
const HTML_START =
  /^\s*<(?:!doctype html|html|head|body|div|span|p|a|img|ul|table|form|input|script|style|link|meta|h[1-6])[\s>]/i
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i
/** A speaker's name, which passes for a tag. */
const CHAT_LINE = /^<[\w.-]{1,40}> \S.*\n<[\w.-]{1,40}> /
const ESCAPED_WORD = /&#x?\w{3,8};\s?&#x?\w{3,8};/

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const escapeAttribute = (text: string): string =>
  escape(text).replaceAll('"', '&quot;').replaceAll("'", '&#39;').replaceAll('\n', '&#10;')

const readReference = (written: string): string => {
  const decoded = written.includes('&') ? decode('html', written) : undefined
  return (decoded?.ok && utf8TextOf(decoded.bytes)) || written
}

/** XML has no way to write these. */
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f]/ // eslint-disable-line no-control-regex

function writerFor(escapePiece: (text: string) => string): Writer {
  const escaper = escapingAsFound(/&#?\w{1,32};/g, readReference, escapePiece)
  const write = quoted({
    fits: (edited) => !UNWRITABLE.test(edited),
    escaper,
    quote: (edited, { written, isDecoded }) =>
      UNWRITABLE.test(edited) ? undefined : (isDecoded ? escapePiece : escaper(written))(edited),
    refusal: 'XML cannot hold control characters.',
  })
  // A value that was read as it is written comes back escaped by its layer.
  return (changes, slot) =>
    slot.step === 'html' && slot.text === slot.written && !slot.isDecoded ? succeeded(changes) : write(changes, slot)
}

/** Spacing at an element's ends is taken for layout, unless it is a reference. */
const writeText: Writer = (changes, slot) => {
  const edited = applySplices(slot.text, changes)
  if (slot.step !== undefined || slot.isDecoded || edited === edited.trim() || UNWRITABLE.test(edited))
    return writerFor(escape)(changes, slot)
  const text = escape(edited).replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`)
  return succeeded([{ start: 0, end: slot.written.length, text }])
}
const writeMarkupText: Writer = (changes) =>
  succeeded(changes.map((change) => ({ ...change, text: escape(change.text) })))
const writeAttribute = writerFor(escapeAttribute)
const writeCdata = quoted({
  fits: (edited) => !edited.includes(']]>'),
  quote: (edited) => `<![CDATA[${edited.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`,
})
const writeCode = bare(/<\/|--|\?>/, 'That text would end the comment or script around it.')

/** References are XML's own syntax, and count as a layer only where they hide a document or whole words. */
function unescaped(written: string): Pick<Value, 'text' | 'declared' | 'isEscaped'> {
  const text = readReference(written)
  const isLayer =
    text !== written && (holdsJson(text) || checkXml(text)?.state === 'whole' || ESCAPED_WORD.test(written))
  return isLayer ? { text: written, declared: ['html'], isEscaped: true } : { text }
}

function* attributesOf(tag: string, element: string, offset: number): Generator<Value> {
  // A form field goes by its name, not by "value".
  const fieldName = /\s(?:name|key)=["']([^"']{1,200})["']/.exec(tag)?.[1]
  for (const { 0: whole, 1: name = '', 2: literal = '', index } of tag.matchAll(ATTRIBUTE)) {
    const end = offset + index + whole.length - 1
    const key = (/^(value|content)$/.test(name) && fieldName) || name
    const label = (): string => (key === name ? `${element}@${name}` : key)
    yield {
      label,
      ...unescaped(literal.slice(1, -1)),
      start: end - literal.length + 2,
      end,
      key,
      write: writeAttribute,
    }
  }
}

function* valuesOf(text: string, isHtml: boolean): Generator<Value> {
  const path: string[] = []
  const label = (): string => path.slice(-3).join('/')
  for (const { kind, name, start, end } of xmlTokens(text)) {
    const key = path.at(-1)
    if (kind === 'open' || kind === 'empty') {
      yield* attributesOf(text.slice(start, end), name, start)
      if (kind === 'open' && !(isHtml && VOID_ELEMENT.test(name)) && path.length < MAX_NESTING) path.push(name)
    } else if (kind === 'close') {
      if (path.includes(name)) path.length = path.lastIndexOf(name)
    } else if (kind === 'cdata') {
      yield { label, text: text.slice(start + 9, end - 3), start, end, key, write: writeCdata }
    } else {
      const written = text.slice(start, end)
      const value = written.trim()
      const from = start + written.indexOf(value)
      const isCode = kind !== 'text' || (isHtml && /^(script|style)$/i.test(key ?? ''))
      const content = isCode ? { text: value, write: writeCode } : { ...unescaped(value), write: writeText }
      if (value) yield { label, ...content, start: from, end: from + value.length, key }
    }
  }
}

function* brokenLines(text: string): Generator<Value> {
  for (const block of wrappedValues(text))
    if (text.slice(block.start, block.end).includes('<br'))
      yield { ...block, write: inTurn(writeMarkupText, block.write) }
}

export const xml: DocumentKind = (text) => {
  const state = checkXml(text)?.state
  if (!state || (CHAT_LINE.test(text) && !text.includes('</'))) return undefined
  const limits = state === 'too deep' ? [LIMIT_NOTES.nesting] : []
  const isHtml = HTML_START.test(text)
  const values = valuesOf(text, isHtml)
  // A page breaks a long value with <br>, which makes each line a text of its own.
  const blocks = isHtml && /[\w+/]<br ?\/?>\r?\n/.test(text) ? labelledByLine(text, brokenLines(text)) : undefined
  if (isHtml) return { kind: 'xml', title: 'HTML', mime: 'text/html', extension: 'html', blocks, values, notes: limits }
  if (state === 'broken') return plainDocument('xml', 'Markup', values)
  const notes = [
    ...noteIf(state === 'truncated', 'partial', 'The XML is truncated: it stops before its closing tag.'),
    ...limits,
  ]
  const document = { kind: 'xml' as const, title: 'XML', mime: 'application/xml', extension: 'xml', notes }
  return { ...document, ...samlFacts(text), values }
}

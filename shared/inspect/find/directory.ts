import type { Span } from '../model/place'
import { charsetSteps } from '../peel/layers/data-uri'
import { Excerpt } from '../tidy/excerpt'
import { lineAfter, lineFrom, textOf } from '../tidy/lines'
import { firstLines, plainDocument, valueAt, type DocumentKind, type Value } from './document'
import { fromExcerpt } from './excerpts'
import { bare } from './quoting'

const START = /^\ufeff?(?:BEGIN:V(?:CARD|CALENDAR|EVENT)|dn::? ?[^:]{0,100}(?:=|$)|version: ?1$)/i
const PROPERTY = /^\ufeff?([\w.-]{1,100})((?:;[^:]{0,400})?):(:?) {0,8}/
const write = bare(/[\r\n]/, 'A line break would start a new property.')

const isQuotedPrintable = (head: string): boolean => /^[^:]{0,400}quoted-printable/i.test(head)

/** Each property with its further lines. These start with a space, or in vCard 2.1 follow a soft line break. */
function* unfoldedLines(text: string): Generator<Span[]> {
  for (let line: Span | undefined = lineFrom(text, 0); line;) {
    const pieces: Span[] = [{ ...line }]
    const hasSoftBreaks = isQuotedPrintable(textOf(text, line))
    const isBase64 = /^[^:]{0,400}base64/i.test(textOf(text, line))
    while ((line = lineAfter(text, line))) {
      const last = pieces.at(-1)!
      const indent = /^[ \t]*/.exec(textOf(text, line))![0].length
      if (hasSoftBreaks && text[last.end - 1] === '=') last.end = line.end
      else if (indent > 0) pieces.push({ start: line.start + (isBase64 ? indent : 1), end: line.end })
      else if (isBase64 && /^[\w+/=]+$/.test(textOf(text, line))) pieces.push({ ...line })
      else break
    }
    yield pieces
  }
}

function declaredBy(parameters: string, hasDoubleColon: boolean): string[] | undefined {
  const charset = charsetSteps(/charset="?([\w-]{1,40})/i.exec(parameters)?.[1])
  if (hasDoubleColon || /[;=]base64\b|encoding=b\b/i.test(parameters)) return ['base64', ...charset]
  return isQuotedPrintable(parameters) ? ['quoted-printable', ...charset] : undefined
}

function* valuesOf(text: string): Generator<Value> {
  for (const pieces of unfoldedLines(text)) {
    const excerpt = new Excerpt(text, pieces, 'folds')
    const [head = '', name = '', parameters = '', secondColon] = PROPERTY.exec(excerpt.text) ?? []
    const written = excerpt.text.slice(head.length)
    if (!head || !written) continue
    // Apple's address book writes its pictures as data URIs, whatever the parameters say.
    const declared = written.startsWith('data:') ? undefined : declaredBy(parameters, secondColon === ':')
    const value = {
      ...valueAt(name, written, head.length),
      declared,
      write: isQuotedPrintable(parameters) ? softBreaks : write,
    }
    yield fromExcerpt(value, excerpt, [])
  }
}

const softBreaks = bare(/(?<![=\r])\r?\n/, 'A line break would start a new property.')

/** LDIF, vCard and iCalendar: properties on folded lines. */
export const directory: DocumentKind = (text) => {
  if (!text.includes('\n')) return undefined
  const [first = '', second = ''] = firstLines(text, 2)
  const isLdif = !/^\ufeff?BEGIN/i.test(first)
  if (!START.test(first) || (/^version/i.test(first) && !second.startsWith('dn:'))) return undefined
  return plainDocument('directory', isLdif ? 'LDIF' : /vcard/i.test(first) ? 'vCard' : 'iCalendar', valuesOf(text))
}

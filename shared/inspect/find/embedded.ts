import type { Span } from '../model/place'
import { pemTitle } from '../peel/layers/pem'
import { checkJsonAt } from '../syntax/json'
import { lineAfter, lineBefore, lineFrom, textOf } from '../tidy/lines'
import { isWord } from '../tidy/wrapped'
import type { Value } from './document'
import { noLabel } from './excerpts'
import { matchFrom } from './finders'
import { keyBefore } from './neighbours'
import { quoted } from './quoting'

// Documents that show where they start and end, in the midst of other text.

const PEM_BLOCK =
  /-----BEGIN ([A-Z0-9 ]{1,60})-----(?:[^-]*(?:-{1,4}[^-]+){0,40}-----END [A-Z0-9 ]{1,60}-----|(?:[^-]*\w-(?=\w)){0,8}[^-]*)/g
const JSON_OPENING = /(?:\[\s{0,40})?\{\s{0,40}"/g
const MANIFEST_KEY = /(?:apiVersion|kind): (?<=^( {0,40})\w{4,10}: )\S/gm
const MANIFEST_LINE = /^(?:[\w.-]{1,100}:(?: |$)|- |#|---|\{\{)/
const MIME_HEADER = /^content-(?:transfer-encoding: *(?:base64|quoted)|type: *multipart\/)/gim
const DIRECTORY_START = /^(?:dn::? |BEGIN:V)/gm
const PROPERTY_LINE = /^(?:[\w.-]{1,100}[;:]|[ =]|[\w+/=]+$)/
const HEADER_LINE = /^(?:[\w-]{1,100}:|[ \t]+\S)/

const withSpelledLineEnds = quoted({
  fits: () => false,
  quote: (edited, { written }) => edited.replaceAll('\n', written.includes('\\r\\n') ? '\\r\\n' : '\\n'),
})

export function* pemBlocks(text: string): Generator<Value> {
  if (!text.includes('-----BEGIN ')) return
  for (const { 0: block, 1: name = '', index: start } of text.matchAll(PEM_BLOCK)) {
    // Code that looks for the armour holds no block.
    if (!/[\w+/]{32}/.test(block)) continue
    const unescaped = block.replace(/(?:\\{1,4}r)?\\{1,4}n|\\r/g, '\n').replaceAll('\\/', '/')
    const write = unescaped === block ? undefined : withSpelledLineEnds
    const end = start + block.length
    yield { label: () => pemTitle(name), text: unescaped, start, end, declared: ['pem'], isLoose: true, write }
  }
}

export function* embeddedJson(text: string): Generator<Value> {
  for (let opening, from = 0; (opening = matchFrom(JSON_OPENING, text, from));) {
    const start = opening.index
    const { state, end } = checkJsonAt(text, start)
    if (state === 'whole')
      yield { label: noLabel, text: text.slice(start, end), start, end, key: keyBefore(text, start) }
    // A bracket before an object may belong to something else.
    const mayStartLater =
      state === 'broken' && text[start] === '[' && checkJsonAt(text, text.indexOf('{', start)).state === 'whole'
    from = mayStartLater ? start + 1 : Math.max(end, start + opening[0].length)
  }
}

/** Kubernetes manifests: the lines around `apiVersion` or `kind` that are YAML at its indent. */
export function* manifests(text: string): Generator<Span> {
  for (let key, done = 0; (key = matchFrom(MANIFEST_KEY, text, done));) {
    const margin = key[1]!
    const rest = (line: Span): string => textOf(text, line).slice(margin.length)
    const isEntry = (line: Span): boolean => text.startsWith(margin, line.start) && MANIFEST_LINE.test(rest(line))
    const isDeeper = (line: Span): boolean => text.startsWith(`${margin} `, line.start)
    const isWrapped = (line: Span): boolean => /^[\w+/=-]+$/.test(textOf(text, line)) && !isWord(textOf(text, line))
    const own = lineFrom(text, key.index - margin.length)
    let { start, end } = own
    for (let line = lineBefore(text, own); line && line.start >= done; line = lineBefore(text, line)) {
      if (isEntry(line)) start = line.start
      else if (!isDeeper(line)) break
    }
    for (let line = lineAfter(text, own); line; line = lineAfter(text, line)) {
      if (isEntry(line) || isDeeper(line) || (line.start <= end + 2 && isWrapped(line))) end = line.end
      else if (textOf(text, line).trim()) break
    }
    done = end
    yield { start, end }
  }
}

/** A mail or one of its parts, from its headers to the next boundary. */
export function* mailParts(text: string): Generator<Span> {
  for (let header, done = 0; (header = matchFrom(MIME_HEADER, text, done));) {
    let start = header.index
    let line = lineBefore(text, { start, end: start })
    for (; line && line.start >= done && HEADER_LINE.test(textOf(text, line)); line = lineBefore(text, line))
      if (!/\s/.test(text[line.start]!)) start = line.start
    const boundary =
      line && /^--\S/.test(textOf(text, line)) ? text.indexOf(`\n${textOf(text, line).trim()}`, start) : -1
    const end = boundary < 0 ? text.length : boundary - Number(text[boundary - 1] === '\r')
    done = Math.max(end, header.index + 1)
    yield { start, end }
  }
}

/** LDIF entries and vCards, up to the first line that is no property. */
export function* directoryEntries(text: string): Generator<Span> {
  for (let start, done = 0; (start = matchFrom(DIRECTORY_START, text, done));) {
    let line = lineFrom(text, start.index)
    for (let next; (next = lineAfter(text, line)) && PROPERTY_LINE.test(textOf(text, next));) line = next
    done = line.end
    yield { start: start.index, end: line.end }
  }
}

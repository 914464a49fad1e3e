import type { Writer } from '../model/place'
import { firstLines, linesOf, plainDocument, valueAt, type DocumentKind, type Value } from './document'
import { bodyOf, MBOX_LINE } from './mime'
import { bare } from './quoting'

/** With the `<` or `>` that `curl -v` puts in front. */
const HEADER = /^\ufeff?(?:[<>] )?(:?[A-Za-z][\w.-]{0,100}):[ \t]*(?!\/\/)/
const START_LINE = /^\ufeff?(?:[<>] )?(?:[A-Z]{3,7} (\S+) HTTP\/[\d.]+|HTTP\/[\d.]+ \d{3}.*)$/
const WELL_KNOWN = /^(?:authorization|(?:set-)?cookie|(?:x|content|proxy)-.+)$/i
const CAPITALISED = /^(?:Host|Accept|Location|Referer|Subject|From|To|Cc|Received|[A-Z][A-Za-z]*-[A-Z][\w-]*)$/
/** No YAML has these, so a header may be empty among them. */
const MAIL_ONLY = /^(?:Received|Return-Path|MIME-Version|Message-ID|Delivered-To|Content-Transfer-Encoding):/im
/** In a program's string, all the headers and the body would pass for the value of the first. */
const SPELLED_LINE_END = /^[^\n]{0,1000}\\r\\n(?:[A-Z][\w-]{0,100}: |\\r\\n|$)/
const LINES_JUDGED = 6
const LONGEST_HEAD = 65_536

const ENCODED_WORD = /=\?[\w*.:-]{2,40}\?[bq]\?[^?]*\?=/i

const NEW_HEADER = 'A line break would start a new header.'
/** Encoded words may be folded: their further lines start with a space. */
const writeHeader: Writer = (changes, slot) =>
  bare(slot.step === 'mime-header' ? /\r(?!\n)|\n(?![ \t])/ : /[\r\n]/, NEW_HEADER)(changes, slot)
const writeCookie = bare(/[\r\n;]/, 'A semicolon or a line break would end the cookie.')
const writeTarget = bare(/\s/, "A space or a line break would end the request's address.")

function* cookiesOf(header: Value, name: string): Generator<Value> {
  for (const { 0: pair, index } of header.text.matchAll(/[^;\s][^;]*/g)) {
    const key = /^[^=]{1,200}(?==[^=])/.exec(pair)?.[0]
    const offset = key ? key.length + 1 : 0
    const cookie = valueAt(
      key ? `${name}: ${key}` : name,
      pair.slice(offset).trimEnd(),
      header.start + index + offset,
      writeCookie,
    )
    cookie.key = key ?? name
    yield cookie
  }
}

function* valuesOf(text: string): Generator<Value> {
  let header: Value | undefined
  const finished = (): Iterable<Value> => {
    if (!header) return []
    const whole = valueAt(header.key!, text.slice(header.start, header.end), header.start, writeHeader)
    if (/^(set-)?cookie$/i.test(whole.key!)) return cookiesOf(whole, whole.key!)
    if (ENCODED_WORD.test(whole.text)) whole.declared = ['mime-header']
    return [whole]
  }
  let hasBegun = false
  for (const line of linesOf(text)) {
    const end = line.start + line.text.length
    const isInFold = line.text !== '' && header !== undefined && /^\r?\n[ \t]/.test(text.slice(end, end + 3))
    if (!line.text.trim() && !isInFold) {
      if (!hasBegun) continue
      yield* finished()
      yield* bodyOf(text, text.indexOf('\n', end) + 1 || text.length)
      return
    }
    hasBegun = true
    const [head, name] = HEADER.exec(line.text) ?? []
    const target = head ? undefined : START_LINE.exec(line.text)?.[1]
    if (header && !head && !target) {
      header.end = end
      continue
    }
    yield* finished()
    header = head ? valueAt(name!, line.text.slice(head.length), line.start + head.length) : undefined
    if (target) yield valueAt('request', target, line.start + line.text.indexOf(target), writeTarget)
  }
  yield* finished()
}

/** The messages of a mailbox file, each a document of its own. */
function messagesOf(text: string): Value[] {
  const starts = Array.from(text.matchAll(new RegExp(MBOX_LINE, 'gm')), ({ index }) => index)
  return starts.map((start, i) =>
    valueAt(`message ${i + 1}`, text.slice(start, starts[i + 1]).replace(/(?<=\n)\r?\n$/, ''), start),
  )
}

/** HTTP requests and responses, and mail. */
export const headers: DocumentKind = (text) => {
  // Under indentation, every header would pass for a fold of the first.
  if (!/:(?!\/\/)|HTTP\//.test(text) || /^[ \t].*\n[ \t]{1,200}[\w-]{1,100}:/.test(text)) return undefined
  if (SPELLED_LINE_END.test(text)) return undefined
  const head = text
    .slice(0, LONGEST_HEAD)
    .trimStart()
    .split(/\n\r?\n/, 1)[0]!
  const lines = firstLines(head, LINES_JUDGED).filter((line, i) => i === 0 || !/^\s/.test(line))
  const isHttp = START_LINE.test(lines[0] ?? '')
  if (isHttp) return plainDocument('http', 'HTTP message', valuesOf(text))
  if (text.startsWith('From ') && MBOX_LINE.test(lines[0]!)) {
    const messages = messagesOf(text)
    return messages.length > 1
      ? plainDocument('headers', 'Mailbox', messages)
      : plainDocument('headers', 'Headers', valuesOf(text))
  }
  const names = lines.map((line) => HEADER.exec(line)?.[1])
  if (names[0] === undefined) return undefined
  if (!MAIL_ONLY.test(head)) {
    // A header with nothing after its colon opens a YAML mapping.
    if (names.includes(undefined) || lines.some((line) => line.endsWith(':'))) return undefined
    if (!names.some((name) => WELL_KNOWN.test(name!) || CAPITALISED.test(name!))) return undefined
  }
  return plainDocument('headers', 'Headers', valuesOf(text))
}

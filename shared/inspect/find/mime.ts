import { shifted, type Writer } from '../model/place'
import { charsetSteps } from '../peel/layers/data-uri'
import { lineCounter } from '../tidy/lines'
import { valueAt, type Value } from './document'
import { noLabel } from './excerpts'
import { bare, quoted } from './quoting'

/** The first line of each message in a mailbox file. */
export const MBOX_LINE = /^From \S+ +\w{3},? (?:\w{3} +\d+|\d+ \w{3})[^\n]{0,40}$/m
/** Words after the padding, or a line that cannot be Base64, end such a body: a list's footer, or a signature. */
const AFTER_BASE64 = /(?<==)[ \t](?=[ \t]{0,40}\S)|\n(?:\r?\n(?![\w+/]{16}|[\w+/=]{4,}\r?$)|-- ?\r?$|[_-]{8})/m
/** With no empty line before it: words or signs, such as a prompt. Digits after it, or an ellipsis, show damage instead. */
const OTHER_LINE = /\n(?![^\n]{0,200}(?:[\w+/]{16}|\.{3}|…|\n[\w+/]{60}))(?=[^\n]{0,200}(?:[^\w+/=\s-]|\S[ \t]{1,8}\S))/

const MAIL_WIDTH = 76
const writeUnescaped = bare(
  /[^\0-<>-~]/,
  'This body is quoted-printable without any escape, so only ASCII but = can be added.',
)

/** A body of one line does not show its width, so a longer one gets RFC 2045's. */
const wrappingAsMail = (lineEnd: string): Writer =>
  quoted({
    fits: (edited, { text }) => edited.length <= MAIL_WIDTH || text.length > MAIL_WIDTH,
    quote: (edited, { isDecoded }) =>
      isDecoded ? edited : edited.replace(new RegExp(`.{${MAIL_WIDTH}}(?=.)`, 'g'), `$&${lineEnd}`),
  })

/** With its folded lines. */
const headerIn = (head: string, name: string): string =>
  new RegExp(`^(?:[<>] )?${name}[ \\t]{0,8}:(.*(?:\\r?\\n[ \\t].*){0,50})`, 'im').exec(head)?.[1] ?? ''

const parameterOf = (header: string, name: string): string | undefined =>
  new RegExp(`[;\\s]${name}\\s{0,8}=\\s{0,8}(?:"([^"]*)"|([^\\s;]+))`, 'i').exec(header)?.slice(1).join('')

export const declaredCharset = (head: string): string | undefined =>
  parameterOf(headerIn(head, 'content-type'), 'charset')

/** The line break before a boundary belongs to the boundary. */
function* partsOf(body: string, boundary: string): Generator<Value> {
  const delimiter = `--${boundary}`
  let from = 0
  for (let number = 0, at = body.indexOf(delimiter); from < body.length; at = body.indexOf(delimiter, at + 1)) {
    const rest =
      at < 0
        ? ''
        : /^(?:--)?[ \t]*\r?(?:\n|$)/.exec(body.slice(at + delimiter.length, at + delimiter.length + 200))?.[0]
    if (at >= 0 && (rest === undefined || (at > 0 && body[at - 1] !== '\n'))) continue
    const part = at < 0 ? body.slice(from) : body.slice(from, Math.max(from, at - (body[at - 2] === '\r' ? 2 : 1)))
    yield valueAt(`part ${number++}`, part, from)
    from = at < 0 ? body.length : at + delimiter.length + rest!.length
  }
}

/** The body as its headers describe it, or its parts, which are documents with headers of their own. */
export function* bodyOf(text: string, start: number): Generator<Value, void, void> {
  const [head, body] = [text.slice(0, start), text.slice(start)]
  const type = headerIn(head, 'content-type')
  const boundary = /^\s*multipart/i.test(type) ? parameterOf(type, 'boundary') : undefined
  if (boundary) {
    for (const part of partsOf(body, boundary)) yield shifted(part, start)
    return
  }
  const encoding = /^\s*"?(base64|quoted-printable)/i
    .exec(headerIn(head, 'content-transfer-encoding'))?.[1]
    ?.toLowerCase()
  if (!encoding || !body.trim()) return yield valueAt('body', body.trimEnd(), start)
  const declared = [encoding, ...(/^\s*(?:text\/|$)/i.test(type) ? charsetSteps(declaredCharset(head)) : [])]
  if (encoding !== 'base64') {
    if (!body.includes('=')) return yield valueAt('body', body, start, writeUnescaped)
    // Letters that stand unescaped have been read in some charset already.
    return yield { ...valueAt('body', body, start), declared: /[^\0-\x7f]/.test(body) ? [encoding] : declared }
  }

  const indent = body.length - body.trimStart().length
  const digits = body.trim().split(AFTER_BASE64, 1)[0]!.split(OTHER_LINE, 1)[0]!.trimEnd()
  const write = digits.includes('\n') ? undefined : wrappingAsMail(head.endsWith('\r\n') ? '\r\n' : '\n')
  yield { ...valueAt('body', digits, start + indent, write), declared }
  const after = start + indent + digits.length
  const footer = text.slice(after)
  if (footer.trim())
    yield { label: noLabel, text: footer, start: after, end: text.length, strayFromLine: lineCounter(text)(after) }
}

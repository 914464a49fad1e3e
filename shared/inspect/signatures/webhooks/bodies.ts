import { byteLength, bytesOf, counted, utf8TextOf } from '../../model/content'
import { checkJson, formatJson, jsonTokens } from '../../syntax/json'
import type { Request } from './request'
import type { Sender } from './senders'

/** A body that may be the one that was signed, and how it differs from what was copied. */
export interface Body {
  text: string
  change?: string
}

const withLf = (text: string): string => text.replaceAll('\r\n', '\n')
const withCrlf = (text: string): string => text.replace(/\r?\n/g, '\r\n')
const withoutLastBreak = (text: string): string => text.replace(/\r?\n$/, '')

function declaredLength({ headers }: Request): number | undefined {
  const length = headers.get('content-length') ?? ''
  return /^\d{1,12}$/.test(length) ? Number(length) : undefined
}

function unchunked(body: string): string | undefined {
  const bytes = bytesOf(body)
  let text = ''
  for (let at = 0; ;) {
    const head = /^(?:\r?\n)?([\da-f]{1,8})(?:\r?\n|$)/i.exec(String.fromCharCode(...bytes.subarray(at, at + 12)))
    if (!head) return undefined
    const size = parseInt(head[1]!, 16)
    if (size === 0) return utf8TextOf(Uint8Array.from(text, (byte) => byte.charCodeAt(0)))
    at += head[0].length
    for (const byte of bytes.subarray(at, (at += size))) text += String.fromCharCode(byte)
  }
}

/** What copying does to a text's line ends. */
const copyingUndone = (body: string): Body[] => [
  { text: withoutLastBreak(body), change: 'without its final line break' },
  { text: body.trimEnd(), change: 'without the empty lines at its end' },
  { text: `${body}\n`, change: 'with a final line break' },
  ...[body, withoutLastBreak(body)].flatMap((text) => [
    { text: withLf(text), change: 'with LF line ends' },
    { text: withCrlf(text), change: 'with CRLF line ends' },
  ]),
]

/** The bodies that the request itself vouches for, so that a match makes the signature valid. */
export function sentBodies(request: Request, body: string): Body[] {
  if (request.isDelimited) return [{ text: body }]
  const joined = /chunked/i.test(request.headers.get('transfer-encoding') ?? '') ? unchunked(body) : undefined
  if (joined !== undefined) return [{ text: joined, change: 'with its chunks joined' }]
  const length = declaredLength(request)
  if (length === byteLength(body)) return [{ text: body }]
  const undone = copyingUndone(body)
  const fitting = undone.filter(({ text }) => byteLength(text) === length)
  if (fitting.length > 0) return [{ text: body }, ...fitting]
  const counts = length === undefined ? undefined : utf8TextOf(bytesOf(body).subarray(0, length))
  if (counts && /^\r?\n/.test(body.slice(counts.length)))
    return [{ text: body }, { text: counts, change: `without the lines after its ${counted(length!, 'byte')}` }]
  return [{ text: body }, ...undone.slice(0, 2).filter(({ text }) => /^[\r\n]*$/.test(body.slice(text.length)))]
}

/** JSON on one line, each token as it is written. */
function oneLine(json: string, space: string): string {
  let text = ''
  let last = 'open'
  for (const { kind, start, end } of jsonTokens(json)) {
    text +=
      (last === 'key' ? `:${space}` : last === 'open' || kind === 'close' ? '' : `,${space}`) + json.slice(start, end)
    last = kind
  }
  return text
}

const escaped = (json: string, pattern: RegExp): string =>
  json.replace(pattern, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Other forms of the same content. A match shows what changed the body, and the signature stays invalid. */
export function* reformattedBodies(body: string): Generator<Body> {
  yield* copyingUndone(body)
  if (checkJson(body)?.state !== 'whole') return
  const layouts = [
    { text: oneLine(body, ''), change: 'as compact JSON' },
    { text: oneLine(body, ' '), change: 'as JSON on one line' },
    { text: formatJson(body, Infinity)!, change: 'as JSON indented by two spaces' },
  ]
  yield* layouts
  for (const { text, change } of layouts) {
    yield { text: `${text}\n`, change: `${change}, with a final line break` }
    yield { text: escaped(text, /[\u0080-\uffff]/g), change: `${change}, with \\u escapes` }
    yield { text: escaped(text, /[<>&]/g), change: `${change}, with <, > and & escaped` }
    yield { text: text.replaceAll('/', '\\/'), change: `${change}, with slashes escaped` }
  }
}

/** A sentence, if the body does not look as it did when it was sent. */
export function signOfChange(request: Request, body: string, { name, layout }: Sender): string | undefined {
  const length = declaredLength(request)
  const sizes = sentBodies(request, body).map(({ text }) => byteLength(text))
  if (length !== undefined) {
    if (sizes.includes(length)) return undefined
    return `The body has ${counted(sizes[0]!, 'byte')} and Content-Length says ${length.toLocaleString('en-US')}, so it was probably reformatted or cut. Copy the raw body.`
  }
  if (checkJson(body)?.state !== 'whole') return undefined
  const isIndented = body.trim().includes('\n')
  if (isIndented === (layout === 'indented')) return undefined
  const habit = layout ? `${name} sends ${layout} JSON` : 'most senders write compact JSON'
  return `The body may have been reformatted: it is ${isIndented ? 'indented' : 'on one line'}, and ${habit}. Copy the raw body.`
}

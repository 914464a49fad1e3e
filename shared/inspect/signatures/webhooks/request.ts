import { decode } from '../../../codecs/convert'
import { curl } from '../../find/curl'
import { linesOf } from '../../find/document'
import { utf8TextOf } from '../../model/content'
import { endOfOutput } from '../../tidy/prompts'

/** By their names in lower case. */
export type Headers = Map<string, string>

export interface Request {
  headers: Headers
  /** As it was copied. Absent if the text does not hold it. */
  body?: string
  /** Its ends are marked, as by quotes, so copying has added nothing. */
  isDelimited?: boolean
  /** Other text follows the body: the end of a fence, a prompt or another request. */
  hasSequel?: boolean
}

const HEADER = /^(:?[A-Za-z][\w-]{0,100}):(.*)$/
/** Indentation, a mail's quotes, a comment's marks, or the arrows of `curl -v`. */
const MARGIN = /^[\s<>|#/]{0,40}/
/** What a page of deliveries shows above the body. */
const BODY_HEADING = /^(?:Payload|(?:Raw |Request )?Body|Raw Content):?\r?\n/i
const NEXT_REQUEST = /\r?\n(?:POST|PUT|GET) \S{1,2000} HTTP\/[\d.]{1,3}\r?\n/
const GLUED_OPTION = /^(?:-H|--header=|(-d|--(?:data(?:-raw|-binary)?|json)=))(?=.)/

function addHeader(headers: Headers, line: string): boolean {
  const [, name, value] = HEADER.exec(line) ?? []
  if (name && !headers.has(name.toLowerCase())) headers.set(name.toLowerCase(), value!.trim())
  return name !== undefined
}

function readCurl(text: string): Request | undefined {
  const command = curl(text)
  if (!command) return undefined
  const headers: Headers = new Map()
  const pieces: string[] = []
  for (const { key, text: argument } of command.values) {
    const [option = '', bodyOption] = key === 'body' ? [] : (GLUED_OPTION.exec(argument) ?? [])
    if (key === 'body' || bodyOption) pieces.push(argument.slice(option.length))
    else addHeader(headers, argument.slice(option.length))
  }
  const isElsewhere = pieces.length === 0 || pieces.some((piece) => /^(?:@|\$[({]?[A-Za-z_])/.test(piece))
  return { headers, body: isElsewhere ? undefined : pieces.join('&'), isDelimited: true }
}

/** A request as a cloud function is given it: JSON with `headers`, and `body` as a string. */
function readEvent(text: string): Request | undefined {
  let event: { headers?: unknown; body?: unknown; isBase64Encoded?: unknown }
  try {
    event = JSON.parse(text) as typeof event
  } catch {
    return undefined
  }
  const headers: Headers = new Map()
  for (const [name, value] of Object.entries(event.headers ?? {})) addHeader(headers, `${name}: ${String(value)}`)
  if (typeof event.body !== 'string') return { headers }
  const decoded = event.isBase64Encoded === true ? decode('base64', event.body) : undefined
  return { headers, body: decoded?.ok ? utf8TextOf(decoded.bytes) : event.body, isDelimited: true }
}

function withoutMargin(text: string, margin: string): string {
  if (!margin) return text
  const bare = margin.trimEnd()
  return text
    .split('\n')
    .map((line) =>
      line.startsWith(margin) ? line.slice(margin.length) : line.trimEnd() === bare ? line.slice(bare.length) : line,
    )
    .join('\n')
}

function endOfBody(before: string, rest: string): number {
  const ends = [
    rest.search(NEXT_REQUEST),
    before.includes('```') ? rest.search(/\r?\n```/) : -1,
    (endOfOutput(before + rest)?.end ?? -1) - before.length,
  ]
  return Math.min(rest.length, ...ends.filter((end) => end >= 0))
}

/** Headers, an empty line and the body. `at` is in the line of one of the headers. */
function readMessage(copied: string, at: number): Request {
  const start = copied.lastIndexOf('\n', at) + 1
  const margin = MARGIN.exec(copied.slice(start, at + 1))![0]
  const before = copied.slice(0, start)
  const headers: Headers = new Map()
  for (const line of withoutMargin(before, margin).split(/\r?\n/).slice(0, -1).reverse())
    if (!addHeader(headers, line)) break
  const text = withoutMargin(copied.slice(start), margin)
  for (const line of linesOf(text)) {
    if (!BODY_HEADING.test(`${line.text}\n`) && addHeader(headers, line.text)) continue
    const rest = text
      .slice(line.start)
      .replace(/^\r?\n/, '')
      .replace(BODY_HEADING, '')
    const end = endOfBody(before, rest)
    // `curl -v` shows no body, only what it did with it.
    const isShown = rest.slice(0, end).trim() !== '' && !/^(?:[*<] |[{}] \[\d{1,12} bytes data\])/.test(rest)
    return { headers, body: isShown ? rest.slice(0, end) : undefined, hasSequel: /\w/.test(rest.slice(end)) }
  }
  return { headers }
}

/** The request around the name of a header at `at`. */
export function readRequest(text: string, at: number): Request {
  const command = text.slice(Math.max(0, text.slice(0, at).search(/(?<![\w-])curl(?:\.exe)?\s/)))
  const isQuoted = /(?:["']|-H)$/.test(text.slice(Math.max(0, at - 2), at))
  const quoted = isQuoted ? (text.trimStart().startsWith('{') ? readEvent(text) : readCurl(command)) : undefined
  return quoted ?? readMessage(text, at)
}

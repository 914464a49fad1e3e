import { charsetSteps } from '../peel/layers/data-uri'
import { firstLines, linesOf, plainDocument, valueAt, type DocumentKind, type Value } from './document'

/** With the `<` or `>` that `curl -v` puts in front. */
const HEADER = /^\ufeff?(?:[<>] )?(:?[A-Za-z][\w-]{0,100}):[ \t]*(?!\/\/)/
const START_LINE = /^\ufeff?(?:[<>] )?(?:[A-Z]{3,7} (\S+) HTTP\/[\d.]+|HTTP\/[\d.]+ \d{3}.*)$/
const WELL_KNOWN = /^(?:authorization|(?:set-)?cookie|(?:x|content|proxy)-.+)$/i
const CAPITALISED = /^(?:Host|Accept|Location|Referer|Subject|From|To|Cc|Received|[A-Z][A-Za-z]*-[A-Z][\w-]*)$/

function* cookiesOf(header: Value, name: string): Generator<Value> {
  for (const { 0: pair, index } of header.text.matchAll(/[^;\s][^;]*/g)) {
    const key = /^[^=]{1,200}(?==[^=])/.exec(pair)?.[0]
    const offset = key ? key.length + 1 : 0
    const cookie = valueAt(key ? `${name}: ${key}` : name, pair.slice(offset).trimEnd(), header.start + index + offset)
    yield { ...cookie, key: key ?? name }
  }
}

/** The body as its headers describe it, or its parts, which are documents with headers of their own. */
function* bodyOf(text: string, start: number): Generator<Value> {
  const head = text.slice(0, start)
  const boundary = /^content-type:\s*multipart[^]{0,400}?boundary="?([^";\r\n]+)/im.exec(head)?.[1]
  if (boundary) {
    let from = start
    for (let number = 0; from < text.length; number++) {
      const found = text.indexOf(`--${boundary}`, from)
      const part = text.slice(from, found < 0 ? undefined : found)
      yield valueAt(`part ${number}`, part.trim(), from + part.length - part.trimStart().length)
      from += part.length + boundary.length + 2
    }
    return
  }
  const encoding = /^content-transfer-encoding: *(base64|quoted-printable)/im.exec(head)?.[1]?.toLowerCase()
  const charset = /\bcharset="?([\w-]{1,40})/i.exec(head)?.[1]
  const declared = encoding ? [encoding, ...charsetSteps(charset)] : undefined
  yield { ...valueAt('body', text.slice(start).trimEnd(), start), declared }
}

function* valuesOf(text: string): Generator<Value> {
  let header: Value | undefined
  const finished = (): Iterable<Value> => {
    if (!header) return []
    const whole = { ...header, text: text.slice(header.start, header.end) }
    return /^(set-)?cookie$/i.test(whole.key!) ? cookiesOf(whole, whole.key!) : [whole]
  }
  let hasBegun = false
  for (const line of linesOf(text)) {
    const end = line.start + line.text.length
    if (!line.text.trim()) {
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
    if (target) yield valueAt('request', target, line.start + line.text.indexOf(target))
  }
  yield* finished()
}

/** HTTP requests and responses, and mail. */
export const headers: DocumentKind = (text) => {
  if (!/:(?!\/\/)|HTTP\//.test(text)) return undefined
  const lines: string[] = []
  for (const line of firstLines(
    text
      .slice(0, 65_536)
      .trimStart()
      .split(/\n\r?\n/, 1)[0]!,
    6,
  )) {
    if (lines.length === 0 || !/^\s/.test(line)) lines.push(line)
  }
  const hasStartLine = START_LINE.test(lines[0] ?? '')
  const names = lines.slice(hasStartLine ? 1 : 0).map((line) => HEADER.exec(line)?.[1])
  // A header with nothing after its colon opens a YAML mapping.
  if (!hasStartLine && (names.includes(undefined) || lines.some((line) => line.endsWith(':')))) return undefined
  if (!hasStartLine && !names.some((name) => WELL_KNOWN.test(name!) || CAPITALISED.test(name!))) return undefined
  return plainDocument(hasStartLine ? 'HTTP message' : 'Headers', valuesOf(text))
}

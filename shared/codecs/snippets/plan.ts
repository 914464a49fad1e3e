import { KIB } from '../../base/limits'
import type { Output } from '../answers'
import { bomCharset } from '../charsets/detect'
import { decodeUtf8, decodeUtf8Loosely } from '../charsets/utf8'
import { convert, decode, encode } from '../convert'
import { isWritableMediaType } from '../formats/data-uri-header'
import { namedReference } from '../formats/html'
import { resolveOptions } from '../options'
import { preview } from '../preview'
import type { Conversion } from '../protocol'
import { AUTO_CHARSET } from '../tables/charsets'
import { FORMAT_BY_ID, type FormatId } from '../tables/formats'
import { isPortable, type Job } from './job'

/** More than this does not belong in source code. */
export const MAX_LITERAL = 256 * KIB
/** PCRE cannot compile a much longer repeat. */
const MAX_WRAP = 4096
const LINE = /[^\r\n]+/g

type Frame = Pick<Job, 'prefix' | 'suffix' | 'body'>

/** Several formats are another format with something around it. */
function frameOf(format: FormatId, encoded: string): Frame {
  const framed = (body: FormatId, prefix = '', suffix = ''): Frame => ({ prefix, suffix, body })
  if (format === 'basic-auth') return framed('base64', 'Basic ')
  if (format === 'data-uri') {
    const prefix = encoded.slice(0, encoded.indexOf(',') + 1)
    return framed(prefix.endsWith(';base64,') ? 'base64' : 'url', prefix)
  }
  const parameter = format === 'mime-header' && /^filename\*=[\w-]+''/.exec(encoded)?.[0]
  return parameter ? framed('url', parameter) : framed(format)
}

function entitiesFor(text: string, style: string | undefined): Job['entities'] {
  const markup = [...`&<>"'`]
  if (style === 'numeric') return markup.map((character) => [character, `&#${character.charCodeAt(0)};`])
  const characters = style === 'named' ? [...markup, ...new Set(text.match(/[\u00a0-\u{10ffff}]/gu))] : markup
  return characters.map((character) => [character, namedReference(character)])
}

function planEncoding(
  options: Conversion,
  input: string | Uint8Array,
  result: string,
  fileName?: string,
): Job | undefined {
  const { format, charset, lines, lineEnds, style } = options
  const isTyped = typeof input === 'string'
  const readsText = charset || lines || lineEnds || FORMAT_BY_ID[format].ofCharacters || format === 'mime-header'
  if (isTyped ? input.length > MAX_LITERAL : readsText || !fileName) return undefined
  const typed = isTyped ? input : ''
  const text = lineEnds ? typed.replace(/\r?\n/g, lineEnds === 'lf' ? '\n' : '\r\n') : typed
  const encoded = convert(options, input)
  // Each line's data URI may have a type of its own.
  if (!encoded.ok || (lines && format === 'data-uri')) return undefined
  const word = format === 'mime-header' && !result.includes(' ') && /^=\?[\w-]+\?B\?/.exec(result)?.[0]
  return {
    ...options,
    ...(word ? { prefix: word, suffix: '?=', body: 'base64' } : frameOf(format, result)),
    lineEnds: undefined,
    text,
    fileName: isTyped ? undefined : fileName,
    takesBytes: !isTyped,
    plainText: text,
    plainBytes: encoded.plainBytes,
    entities: format === 'html' ? entitiesFor(text, style) : [],
  }
}

/** Where these are already canonical, other decoders read them as we do, and the user's own text is kept. */
const KEPT_AS_GIVEN = new Set<FormatId>(['url', 'uri', 'form', 'quoted-printable'])

/** Python and PHP depart from HTML5 on references to control codes and non-characters, and on a bare "&". */
function isPlainHtml(text: string): boolean {
  const numbers = Array.from(text.matchAll(/&#(x?)(\w+)/gi), ([, x, digits]) => parseInt(digits!, x ? 16 : 10))
  const isCharacter = (point: number): boolean => point <= 0x10ffff && !/\p{C}/u.test(String.fromCodePoint(point))
  return numbers.every(isCharacter) && !/&(?!#?\w+;)/.test(text)
}

/** Other decoders make none of our repairs, so they are given the canonical form. */
function canonical(value: string, options: Conversion, charset: string | undefined): string | undefined {
  const { format, plusAsSpace } = options
  const decoded = decode(format, value, { plusAsSpace, charset: format === 'mime-header' ? charset : undefined })
  // We leave out the byte-order mark of text; other programs keep it.
  if (!decoded.ok || (charset && bomCharset(decoded.bytes))) return undefined
  const isPlain = format === 'html' ? isPlainHtml(value) : KEPT_AS_GIVEN.has(format)
  const isKept = isPlain && !decoded.repairs.length && decode(format, value, { strict: true }).ok
  if (isKept) return value
  const plain =
    FORMAT_BY_ID[format].ofCharacters || format === 'mime-header' ? decodeUtf8Loosely(decoded.bytes) : decoded.bytes
  const encoded = encode(format, plain, {
    mediaType: !options.lines && decoded.mime && isWritableMediaType(decoded.mime) ? decoded.mime : 'text/plain',
  })
  return encoded.ok ? encoded.text : undefined
}

function planDecoding(options: Conversion, input: string | Uint8Array, output: Output): Job | undefined {
  const { format, lines, lineEnds } = options
  const given = input.length > MAX_LITERAL ? undefined : typeof input === 'string' ? input : decodeUtf8(input)
  const isText = output.text !== undefined
  const charset = options.charset === AUTO_CHARSET ? (isText ? output.charset : undefined) : options.charset
  // Found line by line, the charset may differ from one to the next.
  const isMixed = lines && options.charset === AUTO_CHARSET && !isSameAsUtf8(options, input, output)
  if (given === undefined || isMixed || (lines && lineEnds)) return undefined
  const values = (lines ? (given.match(LINE) ?? []) : [given]).map((value) => canonical(value, options, charset))
  if (values.some((value) => !value || (lines && /[\r\n]/.test(value)))) return undefined
  let next = 0
  const text = lines ? given.replace(LINE, () => values[next++]!) : values[0]!
  return {
    ...options,
    ...frameOf(format, text),
    charset: format === 'mime-header' ? undefined : charset,
    lineEnds: isText ? lineEnds : undefined,
    text,
    plainText: output.text,
    plainBytes: output.bytes,
    entities: [],
  }
}

function isSameAsUtf8(options: Conversion, input: string | Uint8Array, output: Output): boolean {
  const raw = convert({ ...options, charset: undefined }, input)
  return raw.ok && (output.text === undefined || decodeUtf8(raw.bytes) === output.text)
}

/** Undefined when the conversion fails, or no other program could be trusted to repeat it. */
export function planJob(conversion: Conversion, input: string | Uint8Array, fileName?: string): Job | undefined {
  const { output } = preview(conversion, input)
  if (!output || !input.length) return undefined
  const options = resolveOptions(conversion)
  if (FORMAT_BY_ID[options.format].ofCharacters && options.charset) {
    if (typeof input !== 'string') return undefined
    options.charset = undefined
  }
  const job =
    options.direction === 'encode'
      ? planEncoding(options, input, output.text ?? '', fileName)
      : planDecoding(options, input, output)
  if (!job || (job.wrap ?? 0) > MAX_WRAP) return undefined
  return isPortable(job.charset ?? 'utf-8', job.plainText ?? '') ? job : undefined
}

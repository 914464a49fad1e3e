import { BASE58_ALPHABET } from '../formats/base58'
import { DELIMITERS, RESERVED } from '../formats/percent'
import { hexOf } from '../stream/ascii'
import { FORMAT_BY_ID, HEX_SEPARATORS } from '../tables/formats'
import { DIGEST_BY_ID } from '../tables/steps'
import {
  compose,
  hashOf,
  inputOf,
  KEY_VARIABLE,
  ofBytes,
  type ByteJob,
  type ChainJob,
  type ChainWriter,
  type Piece,
  type Syntax,
} from './chain'
import {
  compact,
  indent,
  stepsFor,
  takesText,
  UNSAFE,
  wrapPattern,
  type Job,
  type Recipes,
  type Steps,
  type Writer,
} from './job'

// "<" too, so that no text can end the <script> that a snippet is pasted into.
const ESCAPED = new RegExp(`['\\\\${UNSAFE}]|<(?=/|!--)`, 'gu')
const SHORT: Record<string, string> = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const quote = (text: string): string =>
  `'${text.replace(ESCAPED, (character) => SHORT[character] ?? `\\u{${hexOf(character.codePointAt(0)!, 1)}}`)}'`

/** What Node does with Buffer and a browser without. A "binary" string has one character a byte. */
interface Platform {
  bytesOf: (charset: string) => Steps | undefined
  binary: string
  fromBinary: (expression: string) => string
  base64: string
  fromBase64: (expression: string) => string
}

const hexDigits = (value: string, width: number, { letterCase }: Job, usual = 'lower'): string =>
  `${value}.toString(16)${width ? `.padStart(${width}, '0')` : ''}${(letterCase ?? usual) === 'upper' ? '.toUpperCase()' : ''}`

function encoders({ binary, base64 }: Platform): Recipes {
  const unpad = ({ pad }: Job): string | false => pad === false && "result = result.replaceAll('=', '')"
  const percent = (kept: string) => (job: Job) => [
    `const spell = (c) => '%' + ${hexDigits('c.charCodeAt(0)', 2, job, 'upper')}`,
    `let result = ${binary}.replace(/[^\\w.~${kept.replace(/[/[\]]/g, '\\$&')}-]/g, spell)`,
    job.body === 'form' && "result = result.replaceAll(' ', '+')",
  ]
  return {
    base64: (job) => [`let result = ${base64}`, unpad(job)],
    base64url: (job) => [`let result = ${base64}.replaceAll('+', '-').replaceAll('/', '_')`, unpad(job)],
    hex(job) {
      const { prefix, between } = HEX_SEPARATORS[job.separator ?? 'none']
      const item = `${prefix && `${quote(prefix)} + `}${hexDigits('byte', 2, job)}`
      return [`let result = Array.from(data, (byte) => ${item}).join(${quote(between)})`]
    },
    base58: () => [
      "let result = ''",
      'for (let number = data.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n); number; number /= 58n) {',
      `  result = '${BASE58_ALPHABET}'[number % 58n] + result`,
      '}',
      "for (let index = 0; data[index] === 0; index++) result = '1' + result",
    ],
    url: percent(''),
    uri: percent(RESERVED),
    form: percent(' '),
    html: ({ entities, style }) => [
      `const names = { ${entities.map(([character, name]) => `${quote(character)}: ${quote(name)}`).join(', ')} }`,
      style === 'minimal'
        ? "let result = Array.from(text, (c) => names[c] ?? c).join('')"
        : "let result = Array.from(text, (c) => names[c] ?? (c < '\\xa0' ? c : `&#${c.codePointAt(0)};`)).join('')",
    ],
    'quoted-printable': (job) =>
      !job.wrap && [
        `const spell = (c) => '=' + ${hexDigits('c.charCodeAt(0)', 2, job, 'upper')}`,
        `let result = ${binary}.replace(/[^ -<>-~\\t\\r\\n]|\\r(?!\\n)|[ \\t](?=\\r?\\n|$)/g, spell)`,
      ],
    'unicode-escape': (job) =>
      job.style !== 'long' && [
        "const short = { '\\\\': '\\\\\\\\', '\\n': '\\\\n', '\\r': '\\\\r', '\\t': '\\\\t' }",
        job.style === 'braces'
          ? `let result = text.replace(/[^ -~]|\\\\/gu, (c) => short[c] ?? '\\\\u{' + ${hexDigits('c.codePointAt(0)', 0, job)} + '}')`
          : `let result = text.replace(/[^ -~]|\\\\/g, (c) => short[c] ?? '\\\\u' + ${hexDigits('c.charCodeAt(0)', 4, job)})`,
      ],
  }
}

function decoders({ fromBinary, fromBase64 }: Platform): Recipes {
  const toByte = 'const byteOf = (digits) => String.fromCharCode(parseInt(digits, 16))'
  const unescape = (replaced: string) => () => [toByte, `const data = ${fromBinary(replaced)}`]
  return {
    base64: () => [`const data = ${fromBase64('text')}`],
    base64url: () => [`const data = ${fromBase64("text.replaceAll('-', '+').replaceAll('_', '/')")}`],
    hex: unescape('text.replace(/../g, byteOf)'),
    url: unescape('text.replace(/%(..)/g, (_, digits) => byteOf(digits))'),
    uri: unescape(
      `text.replace(/%(..)/g, (all, digits) => (${quote(DELIMITERS)}.includes(byteOf(digits)) ? all : byteOf(digits)))`,
    ),
    form: unescape("text.replaceAll('+', ' ').replace(/%(..)/g, (_, digits) => byteOf(digits))"),
    'quoted-printable': unescape("text.replace(/=(?:\\r?\\n|(..))/g, (_, digits) => (digits ? byteOf(digits) : ''))"),
    'unicode-escape': () => [
      `const data = new TextEncoder().encode(JSON.parse('"' + text.replaceAll('"', '\\\\"') + '"'))`,
    ],
  }
}

/** Statements that leave the text or bytes to write in `output`. */
function stepsOf(job: Job, platform: Platform): { steps: string[]; output: string } | undefined {
  const { prefix, suffix, charset = 'utf-8', lineEnds, plainText } = job
  const steps = stepsFor((job.direction === 'encode' ? encoders : decoders)(platform), job)
  if (!steps) return undefined
  if (job.direction === 'decode') {
    const start = compact([prefix && `text = text.slice(${prefix.length})`, ...steps])
    if (plainText === undefined) return job.lines ? undefined : { steps: start, output: 'data' }
    // Node's TextDecoder lacks one of these and misreads the other.
    if (charset === 'iso-8859-16' || (charset === 'windows-1252' && /[\u0100-\uffff]/.test(plainText))) return undefined
    const read = `let result = new TextDecoder('${charset}', { ignoreBOM: true }).decode(data)`
    const ends = lineEnds && `result = result.replace(/\\r?\\n/g, ${lineEnds === 'lf' ? "'\\n'" : "'\\r\\n'"})`
    return { steps: compact([...start, read, ends]), output: 'result' }
  }
  const bytes = job.takesBytes || FORMAT_BY_ID[job.body].ofCharacters ? [] : platform.bytesOf(charset)
  const wrap = wrapPattern(job)
  const finish = [
    wrap && `result = result.replace(/${wrap}/g, '$1${job.crlf ? '\\r' : ''}\\n')`,
    prefix && `result = ${quote(prefix)} + result`,
    suffix && `result += ${quote(suffix)}`,
  ]
  return bytes && { steps: compact([...bytes, ...steps, ...finish]), output: 'result' }
}

/** Works in a script and in a module alike. */
const builtIn = (module: string): string => `process.getBuiltinModule('node:${module}')`
const readFile = (name: string): string => `${builtIn('fs')}.readFileSync(${quote(name)})`

function write(job: Job, platform: Platform, print: string): string | undefined {
  const found = stepsOf(job, platform)
  if (!found) return undefined
  const { steps, output } = found
  const input = job.fileName ? `const data = ${readFile(job.fileName)}` : `let text = ${quote(job.text)}`
  if (!job.lines) return [input, ...steps, `${print}(${output})`].join('\n')
  const body = indent([...steps, `return ${output}`], 2)
  return [input, 'function convert(text) {', ...body, '}', `${print}(text.replace(/[^\\r\\n]+/g, convert))`].join('\n')
}

const BUFFER_NAMES: Record<string, string> = {
  'utf-8': 'utf8',
  'utf-16le': 'utf16le',
  'utf-16be': 'utf16le',
  ascii: 'latin1',
  'iso-8859-1': 'latin1',
}

const NODE: Platform = {
  bytesOf: (charset) =>
    charset in BUFFER_NAMES
      ? [`const data = Buffer.from(text, '${BUFFER_NAMES[charset]}')${charset === 'utf-16be' ? '.swap16()' : ''}`]
      : undefined,
  binary: "data.toString('latin1')",
  fromBinary: (expression) => `Buffer.from(${expression}, 'latin1')`,
  base64: "data.toString('base64')",
  fromBase64: (expression) => `Buffer.from(${expression}, 'base64')`,
}

const fromBinary = (expression: string): string => `Uint8Array.from(${expression}, (c) => c.charCodeAt(0))`
const BINARY = "Array.from(data, (byte) => String.fromCharCode(byte)).join('')"

const BROWSER: Platform = {
  bytesOf(charset) {
    if (charset === 'utf-8') return ['const data = new TextEncoder().encode(text)']
    if (BUFFER_NAMES[charset] === 'latin1') return [`const data = ${fromBinary('text')}`]
    if (!charset.startsWith('utf-16')) return undefined
    return [
      'const data = new Uint8Array(text.length * 2)',
      'const view = new DataView(data.buffer)',
      `for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), ${charset === 'utf-16le'})`,
    ]
  },
  binary: BINARY,
  fromBinary,
  base64: `btoa(${BINARY})`,
  fromBase64: (expression) => fromBinary(`atob(${expression})`),
}

export const node: Writer = (job) => write(job, NODE, 'process.stdout.write')
export const browser: Writer = (job) => (job.fileName ? undefined : write(job, BROWSER, 'console.log'))

function formatStep(job: Job, platform: Platform): Piece | undefined {
  const found = stepsOf(job, platform)
  if (!found) return undefined
  const { steps: lines, output } = found
  return { takes: takesText(job) ? 'text' : 'bytes', lines, output, gives: output === 'data' ? 'bytes' : 'text' }
}

/** Steps use the same names, so each is declared once, as a variable. */
function declareOnce(lines: string[]): string[] {
  const namesIn = lines.map((line) => /^(?:const|let) (\w+) = /.exec(line)?.[1])
  return lines.map((line, index) => {
    const name = namesIn[index]
    if (!name || namesIn.indexOf(name) === namesIn.lastIndexOf(name)) return line
    return line.replace(/^\w+ /, namesIn.indexOf(name) === index ? 'let ' : '')
  })
}

function writeChain(
  { text, fileName, jobs, isResultText }: ChainJob,
  platform: Platform,
  byteStep: (job: ByteJob) => Piece | undefined,
  convert: Syntax['convert'],
): { lines: string[]; output: string } | undefined {
  const assign: Syntax['assign'] = (variable, expression) => `let ${variable} = ${expression}`
  const pieces = jobs.map((job) => ('kind' in job ? byteStep(job) : formatStep(job, platform)))
  const input = inputOf(fileName && readFile(fileName), quote(text))
  const found = compose(
    { variables: { text: 'text', bytes: 'data' }, convert, assign },
    input,
    pieces,
    isResultText ? 'text' : 'bytes',
  )
  return found && { ...found, lines: declareOnce(found.lines) }
}

const NODE_COMPRESSORS: Record<string, string> = {
  gzip: 'gzip',
  zlib: 'deflate',
  deflate: 'deflateRaw',
  brotli: 'brotliCompress',
}
const NODE_DECOMPRESSORS: Record<string, string> = {
  gzip: 'gunzip',
  zlib: 'inflate',
  deflate: 'inflateRaw',
  brotli: 'brotliDecompress',
}

function nodeStep(job: ByteJob): Piece | undefined {
  if (job.kind === 'charset') {
    const [from, to] = [job.from, job.to].map((charset) => charset !== 'utf-16be' && BUFFER_NAMES[charset])
    return ofBytes(from && to && `Buffer.from(data.toString('${from}'), '${to}')`)
  }
  if (job.kind === 'decompress')
    return ofBytes(job.id in NODE_DECOMPRESSORS && `zlib.${NODE_DECOMPRESSORS[job.id]}Sync(data)`)
  if (job.kind === 'compress') {
    const options =
      job.id === 'brotli' ? `params: { [zlib.constants.BROTLI_PARAM_QUALITY]: ${job.level} }` : `level: ${job.level}`
    return ofBytes(job.id in NODE_COMPRESSORS && `zlib.${NODE_COMPRESSORS[job.id]}Sync(data, { ${options} })`)
  }
  if (job.id === 'crc32') return ofBytes("Buffer.from(zlib.crc32(data).toString(16).padStart(8, '0'), 'hex')")
  const key = `Buffer.from(process.env.${KEY_VARIABLE}, '${job.keyFormat === 'text' ? 'utf8' : job.keyFormat}')`
  const start = DIGEST_BY_ID[job.id].isKeyed ? `createHmac('${hashOf(job.id)}', ${key})` : `createHash('${job.id}')`
  return ofBytes(`${builtIn('crypto')}.${start}.update(data).digest()`)
}

export const nodeChain: ChainWriter = (chain) => {
  const found = writeChain(chain, NODE, nodeStep, {
    text: (bytes) => `Buffer.from(${bytes}).toString()`,
    bytes: (text) => `Buffer.from(${text})`,
  })
  if (!found) return undefined
  const usesZlib = chain.jobs.some((job) => 'id' in job && (job.kind !== 'digest' || job.id === 'crc32'))
  return compact([
    usesZlib && `const zlib = ${builtIn('zlib')}`,
    ...found.lines,
    `process.stdout.write(${found.output})`,
  ]).join('\n')
}

const STREAM_NAMES: Record<string, string> = { gzip: 'gzip', zlib: 'deflate', deflate: 'deflate-raw' }
const WEB_HASHES: Record<string, string> = { sha1: 'SHA-1', sha256: 'SHA-256', sha384: 'SHA-384', sha512: 'SHA-512' }

/** A page has no environment to take an HMAC's key from. */
function browserStep(job: ByteJob): Piece | undefined {
  if (job.kind === 'charset') return undefined
  if (job.kind === 'digest') {
    return ofBytes(job.id in WEB_HASHES && `new Uint8Array(await crypto.subtle.digest('${WEB_HASHES[job.id]}', data))`)
  }
  if (!(job.id in STREAM_NAMES) || (job.kind === 'decompress' && job.isJoined)) return undefined
  const stream = `new ${job.kind === 'compress' ? 'Compression' : 'Decompression'}Stream('${STREAM_NAMES[job.id]}')`
  return ofBytes(
    'new Uint8Array(await new Response(stream).arrayBuffer())',
    `const stream = new Blob([data]).stream().pipeThrough(${stream})`,
  )
}

export const browserChain: ChainWriter = (chain) => {
  const found = writeChain(chain, BROWSER, browserStep, {
    text: (bytes) => `new TextDecoder('utf-8', { ignoreBOM: true }).decode(${bytes})`,
    bytes: (text) => `new TextEncoder().encode(${text})`,
  })
  return found && !chain.fileName ? [...found.lines, `console.log(${found.output})`].join('\n') : undefined
}

import { BASE58_ALPHABET } from '../formats/base58'
import { DELIMITERS, RESERVED } from '../formats/percent'
import { hexOf } from '../stream/ascii'
import { FORMAT_BY_ID, HEX_SEPARATORS } from '../tables/formats'
import { compact, indent, stepsFor, UNSAFE, wrapPattern, type Job, type Recipes, type Steps, type Writer } from './job'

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
  const bytes = job.fileName || FORMAT_BY_ID[job.body].ofCharacters ? [] : platform.bytesOf(charset)
  const wrap = wrapPattern(job)
  const finish = [
    wrap && `result = result.replace(/${wrap}/g, '$1${job.crlf ? '\\r' : ''}\\n')`,
    prefix && `result = ${quote(prefix)} + result`,
    suffix && `result += ${quote(suffix)}`,
  ]
  return bytes && { steps: compact([...bytes, ...steps, ...finish]), output: 'result' }
}

function write(job: Job, platform: Platform, print: string): string | undefined {
  const found = stepsOf(job, platform)
  if (!found) return undefined
  const { steps, output } = found
  const input = job.fileName
    ? `const data = process.getBuiltinModule('node:fs').readFileSync(${quote(job.fileName)})`
    : `let text = ${quote(job.text)}`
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

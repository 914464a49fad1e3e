import { encode } from '../convert'
import { RESERVED } from '../formats/percent'
import { hexOf } from '../stream/ascii'
import { HEX_SEPARATORS } from '../tables/formats'
import { DIGEST_BY_ID } from '../tables/steps'
import {
  compose,
  hashOf,
  inputOf,
  KEY_VARIABLE,
  ofBytes,
  type ByteJob,
  type ChainWriter,
  type Piece,
  type Syntax,
} from './chain'
import { compact, indent, stepsFor, takesText, wrapPattern, type Job, type Recipes, type Writer } from './job'

/** Windows PowerShell 5.1 reads a script without a byte-order mark as ANSI, so a program holds only ASCII. */
const NEEDS_ESCAPES = /[^ -~]/
const SHORT: Record<string, string> = { '\n': '`n', '\r': '`r', '\t': '`t', '`': '``', $: '`$', '"': '`"' }

/** Always one line, never a here-string, which a line holding '@ would end. */
function quote(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return `'${text.replaceAll("'", "''")}'`
  return `"${text.replace(/[`$"]|[^ -~]/g, (unit) => SHORT[unit] ?? `$([char]0x${hexOf(unit.charCodeAt(0), 4)})`)}"`
}

const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF8',
  'utf-16le': 'Unicode',
  'utf-16be': 'BigEndianUnicode',
  ascii: 'ASCII',
}
/** .NET has no table for these. */
const UNKNOWN_CHARSET = /^iso-8859-1[046]$/

const encodingOf = (charset: string): string =>
  `[Text.Encoding]::${ENCODINGS[charset] ?? `GetEncoding('${charset === 'euc-kr' ? 'ks_c_5601-1987' : charset}')`}`

const unpad = ({ pad }: Job): string | false => pad === false && "$result = $result.TrimEnd('=')"
const hexFormat = ({ letterCase }: Job, usual: string): string => ((letterCase ?? usual) === 'upper' ? 'X2' : 'x2')

const percent = (kept: string) => (job: Job) => [
  `$kept = ${quote(`[A-Za-z0-9_.~${kept.replace(/[[\]]/g, '\\$&')}-]`)}`,
  `$result = -join ($data | ForEach-Object { if ([string][char]$_ -cmatch $kept) { [char]$_ } else { '%' + $_.ToString('${hexFormat(job, 'upper')}') } })`,
  job.body === 'form' && "$result = $result.Replace(' ', '+')",
]

const ENCODERS: Recipes = {
  base64: (job) => ['$result = [Convert]::ToBase64String($data)', unpad(job)],
  base64url: (job) => ["$result = [Convert]::ToBase64String($data).Replace('+', '-').Replace('/', '_')", unpad(job)],
  hex(job) {
    const { prefix, between } = HEX_SEPARATORS[job.separator ?? 'none']
    const item = `${prefix && `${quote(prefix)} + `}$_.ToString('${hexFormat(job, 'lower')}')`
    return [`$result = ($data | ForEach-Object { ${item} }) -join ${quote(between)}`]
  },
  url: percent(''),
  uri: percent(RESERVED),
  form: percent(' '),
}

const unescape = (text: string) => () => [
  `$bytes = [Text.Encoding]::ASCII.GetBytes(${text})`,
  '$data = [Net.WebUtility]::UrlDecodeToBytes($bytes, 0, $bytes.Length)',
]

const DECODERS: Recipes = {
  base64: () => ['$data = [Convert]::FromBase64String($text)'],
  base64url: () => [
    "$text = $text.Replace('-', '+').Replace('_', '/') + '=' * ((4 - $text.Length % 4) % 4)",
    '$data = [Convert]::FromBase64String($text)',
  ],
  hex: () => ["$data = [byte[]]([regex]::Matches($text, '..') | ForEach-Object { [Convert]::ToByte($_.Value, 16) })"],
  url: unescape("$text.Replace('+', '%2B')"),
  form: unescape('$text'),
}

function stepsOf(job: Job): string[] | undefined {
  const { prefix, suffix, charset = 'utf-8', lineEnds, plainText } = job
  const steps = stepsFor(job.direction === 'encode' ? ENCODERS : DECODERS, job)
  if (!steps || UNKNOWN_CHARSET.test(charset)) return undefined
  if (job.direction === 'decode') {
    if (plainText === undefined && job.lines) return undefined
    return compact([
      prefix && `$text = $text.Substring(${prefix.length})`,
      ...steps,
      plainText === undefined ? '$result = $data' : `$result = ${encodingOf(charset)}.GetString($data)`,
      lineEnds && `$result = $result -replace '\\r?\\n', ${quote(lineEnds === 'lf' ? '\n' : '\r\n')}`,
    ])
  }
  const wrap = wrapPattern(job)
  return compact([
    !job.takesBytes && `$data = ${encodingOf(charset)}.GetBytes($text)`,
    ...steps,
    wrap && `$result = $result -replace '${wrap}', ${quote(job.crlf ? '$1\r\n' : '$1\n')}`,
    prefix && `$result = ${quote(prefix)} + $result`,
    suffix && `$result += ${quote(suffix)}`,
  ])
}

const readFile = (name: string): string => `[IO.File]::ReadAllBytes((Convert-Path -LiteralPath ${quote(name)}))`

export const powerShell: Writer = (job) => {
  const steps = stepsOf(job)
  if (!steps) return undefined
  const input = job.fileName ? `$data = ${readFile(job.fileName)}` : `$text = ${quote(job.text)}`
  if (!job.lines) return [input, ...steps, '$result'].join('\n')
  const body = indent(['param($line)', '$text = $line.Value', ...steps, '$result'], 4)
  return [input, "[regex]::Replace($text, '[^\\r\\n]+', {", ...body, '})'].join('\n')
}

const SYNTAX: Syntax = {
  variables: { text: '$text', bytes: '$data' },
  convert: {
    text: (bytes) => `${encodingOf('utf-8')}.GetString(${bytes})`,
    bytes: (text) => `${encodingOf('utf-8')}.GetBytes(${text})`,
  },
  assign: (variable, expression) => `${variable} = ${expression}`,
}

const KEY = `$env:${KEY_VARIABLE}`
const KEYS = {
  text: SYNTAX.convert.bytes(KEY),
  hex: `[byte[]]([regex]::Matches(${KEY}, '..') | ForEach-Object { [Convert]::ToByte($_.Value, 16) })`,
  base64: `[Convert]::FromBase64String(${KEY})`,
}
/** Those that Windows PowerShell 5.1 has too. */
const STREAMS: Record<string, string> = { gzip: 'GZipStream', deflate: 'DeflateStream' }

function byteStep(job: ByteJob): Piece | undefined {
  if (job.kind === 'charset') {
    const isKnown = !UNKNOWN_CHARSET.test(job.from) && !UNKNOWN_CHARSET.test(job.to)
    return ofBytes(isKnown && `[Text.Encoding]::Convert(${encodingOf(job.from)}, ${encodingOf(job.to)}, $data)`)
  }
  if (job.kind === 'digest') {
    if (job.id === 'crc32' || job.id === 'sha3-256') return undefined
    const hash = hashOf(job.id).toUpperCase()
    if (!DIGEST_BY_ID[job.id].isKeyed) return ofBytes(`[Security.Cryptography.${hash}]::Create().ComputeHash($data)`)
    return ofBytes(`[Security.Cryptography.HMAC${hash}]::new($key).ComputeHash($data)`, `$key = ${KEYS[job.keyFormat]}`)
  }
  if (!(job.id in STREAMS) || (job.kind === 'decompress' && job.isJoined)) return undefined
  const open = (inner: string, mode: string): string =>
    `$stream = [IO.Compression.${STREAMS[job.id]}]::new(${inner}, [IO.Compression.CompressionMode]::${mode})`
  const work =
    job.kind === 'compress'
      ? [open('$output', 'Compress'), '$stream.Write($data, 0, $data.Length)']
      : [open('[IO.MemoryStream]::new($data)', 'Decompress'), '$stream.CopyTo($output)']
  return ofBytes('$output.ToArray()', '$output = [IO.MemoryStream]::new()', ...work, '$stream.Dispose()')
}

function formatStep(job: Job): Piece | undefined {
  const lines = stepsOf(job)
  const gives = job.direction === 'decode' && job.plainText === undefined ? 'bytes' : 'text'
  return lines && { takes: takesText(job) ? 'text' : 'bytes', lines, output: '$result', gives }
}

export const powerShellChain: ChainWriter = ({ text, fileName, jobs, isResultText }) => {
  const pieces = jobs.map((job) => ('kind' in job ? byteStep(job) : formatStep(job)))
  const found = compose(
    SYNTAX,
    inputOf(fileName && readFile(fileName), quote(text)),
    pieces,
    isResultText ? 'text' : 'bytes',
  )
  return found && [...found.lines, found.output].join('\n')
}

/** The longest command line that Windows takes. */
const MAX_COMMAND_LINE = 32_767

/** Runs the text itself as a command. PowerShell takes only UTF-16LE here, whichever charset is chosen. */
export const encodedCommand: Writer = ({ direction, format, text, fileName, lines }) => {
  if (direction !== 'encode' || format !== 'base64' || fileName || lines) return undefined
  const encoded = encode('base64', text, { charset: 'utf-16le' })
  const line = encoded.ok ? `powershell -NoProfile -EncodedCommand ${encoded.text}` : undefined
  return line && line.length < MAX_COMMAND_LINE ? line : undefined
}

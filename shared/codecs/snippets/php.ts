import { DELIMITERS, RESERVED } from '../formats/percent'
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
import { changesCase, commonName, compact, indent, stepsFor, UNSAFE, wrapPattern } from './job'
import type { Job, Recipes, Writer } from './job'

const NEEDS_ESCAPES = new RegExp(`[${UNSAFE}]`, 'u')
const ESCAPED = new RegExp(`["$\\\\${UNSAFE}]`, 'gu')
const SHORT: Record<string, string> = { '"': '\\"', $: '\\$', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function quote(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`
  return `"${text.replace(ESCAPED, (character) => SHORT[character] ?? `\\u{${hexOf(character.codePointAt(0)!, 1)}}`)}"`
}

const unpad = ({ pad }: Job): string | false => pad === false && "$result = rtrim($result, '=');"

const percent = (expression: string) => (job: Job) => [
  `$result = ${expression};`,
  changesCase(job) && "$result = preg_replace_callback('/%../', fn($escape) => strtolower($escape[0]), $result);",
]

const URI_UNSAFE = `/[^\\w.~${RESERVED.replace(/[/[\]]/g, '\\$&')}-]/`

const ENCODERS: Recipes = {
  base64: (job) => ['$result = base64_encode($data);', unpad(job)],
  base64url: (job) => ["$result = strtr(base64_encode($data), '+/', '-_');", unpad(job)],
  hex(job) {
    const { prefix, between } = HEX_SEPARATORS[job.separator ?? 'none']
    const pairs = `implode(${quote(between + prefix)}, str_split($result, 2))`
    return [
      changesCase(job) ? '$result = strtoupper(bin2hex($data));' : '$result = bin2hex($data);',
      Boolean(prefix || between) && `$result = ${prefix && `${quote(prefix)} . `}${pairs};`,
    ]
  },
  url: percent('rawurlencode($data)'),
  uri: percent(`preg_replace_callback(${quote(URI_UNSAFE)}, fn($byte) => rawurlencode($byte[0]), $data)`),
  form: percent("str_replace('%20', '+', rawurlencode($data))"),
  html: ({ entities, style }) => [
    `$result = strtr($data, [${entities.map(([character, name]) => `${quote(character)} => ${quote(name)}`).join(', ')}]);`,
    style !== 'minimal' &&
      "$number = fn($match) => '&#' . unpack('N', iconv('UTF-8', 'UTF-32BE', $match[0]))[1] . ';';",
    style !== 'minimal' && "$result = preg_replace_callback('/[^\\x00-\\x9F]/u', $number, $result);",
  ],
  'quoted-printable': ({ wrap }) =>
    !wrap && [
      "$unsafe = '/[^ -<>-~\\t\\r\\n]|\\r(?!\\n)|[ \\t](?=\\r?\\n|\\z)/';",
      "$result = preg_replace_callback($unsafe, fn($byte) => sprintf('=%02X', ord($byte[0])), $data);",
    ],
}

const decodes = (expression: string) => () => [`$result = ${expression};`]

const DECODERS: Recipes = {
  base64: decodes('base64_decode($data, true)'),
  base64url: decodes("base64_decode(strtr($data, '-_', '+/'), true)"),
  hex: decodes('hex2bin($data)'),
  url: decodes('rawurldecode($data)'),
  uri: () => [
    `$unescape = fn($escape) => str_contains(${quote(DELIMITERS)}, hex2bin($escape[1])) ? $escape[0] : hex2bin($escape[1]);`,
    "$result = preg_replace_callback('/%(..)/', $unescape, $data);",
  ],
  form: decodes('urldecode($data)'),
  html: decodes("html_entity_decode($data, ENT_QUOTES | ENT_HTML5, 'UTF-8')"),
  'quoted-printable': decodes('quoted_printable_decode($data)'),
  'unicode-escape': decodes(`json_decode('"' . str_replace('"', '\\\\"', $data) . '"')`),
}

function stepsOf(job: Job): string[] | undefined {
  const { prefix, suffix, lineEnds } = job
  const charset = commonName(job.charset ?? 'utf-8').toUpperCase()
  const steps = stepsFor(job.direction === 'encode' ? ENCODERS : DECODERS, job)
  if (!steps) return undefined
  if (job.direction === 'decode') {
    return compact([
      prefix && `$data = substr($data, ${prefix.length});`,
      ...steps,
      charset !== 'UTF-8' && `$result = iconv('${charset}', 'UTF-8', $result);`,
      lineEnds && `$result = preg_replace('/\\r?\\n/', ${quote(lineEnds === 'lf' ? '\n' : '\r\n')}, $result);`,
    ])
  }
  const wrap = wrapPattern(job)
  return compact([
    charset !== 'UTF-8' && `$data = iconv('UTF-8', '${charset}', $data);`,
    ...steps,
    wrap && `$result = preg_replace('/${wrap}/', ${quote(job.crlf ? '$1\r\n' : '$1\n')}, $result);`,
    prefix && `$result = ${quote(prefix)} . $result;`,
    suffix && `$result .= ${quote(suffix)};`,
  ])
}

/** "./" keeps a file's name from being read as a stream wrapper such as data:. */
const readFile = (name: string): string => `file_get_contents(${quote(`./${name}`)})`

export const php: Writer = (job) => {
  const steps = stepsOf(job)
  if (!steps) return undefined
  const input = `$data = ${job.fileName ? readFile(job.fileName) : quote(job.text)};`
  if (!job.lines) return ['<?php', input, ...steps, 'echo $result;'].join('\n')
  const eachLine = "echo preg_replace_callback('/[^\\r\\n]+/', fn($line) => convert($line[0]), $data);"
  return ['<?php', input, 'function convert($data) {', ...indent([...steps, 'return $result;'], 4), '}', eachLine].join(
    '\n',
  )
}

/** A PHP string is bytes. */
const SYNTAX: Syntax = {
  variables: { text: '$data', bytes: '$data' },
  convert: { text: (bytes) => bytes, bytes: (text) => text },
  assign: (variable, expression) => `${variable} = ${expression};`,
}

const KEY = `getenv('${KEY_VARIABLE}')`
const KEYS = { text: KEY, hex: `hex2bin(${KEY})`, base64: `base64_decode(${KEY})` }
const COMPRESSORS: Record<string, string> = { gzip: 'gzencode', zlib: 'gzcompress', deflate: 'gzdeflate' }
const DECOMPRESSORS: Record<string, string> = { gzip: 'gzdecode', zlib: 'gzuncompress', deflate: 'gzinflate' }

function byteStep(job: ByteJob): Piece | undefined {
  if (job.kind === 'charset') return ofBytes(`iconv('${commonName(job.from)}', '${commonName(job.to)}', $data)`)
  if (job.kind === 'compress') return ofBytes(job.id in COMPRESSORS && `${COMPRESSORS[job.id]}($data, ${job.level})`)
  if (job.kind === 'decompress')
    return ofBytes(job.id in DECOMPRESSORS && !job.isJoined && `${DECOMPRESSORS[job.id]}($data)`)
  if (DIGEST_BY_ID[job.id].isKeyed)
    return ofBytes(`hash_hmac('${hashOf(job.id)}', $data, ${KEYS[job.keyFormat]}, true)`)
  return ofBytes(`hash('${job.id === 'crc32' ? 'crc32b' : job.id}', $data, true)`)
}

function formatStep(job: Job): Piece | undefined {
  const lines = stepsOf(job)
  return lines && ofBytes('$result', ...lines)
}

export const phpChain: ChainWriter = ({ text, fileName, jobs }) => {
  const pieces = jobs.map((job) => ('kind' in job ? byteStep(job) : formatStep(job)))
  const found = compose(SYNTAX, inputOf(fileName && readFile(fileName), quote(text)), pieces)
  return found && ['<?php', ...found.lines, `echo ${found.output};`].join('\n')
}

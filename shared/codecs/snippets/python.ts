import { BASE58_ALPHABET } from '../formats/base58'
import { BASE85_ALPHABET, Z85_ALPHABET } from '../formats/base85'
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
  type ChainWriter,
  type Piece,
  type Syntax,
} from './chain'
import { changesCase, commonName, compact, indent, stepsFor, takesText, UNSAFE, wrapPattern } from './job'
import type { Job, Recipes, Steps, Writer } from './job'

const ESCAPED = new RegExp(`['\\\\${UNSAFE}]`, 'gu')
const SHORT: Record<string, string> = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

function quote(text: string): string {
  const spell = (point: number): string => (point > 0xffff ? `\\U${hexOf(point, 8)}` : `\\u${hexOf(point, 4)}`)
  return `'${text.replace(ESCAPED, (character) => SHORT[character] ?? spell(character.codePointAt(0)!))}'`
}

const digits = (call: string) => (job: Job) => [
  `result = base64.${call}(data).decode()`,
  job.pad === false && "result = result.rstrip('=')",
  changesCase(job) && 'result = result.lower()',
]

const percent = (call: string) => (job: Job) => [
  `result = urllib.parse.${call}`,
  changesCase(job) && "result = re.sub('%..', lambda escape: escape[0].lower(), result)",
]

function unicodeEscapes({ style, letterCase }: Job): Steps {
  const x = letterCase === 'upper' ? 'X' : 'x'
  const astral = {
    pairs: `'\\\\u%04${x}\\\\u%04${x}' % (0xD7C0 + (point >> 10), 0xDC00 + point % 1024)`,
    long: `'\\\\U%08${x}' % point`,
  }[style!]
  return [
    "short = {'\\\\': r'\\\\', '\\n': r'\\n', '\\r': r'\\r', '\\t': r'\\t'}",
    'def escape(point):',
    astral
      ? `    return '\\\\u%04${x}' % point if point < 0x10000 else ${astral}`
      : `    return '\\\\u{%${x}}' % point`,
    "result = ''.join(short.get(c) or (c if ' ' <= c <= '~' else escape(ord(c))) for c in text)",
  ]
}

const ENCODERS: Recipes = {
  base64: digits('b64encode'),
  base64url: digits('urlsafe_b64encode'),
  base32: digits('b32encode'),
  base32hex: digits('b32hexencode'),
  hex({ separator = 'none', letterCase }) {
    const { prefix, between } = HEX_SEPARATORS[separator]
    const item = quote(`${prefix}%02${letterCase === 'upper' ? 'X' : 'x'}`)
    const isPlain = separator === 'none' && letterCase !== 'upper'
    return [isPlain ? 'result = data.hex()' : `result = ${quote(between)}.join(${item} % byte for byte in data)`]
  },
  ascii85: ({ delimiters, wrap, crlf }) => [
    `result = base64.a85encode(data${delimiters ? ', adobe=True' : ''}${wrap ? `, wrapcol=${wrap}` : ''}).decode()`,
    Boolean(wrap) && crlf && "result = result.replace('\\n', '\\r\\n')",
  ],
  base85: digits('b85encode'),
  z85: () => [
    `alphabet = str.maketrans(${quote(BASE85_ALPHABET)}, ${quote(Z85_ALPHABET)})`,
    'result = base64.b85encode(data).decode().translate(alphabet)',
  ],
  base58: () => [
    "number, result = int.from_bytes(data, 'big'), ''",
    'while number:',
    '    number, digit = divmod(number, 58)',
    `    result = '${BASE58_ALPHABET}'[digit] + result`,
    "result = '1' * (len(data) - len(data.lstrip(b'\\0'))) + result",
  ],
  url: percent("quote(data, safe='')"),
  uri: percent(`quote(data, safe=${quote(RESERVED)})`),
  form: percent('quote_plus(data)'),
  html: ({ entities, style }) => [
    `names = {${entities.map(([character, name]) => `${quote(character)}: ${quote(name)}`).join(', ')}}`,
    style === 'minimal'
      ? "result = ''.join(names.get(c, c) for c in text)"
      : "result = ''.join(names.get(c) or (c if c < '\\xa0' else '&#%d;' % ord(c)) for c in text)",
  ],
  'quoted-printable': ({ wrap }) =>
    !wrap && [
      "unsafe = rb'[^ -<>-~\\t\\r\\n]|\\r(?!\\n)|[ \\t](?=\\r?\\n|\\Z)'",
      "result = re.sub(unsafe, lambda byte: b'=%02X' % byte[0][0], data).decode()",
    ],
  'unicode-escape': unicodeEscapes,
}

const decodes = (expression: string) => () => [`data = ${expression}`]

const DECODERS: Recipes = {
  base64: decodes('base64.b64decode(text, validate=True)'),
  base64url: decodes("base64.urlsafe_b64decode(text + '=' * (-len(text) % 4))"),
  base32: decodes('base64.b32decode(text)'),
  base32hex: decodes('base64.b32hexdecode(text)'),
  hex: decodes('bytes.fromhex(text)'),
  ascii85: decodes('base64.a85decode(text)'),
  base85: decodes('base64.b85decode(text)'),
  z85: () => [
    `alphabet = str.maketrans(${quote(Z85_ALPHABET)}, ${quote(BASE85_ALPHABET)})`,
    'data = base64.b85decode(text.translate(alphabet))',
  ],
  base58: () => [
    'number = 0',
    'for digit in text:',
    `    number = number * 58 + '${BASE58_ALPHABET}'.index(digit)`,
    "data = bytes(len(text) - len(text.lstrip('1'))) + number.to_bytes((number.bit_length() + 7) // 8, 'big')",
  ],
  url: decodes('urllib.parse.unquote_to_bytes(text)'),
  uri: () => [
    `keep = lambda escape: '%25' + escape[1] if chr(int(escape[1], 16)) in ${quote(DELIMITERS)} else escape[0]`,
    "data = urllib.parse.unquote_to_bytes(re.sub('%(..)', keep, text))",
  ],
  form: decodes("urllib.parse.unquote_to_bytes(text.replace('+', ' '))"),
  html: decodes('html.unescape(text).encode()'),
  'quoted-printable': decodes('quopri.decodestring(text.encode())'),
  'unicode-escape': decodes(`json.loads('"' + text.replace('"', r'\\"') + '"').encode()`),
  'mime-header': decodes("b''.join(part for part, _ in email.header.decode_header(text))"),
}

const MODULES = [
  'base64',
  'email.header',
  'gzip',
  'hashlib',
  'hmac',
  'html',
  'json',
  'os',
  'pathlib',
  'quopri',
  're',
  'sys',
  'urllib.parse',
  'zlib',
]

/** `work` holds none of the user's text, which could look like a module's name. */
function program(input: string, work: string[], readsFile: boolean): string {
  const isUsed = (module: string): boolean =>
    module === 'pathlib' ? readsFile : work.some((line) => new RegExp(`[ (]${module}\\.|^${module}\\.`).test(line))
  return [...MODULES.filter(isUsed).map((module) => `import ${module}`), '', input, ...work].join('\n')
}

const readFile = (name: string): string => `pathlib.Path(${quote(name)}).read_bytes()`

/** Statements that leave the bytes to write in `output`. */
function stepsOf(job: Job): { steps: string[]; output: string } | undefined {
  const { prefix, takesBytes, lineEnds } = job
  const charset = commonName(job.charset ?? 'utf-8')
  const steps = stepsFor(job.direction === 'encode' ? ENCODERS : DECODERS, job)
  if (!steps) return undefined
  if (job.direction === 'decode') {
    const finish = [
      charset !== 'utf-8' && `data = data.decode('${charset}').encode()`,
      lineEnds && `data = re.sub(rb'\\r?\\n', ${lineEnds === 'lf' ? "b'\\n'" : "b'\\r\\n'"}, data)`,
    ]
    return { steps: compact([prefix && `text = text[${prefix.length}:]`, ...steps, ...finish]), output: 'data' }
  }
  const wrap = job.body !== 'ascii85' && wrapPattern(job)
  const all = [
    !takesBytes && !FORMAT_BY_ID[job.body].ofCharacters && `data = text.encode('${charset}')`,
    ...steps,
    wrap && `result = re.sub('${wrap}', r'\\1${job.crlf ? '\\r' : ''}\\n', result)`,
    prefix && `result = ${quote(prefix)} + result`,
    job.suffix && `result += ${quote(job.suffix)}`,
  ]
  return { steps: compact(all), output: 'result.encode()' }
}

export const python: Writer = (job) => {
  const found = stepsOf(job)
  if (!found) return undefined
  const { steps, output } = found
  const eachLine = "re.sub(rb'[^\\r\\n]+', lambda line: convert(line[0].decode()), text.encode())"
  const work = job.lines
    ? [
        '',
        'def convert(text):',
        ...indent([...steps, `return ${output}`], 4),
        '',
        `sys.stdout.buffer.write(${eachLine})`,
      ]
    : [...steps, `sys.stdout.buffer.write(${output})`]
  const input = job.fileName ? `data = ${readFile(job.fileName)}` : `text = ${quote(job.text)}`
  return program(input, work, Boolean(job.fileName))
}

const SYNTAX: Syntax = {
  variables: { text: 'text', bytes: 'data' },
  convert: { text: (bytes) => `${bytes}.decode()`, bytes: (text) => `${text}.encode()` },
  assign: (variable, expression) => `${variable} = ${expression}`,
}

const KEY = `os.environ['${KEY_VARIABLE}']`
const KEYS = { text: `${KEY}.encode()`, hex: `bytes.fromhex(${KEY})`, base64: `base64.b64decode(${KEY})` }

function byteStep(job: ByteJob): Piece | undefined {
  if (job.kind === 'charset') return ofBytes(`data.decode('${commonName(job.from)}').encode('${commonName(job.to)}')`)
  if (job.kind === 'digest') {
    if (DIGEST_BY_ID[job.id].isKeyed) return ofBytes(`hmac.digest(${KEYS[job.keyFormat]}, data, '${hashOf(job.id)}')`)
    return ofBytes(
      job.id === 'crc32' ? "zlib.crc32(data).to_bytes(4, 'big')" : `hashlib.${job.id.replace('-', '_')}(data).digest()`,
    )
  }
  // Raw deflate is zlib without its header and its checksum.
  const calls: Record<string, string> =
    job.kind === 'compress'
      ? {
          gzip: `gzip.compress(data, ${job.level}, mtime=0)`,
          zlib: `zlib.compress(data, ${job.level})`,
          deflate: `zlib.compress(data, ${job.level})[2:-4]`,
        }
      : { gzip: 'gzip.decompress(data)', zlib: 'zlib.decompress(data)', deflate: 'zlib.decompress(data, -15)' }
  return ofBytes(calls[job.id])
}

function formatStep(job: Job): Piece | undefined {
  const lines = stepsOf(job)?.steps
  const takes = takesText(job) ? 'text' : 'bytes'
  if (!lines) return undefined
  return job.direction === 'encode'
    ? { takes, lines, output: 'result', gives: 'text' }
    : { takes, lines, output: 'data', gives: 'bytes' }
}

export const pythonChain: ChainWriter = ({ text, fileName, jobs }) => {
  const pieces = jobs.map((job) => ('kind' in job ? byteStep(job) : formatStep(job)))
  const found = compose(SYNTAX, inputOf(fileName && readFile(fileName), quote(text)), pieces, 'bytes')
  if (!found) return undefined
  const [input, ...work] = found.lines
  return program(input!, [...work, `sys.stdout.buffer.write(${found.output})`], Boolean(fileName))
}

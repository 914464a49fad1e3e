import { encodeUtf8 } from '../charsets/utf8'
import { HEX_SEPARATORS } from '../tables/formats'
import type { ByteJob, ChainWriter } from './chain'
import { changesCase, commonName, compact, stepsFor, UNSAFE, type Job, type Recipes, type Writer } from './job'

const NEEDS_ESCAPES = new RegExp(`(?!\\n)[${UNSAFE}]`, 'u')
const ESCAPED = new RegExp(`[%\\\\${UNSAFE}]`, 'gu')
const SHORT: Record<string, string> = { '%': '%%', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`

/** A format string can hold a zero byte, which no argument can. */
function print(text: string): string {
  if (!NEEDS_ESCAPES.test(text)) return `printf '%s' ${quote(text)}`
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`
  const format = text.replace(
    ESCAPED,
    (character) => SHORT[character] ?? Array.from(encodeUtf8(character), octal).join(''),
  )
  return `printf -- ${quote(format)}`
}

const ONE_LINE = "tr -d '\\n'"
const unpad = ({ pad }: Job): string | false => pad === false && "tr -d '='"
const recase = (job: Job): string | false =>
  changesCase(job) && (job.letterCase === 'upper' ? 'tr a-f A-F' : 'tr A-Z a-z')

function hexSteps(job: Job): string[] | false {
  const { prefix, between } = HEX_SEPARATORS[job.separator ?? 'none']
  const isSeparated = Boolean(prefix || between)
  if (isSeparated && job.wrap) return false
  const separate = `sed 's/../${prefix.replace('\\', '\\\\')}&${between}/g${between && `; s/${between}$//`}'`
  return compact(['od -An -v -tx1', "tr -d ' \\n'", recase(job), isSeparated && separate])
}

const MAC_ENCODERS: Recipes = {
  base64: (job) => ['base64', ONE_LINE, unpad(job)],
  base64url: (job) => ['base64', ONE_LINE, "tr '+/' '-_'", unpad(job)],
  hex: hexSteps,
}

const GNU_ENCODERS: Recipes = {
  base64: (job) => ['base64 -w 0', unpad(job)],
  base64url: (job) => ['basenc --base64url -w 0', unpad(job)],
  base32: (job) => ['base32 -w 0', unpad(job), recase(job)],
  base32hex: (job) => ['basenc --base32hex -w 0', unpad(job), recase(job)],
  hex: hexSteps,
  z85: ({ plainBytes, lines }) => plainBytes % 4 === 0 && !lines && ['basenc --z85 -w 0'],
}

/** Both systems' decoders want the padding that Base64url leaves out. */
const REPAD = `awk '{ printf "%s%s", $0, substr("===", 1, (4 - length($0) % 4) % 4) }'`

const MAC_DECODERS: Recipes = {
  base64: () => ['base64 --decode'],
  base64url: () => [REPAD, "tr '_-' '/+'", 'base64 --decode'],
  hex: () => ['perl -ne \'print pack "H*", $_\''],
}

const GNU_DECODERS: Recipes = {
  base64: () => ['base64 -d'],
  base64url: () => [REPAD, 'basenc --base64url -d'],
  base32: () => ['base32 -d'],
  base32hex: () => ['basenc --base32hex -d'],
  hex: () => ['tr a-f A-F', 'basenc --base16 -d'],
  z85: ({ plainBytes, lines }) => plainBytes % 4 === 0 && !lines && ['basenc --z85 -d'],
}

const iconv = (from: string, to: string): string | false =>
  from !== to && `iconv -f ${commonName(from).toUpperCase()} -t ${commonName(to).toUpperCase()}`

function filtersFor(job: Job, encoders: Recipes, decoders: Recipes): string[] | undefined {
  const { charset = 'utf-8', prefix, wrap, crlf } = job
  const steps = stepsFor(job.direction === 'encode' ? encoders : decoders, job)
  if (!steps || job.lineEnds) return undefined
  if (job.direction === 'decode')
    return compact([prefix && `cut -c ${prefix.length + 1}-`, ...steps, iconv(charset, 'utf-8')])
  return compact([
    iconv('utf-8', charset),
    ...steps,
    Boolean(wrap) && `fold -w ${wrap}`,
    Boolean(wrap) && crlf && `awk '{ printf "%s%s", (NR > 1 ? "\\r\\n" : ""), $0 }'`,
    prefix && `{ ${print(prefix)}; cat;${job.suffix && ` ${print(job.suffix)};`} }`,
  ])
}

const writer =
  (encoders: Recipes, decoders: Recipes): Writer =>
  (job) => {
    const filters = filtersFor(job, encoders, decoders)?.join(' | ')
    if (!filters) return undefined
    if (job.fileName) return NEEDS_ESCAPES.test(job.fileName) ? undefined : `< ${quote(job.fileName)} ${filters}`
    if (!job.lines) return `${print(job.text)} | ${filters}`
    const values = job.text.replace(/\n$/, '').split('\n')
    if (NEEDS_ESCAPES.test(job.text) || values.includes('')) return undefined
    return `for value in ${values.map(quote).join(' ')}; do\n  printf '%s' "$value" | ${filters}\n  echo\ndone`
  }

export const gnuBash = writer(GNU_ENCODERS, GNU_DECODERS)
export const macBash = writer(MAC_ENCODERS, MAC_DECODERS)

/** OpenSSL takes an HMAC's key only as an argument, where other users could see it. */
const HASHES = ['md5', 'sha1', 'sha256', 'sha384', 'sha512']

function byteFilter(job: ByteJob, hashes: string[]): string | false {
  if (job.kind === 'charset') return iconv(job.from, job.to)
  if (job.kind === 'digest') return hashes.includes(job.id) && `openssl dgst -${job.id} -binary`
  if (job.id === 'zlib' || job.id === 'deflate') return false
  if (job.kind === 'decompress') return `${job.id} -dc`
  return job.id === 'brotli' ? `brotli -c -q ${job.level}` : `${job.id} -c${job.id === 'gzip' ? 'n' : ''} -${job.level}`
}

const chainWriter =
  (encoders: Recipes, decoders: Recipes, hashes: string[]): ChainWriter =>
  ({ text, fileName, jobs }) => {
    const filters = jobs.map((job) =>
      'kind' in job ? byteFilter(job, hashes) : filtersFor(job, encoders, decoders)?.join(' | '),
    )
    if (!filters.every(Boolean) || NEEDS_ESCAPES.test(fileName ?? '')) return undefined
    return `${fileName ? `< ${quote(fileName)}` : `${print(text)} |`} ${filters.join(' | ')}`
  }

export const gnuBashChain = chainWriter(GNU_ENCODERS, GNU_DECODERS, [...HASHES, 'sha3-256'])
export const macBashChain = chainWriter(MAC_ENCODERS, MAC_DECODERS, HASHES)

import { readText } from '../../codecs/charsets/detect'
import { decode } from '../../codecs/convert'
import { failed, succeeded, type Outcome } from '../../base/outcome'
import { bytesOf, utf8TextOf, type Content } from '../model/content'
import type { Platform, VerifyingKey } from '../platform'
import { parseJsonString } from '../syntax/json'
import type { Header } from './token'
import { describeSshKey } from '../describe/ssh-key'

interface Candidate {
  key: VerifyingKey
  /** Said if this is the one that verifies. */
  note?: string
}

type Jwk = Record<string, unknown>

const isObject = (value: unknown): value is Jwk => typeof value === 'object' && value !== null

function readJwks(text: string, { kid, alg }: Header): Outcome<Candidate[]> {
  let parsed: unknown
  try {
    parsed = JSON.parse(text)
  } catch {
    return failed('The key looks like a JWK, but it is not valid JSON.')
  }
  const set = isObject(parsed) && !Array.isArray(parsed) ? parsed.keys : parsed
  const all = (Array.isArray(set) ? set : [parsed]).filter(isObject)
  const named = Array.isArray(set) && kid !== undefined ? all.filter((jwk) => (jwk.kid ?? kid) === kid) : all
  if (named.length === 0)
    return failed(`The key set has no key${typeof kid === 'string' ? ` with the ID "${kid}"` : ''}.`)
  const meant = named.filter((jwk) => (jwk.alg ?? alg) === alg && (jwk.use ?? 'sig') === 'sig')
  if (meant.length === 0) return failed(`The key's "alg" or "use" says that it is not for ${String(alg)} signatures.`)
  return succeeded(meant.map((jwk) => ({ key: { form: 'jwk', jwk } })))
}

/** Undefined if this is no PEM, JWK, DER or SSH key. */
function readStructuredKey(content: Content, header: Header, platform: Platform): Outcome<Candidate[]> | undefined {
  const text = utf8TextOf(content) ?? ''
  const pem = /-----BEGIN [^]*-----/.exec(text)?.[0]
  if (/["'](kty|keys)\\?["']/.test(text)) return readJwks(text, header)
  if (pem) {
    // As pasted from a JSON string, an indented YAML block or a single line.
    const tidy = pem
      .replace(/\\[rn]/g, '\n')
      .replace(/(-----[A-Z0-9 ]+-----)|\s+/g, (_, armour?: string) => (armour ? `\n${armour}\n` : '\n'))
    return succeeded([{ key: { form: 'pem', text: tidy.replace(/\n+/g, '\n').trimStart() } }])
  }
  const bytes = bytesOf(content)
  if (/(^|\s)(ssh|ecdsa)-\S+ AAAA|BEGIN SSH2/.test(text) || describeSshKey(bytes, platform)) {
    return failed('An SSH key cannot check a token. Convert it to PEM with `ssh-keygen -e -m PKCS8`.')
  }
  const isDer = bytes[0] === 0x30 && (platform.readKey(bytes) ?? platform.readCertificate(bytes))
  return isDer ? succeeded([{ key: { form: 'der', bytes } }]) : undefined
}

/**
 * The ways to understand what the user gave. If any of them is a structured key, none is offered as a secret:
 * else whoever knows a public key could sign HS256 tokens with its text.
 */
export function readVerifyingKeys(given: Content, header: Header, platform: Platform): Outcome<Candidate[]> {
  const read = typeof given === 'string' ? undefined : readText(given)
  const text = (typeof given === 'string' ? given : read?.ok ? read.text : '').trim()
  const unquoted = /^".*"$/s.test(text) ? (parseJsonString(text) ?? text) : text
  const readings: { content: Content; note?: string }[] = [{ content: unquoted }, { content: text }, { content: given }]
  for (const [format, name] of [
    ['base64', 'Base64'],
    ['hex', 'hex'],
  ] as const) {
    const decoded = decode(format, unquoted)
    if (decoded.ok)
      readings.push({ content: decoded.bytes, note: `The secret matches once it is decoded from ${name}.` })
  }
  for (const { content } of readings) {
    const structured = readStructuredKey(content, header, platform)
    if (structured) return structured
  }
  const withoutLineBreak = read?.ok ? [{ content: read.text.replace(/\r?\n$/, ''), note: undefined }] : []
  const secrets = [...withoutLineBreak, ...readings].filter(({ content }) => content.length > 0)
  if (secrets.length === 0) return failed('The key is empty.')
  return succeeded(secrets.map(({ content, note }) => ({ key: { form: 'secret', bytes: bytesOf(content) }, note })))
}

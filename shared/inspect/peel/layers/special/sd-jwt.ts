import { base64urlnopad } from '@scure/base'
import { succeeded } from '../../../../base/outcome'
import { decode } from '../../../../codecs/convert'
import { bytesOf, counted, shortened, utf8TextOf } from '../../../model/content'
import type { Fact } from '../../../model/finding'
import { noteIf } from '../../../model/notes'
import type { Platform } from '../../../platform'
import { checkJson, jsonScalars, parseJsonString } from '../../../syntax/json'
import { ofText } from '../../writing/text'
import type { Description, Layer } from '../layer'

// RFC 9901: a JWT, its disclosures, and perhaps a JWT that binds them to their holder, with ~ between them.

const JWT = /^ey[\w-]+\.[\w-]+\.[\w-]*$/
const PROOF = 200
const MOST_CLAIMS_NAMED = 40
const LONGEST_CLAIM = 200

interface Disclosure {
  digits: string
  /** Empty if it does not decode to a JSON array. */
  json: string
  /** Absent for an element of an array. */
  name?: string
  /** As JSON. */
  value: string
}

function jsonIn(digits: string): string {
  const decoded = decode('base64url', digits)
  const text = (decoded.ok && utf8TextOf(decoded.bytes)) || ''
  return checkJson(text)?.state === 'whole' ? text.trim() : ''
}

/** A salt, perhaps a name, and a value. The value is cut from the text, so that a big integer keeps its digits. */
function readDisclosure(digits: string): Disclosure {
  const json = jsonIn(digits)
  const items: unknown = json ? JSON.parse(json) : undefined
  const isDisclosure =
    Array.isArray(items) &&
    [2, 3].includes(items.length) &&
    items.slice(0, -1).every((item) => typeof item === 'string')
  if (!isDisclosure) return { digits, json: '', value: '' }
  const [salt, name] = jsonScalars(json)
  const hasName = items.length === 3
  const value = json.slice(json.indexOf(',', (hasName ? name : salt)!.end) + 1, -1).trim()
  return { digits, json, name: hasName ? (items[1] as string) : undefined, value }
}

/** Every string in some JSON texts, among them the digests that those commit to. */
const stringsIn = (texts: string[]): Set<string> =>
  new Set(texts.flatMap((text) => Array.from(jsonScalars(text), ({ start, end }) => text.slice(start + 1, end - 1))))

/** Those whose digest the payload holds, or another disclosure that is itself covered. */
function coveredOf(disclosures: Disclosure[], payload: string, { sha256 }: Platform): Set<Disclosure> {
  const byDigest = new Map(disclosures.map((one) => [base64urlnopad.encode(sha256(bytesOf(one.digits))), one]))
  const covered = new Set<Disclosure>()
  const digests = stringsIn([payload])
  for (const digest of digests) {
    const found = byDigest.get(digest)
    if (!found?.json) continue
    covered.add(found)
    for (const inner of stringsIn([found.json])) digests.add(inner)
  }
  return covered
}

function describeParts(token: string, written: string[], binding: string, platform: Platform): Description {
  const payload = jsonIn(token.split('.')[1]!)
  const disclosures = written.map(readDisclosure)
  const isCheckable = payload !== '' && !/"_sd_alg"\s{0,9}:\s{0,9}"(?!sha-256")/i.test(payload)
  const covered = isCheckable ? coveredOf(disclosures, payload, platform) : undefined
  const strays = covered ? disclosures.length - covered.size : 0
  const summary: Fact = {
    name: 'Disclosures',
    value: String(disclosures.length),
    ...(disclosures.length > 0 && {
      remark: !covered
        ? 'their digests are not checked'
        : strays
          ? `${strays} not in the token`
          : 'the token holds each one’s digest',
    }),
    ...(strays > 0 && { tone: 'bad' }),
  }
  const claims = disclosures
    .filter((one) => one.json && (covered?.has(one) ?? true))
    .slice(0, MOST_CLAIMS_NAMED)
    .map(({ name, value }) => ({
      // A claim may have any name, and must not pass for a fact of ours.
      name: `Disclosed ${name === undefined ? 'element' : shortened(name, 40)}`,
      value: shortened(value.startsWith('"') ? (parseJsonString(value) ?? value) : value, LONGEST_CLAIM),
    }))
  return {
    facts: [summary, ...claims],
    notes: noteIf(
      strays > 0,
      'remark',
      `The token holds no digest for ${counted(strays, 'disclosure')}. A verifier refuses it.`,
    ),
    inner: [
      ...disclosures.map(({ digits, name }, index) => ({
        label: `Disclosure ${index + 1}${name === undefined ? '' : `: ${shortened(name, 40)}`}`,
        content: digits,
        declared: ['base64url'],
      })),
      ...(binding ? [{ label: 'Key binding', content: binding, declared: ['jwt'] }] : []),
    ],
  }
}

export const sdJwt: Layer = {
  steps: { 'sd-jwt': 'SD-JWT' },
  propose(text, { platform }) {
    if (!text.startsWith('ey') || !text.includes('~')) return []
    const compact = text
      .split('\n')
      .map((line) => line.trim())
      .join('')
    const [token = '', ...rest] = compact.split('~')
    if (!JWT.test(token) || /[^\w.~-]/.test(compact)) return []
    const binding = JWT.test(rest.at(-1)!) ? rest.pop()! : ''
    const disclosures = rest.filter(Boolean)
    if (disclosures.some((digits) => digits.includes('.'))) return []
    // Early drafts leave out the last ~, and so does a token that is cut.
    const isCut = !binding && rest.at(-1) !== '' && !readDisclosure(rest.at(-1)!).json
    return [
      {
        step: 'sd-jwt',
        content: token,
        bits: 0,
        proof: PROOF,
        declares: ['jwt'],
        repairs: compact === text ? [] : ['removed line breaks and spaces'],
        notes: noteIf(isCut, 'partial', 'The SD-JWT is truncated: it stops inside a disclosure.'),
        describe: () => describeParts(token, disclosures, binding, platform),
      },
    ]
  },
  wrap: ofText((token, { source }, { breakSignature }) => {
    if (source.includes('.', source.lastIndexOf('~'))) breakSignature('The key binding no longer holds.')
    return succeeded(token + source.slice(source.indexOf('~')))
  }),
}

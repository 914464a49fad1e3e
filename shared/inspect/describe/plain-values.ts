import type { Fact } from '../model/finding'
import { objectId, snowflake, ulid, type Describer } from './identifiers'
import { momentFact } from './moments'

// What can be said of a value without decoding it.

const TIME_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds']
const LATEST_TIMESTAMP = Date.UTC(2100, 0)

const timestamp: Describer = (text, now) => {
  const [, seconds, finer = '', fraction = ''] =
    /^([1-4]\d{9}|9\d{8})((?:\d{3}){0,3})(?:\.(\d{1,9}))?$/.exec(text) ?? []
  const moment = Number(seconds) * 1000 + Number((finer || fraction).padEnd(3, '0').slice(0, 3))
  if (!seconds || moment >= LATEST_TIMESTAMP) return undefined
  const facts = [
    ...momentFact('Date', moment, now).map((fact): Fact => ({ ...fact, role: 'date' })),
    { name: 'Unit', value: TIME_UNITS[finer.length / 3]! },
  ]
  return { title: 'Unix timestamp', facts }
}

const UUID =
  /^(?:urn:uuid:|\{)?([0-9a-f]{8})-([0-9a-f]{4})-([0-9a-f])([0-9a-f]{3})-([0-9a-f])[0-9a-f]{3}-[0-9a-f]{12}\}?$/i
const UUID_VERSIONS: Record<string, string | undefined> = {
  1: 'time and node',
  2: 'DCE security',
  3: 'MD5 of a name',
  4: 'random',
  5: 'SHA-1 of a name',
  6: 'ordered time and node',
  7: 'Unix time and random',
  8: 'custom',
}
/** Versions 1 and 6 count steps of 100 ns from 15 October 1582. */
const fromGregorian = (digits: string): number => Number(BigInt(`0x${digits}`) / 10_000n) + Date.UTC(1582, 9, 15)

const uuid: Describer = (text, now) => {
  const [whole, first = '', second = '', version = '', third = '', variant = ''] = UUID.exec(text) ?? []
  if (!whole) return undefined
  const meaning = /[89ab]/i.test(variant) ? UUID_VERSIONS[version] : undefined
  if (!meaning) {
    const value = /^[^1-9a-f]*$/i.test(text.replace('urn:uuid:', '')) ? 'none: the nil UUID' : 'none of RFC 9562'
    return { title: 'UUID', facts: [{ name: 'Version', value }] }
  }
  const moments: Record<string, number | undefined> = {
    1: fromGregorian(third + second + first),
    6: fromGregorian(first + second + third),
    7: parseInt(first + second, 16),
  }
  const facts = [
    { name: 'Version', value: `${version} (${meaning})` },
    ...momentFact('Created', moments[version] ?? NaN, now),
  ]
  return { title: 'UUID', facts }
}

const DIGESTS: Record<number, string | undefined> = {
  32: 'MD5, or a UUID without its dashes',
  40: 'SHA-1, such as a Git commit',
  56: 'SHA-224',
  64: 'SHA-256',
  96: 'SHA-384',
  128: 'SHA-512',
}
const MARKED_DIGESTS: [shape: RegExp, kind: string][] = [
  [/^\$2[abxy]\$\d\d\$[\w./]{53}$/, 'bcrypt'],
  [/^\$argon2(id|i|d)\$\S+$/, 'Argon2'],
  [/^\$6\$\S+\$[\w./]{86}$/, 'SHA-512 crypt'],
  [/^sha256-[\w+/]{43}=$/, 'SHA-256, for subresource integrity'],
  [/^sha384-[\w+/]{64}$/, 'SHA-384, for subresource integrity'],
  [/^sha512-[\w+/]{86}==$/, 'SHA-512, for subresource integrity'],
]

const digest: Describer = (text) => {
  const digits = text.replace(/^(?:md5|sha\d+):|:/gi, '')
  const isHex = /^[0-9a-f]+$/i.test(digits) && /[a-f]/i.test(digits)
  const kind = isHex ? DIGESTS[digits.length] : MARKED_DIGESTS.find(([shape]) => shape.test(text))?.[1]
  return kind
    ? { title: 'Digest', facts: [{ name: 'Likely kind', value: kind, remark: 'a digest cannot be decoded' }] }
    : undefined
}

const DESCRIBERS = [timestamp, uuid, digest, ulid, objectId, snowflake]
const LONGEST = 512

export const describePlainValue: Describer = (text, now) =>
  text.length > LONGEST ? undefined : DESCRIBERS.map((describe) => describe(text.trim(), now)).find(Boolean)

import type { Fact } from '../model/finding'
import { momentFact } from './moments'

// Identifiers that hold the time when they were made.

export type Describer = (text: string, now: number) => { title?: string; facts: Fact[] } | undefined

/** Clocks are wrong, and test data is dated ahead. */
const MOST_AHEAD = 366 * 86_400_000
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
/** Perhaps with a prefix that names its type. */
const ULID = /^["']?(?:[a-z]{1,20}[_-])?([0-7][0-9A-HJKMNP-TV-Z]{9})[0-9A-HJKMNP-TV-Z]{16}["']?$/i
const OBJECT_ID =
  /^(?:(?:new )?(ObjectId)\(|\{\s{0,9}"(\$oid)"\s?:\s?)?["']?([\da-f]{8})[\da-f]{16}["']?(?:\)|\s{0,9}\})?$/i
/** Old records get new identifiers with their old dates, so these lie before the formats. */
const EARLIEST = Date.UTC(2000, 0)

function created(moment: number, now: number, guess?: string): Fact[] {
  if (guess && (moment < EARLIEST || moment > now + MOST_AHEAD)) return []
  return momentFact('Created', moment, now).map((fact) =>
    guess ? { ...fact, remark: `${fact.remark}, if this is ${guess}` } : fact,
  )
}

export const ulid: Describer = (text, now) => {
  const time = ULID.exec(text)?.[1]?.toUpperCase()
  if (!time || !/[g-z]/i.test(text.slice(-27))) return undefined
  const moment = [...time].reduce((sum, digit) => sum * 32 + CROCKFORD.indexOf(digit), 0)
  const facts = created(moment, now, 'a ULID')
  return facts.length > 0 ? { title: 'Likely a ULID', facts } : undefined
}

export const objectId: Describer = (text, now) => {
  const [, call, key, time] = OBJECT_ID.exec(text) ?? []
  const isNamed = Boolean(call ?? key)
  if (!time || (!isNamed && !/[a-f]/i.test(text))) return undefined
  const facts = created(1000 * parseInt(time, 16), now, isNamed ? undefined : 'a MongoDB ObjectId')
  return facts.length > 0 ? { title: isNamed ? 'MongoDB ObjectId' : 'Perhaps a MongoDB ObjectId', facts } : undefined
}

interface Service {
  name: string
  host: RegExp
  /** Each captures an identifier, and says what that is of. */
  paths: [path: RegExp, thing: string][]
  momentOf: (id: bigint) => number
}

const countedFrom =
  (epoch: number) =>
  (id: bigint): number =>
    epoch + Number(id >> 22n)

const SERVICES: Service[] = [
  {
    name: 'Discord',
    host: /(?:^|\.)discord(?:app)?\.(?:com|net)$/,
    paths: [
      [/^\/channels\/[^/]+\/\d+\/(\d{16,20})(?!\d)/, 'message'],
      [/^\/attachments\/\d+\/(\d{16,20})(?!\d)/, 'attachment'],
      [/^\/(?:channels\/[^/]+|attachments)\/(\d{16,20})(?!\d)/, 'channel'],
      [/^\/(?:channels|guilds|icons)\/(\d{16,20})(?!\d)/, 'server'],
      [/^\/(?:users|avatars)\/(\d{16,20})(?!\d)/, 'account'],
      [/^\/api\/webhooks\/(\d{16,20})(?!\d)/, 'webhook'],
      [/^\/emojis\/(\d{16,20})(?!\d)/, 'emoji'],
    ],
    momentOf: countedFrom(Date.UTC(2015, 0)),
  },
  {
    name: 'X',
    host: /(?:^|\.)(?:twitter|x)\.com$/,
    // Posts from before November 2010 have shorter numbers, which hold no time.
    paths: [[/\/status(?:es)?\/(\d{15,20})(?!\d)/, 'post']],
    momentOf: countedFrom(1_288_834_974_657),
  },
  {
    name: 'Mastodon',
    host: /^(?:mastodon|mstdn)\./,
    paths: [[/^\/(?:@[^/]+|users\/[^/]+\/statuses)\/(\d{17,18})(?!\d)/, 'post']],
    momentOf: (id) => Number(id >> 16n),
  },
  {
    name: 'TikTok',
    host: /(?:^|\.)tiktok\.com$/,
    paths: [[/\/(?:video|photo)\/(\d{19})(?!\d)/, 'post']],
    momentOf: (id) => 1000 * Number(id >> 32n),
  },
  {
    name: 'LinkedIn',
    host: /(?:^|\.)linkedin\.com$/,
    paths: [[/activity(?:[:-]|%3A)(\d{19})(?!\d)/, 'post']],
    momentOf: countedFrom(0),
  },
]

/** Each service counts from a time of its own, so a Snowflake says nothing without its address. */
export const snowflake: Describer = (text, now) => {
  const [, host, path = ''] = /^(?:https?:\/\/)?([\w.-]+)(\/\S*)$/i.exec(text) ?? []
  const service = host && SERVICES.find((one) => one.host.test(host.toLowerCase()))
  if (!service) return undefined
  const facts = service.paths.flatMap(([pattern, thing]) => {
    const id = pattern.exec(path)?.[1]
    const moment = id ? service.momentOf(BigInt(id)) : NaN
    const name = `${thing.charAt(0).toUpperCase()}${thing.slice(1)} created`
    return momentFact(name, moment > now + MOST_AHEAD ? NaN : moment, now).map((fact) => ({
      ...fact,
      remark: `${fact.remark}, going by its ${service.name} ID`,
    }))
  })
  return facts.length > 0 ? { facts } : undefined
}

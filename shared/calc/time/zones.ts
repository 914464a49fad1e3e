import type { Temporal } from 'temporal-polyfill'
import { CalcError, quote, type Span } from '../errors'
import { replacing, type Remarks } from '../remarks'
import { matchAt } from '../syntax/characters'
import { localZone, temporal } from './temporal'

export interface Zone extends Span {
  /** An IANA name or an offset. Absent for the system's zone. */
  id?: string
  /** For an abbreviation, which stands for one offset all year: the place that people may mean by it. */
  abbreviates?: { name: string; place: string }
}

// prettier-ignore
const PLACES: Record<string, Record<string, string>> = {
  'America/Los_Angeles': { PST: '-08:00', PDT: '-07:00' }, 'America/Denver': { MST: '-07:00', MDT: '-06:00' },
  'America/Chicago': { CST: '-06:00', CDT: '-05:00' }, 'America/New_York': { EST: '-05:00', EDT: '-04:00' },
  'Europe/London': { BST: '+01:00' }, 'Europe/Berlin': { CET: '+01:00', CEST: '+02:00' }, 'Europe/Athens': { EET: '+02:00', EEST: '+03:00' },
  'Europe/Moscow': { MSK: '+03:00' }, 'Asia/Kolkata': { IST: '+05:30' }, 'Asia/Singapore': { SGT: '+08:00' }, 'Asia/Hong_Kong': { HKT: '+08:00' },
  'Asia/Tokyo': { JST: '+09:00' }, 'Asia/Seoul': { KST: '+09:00' }, 'Australia/Sydney': { AEST: '+10:00', AEDT: '+11:00' },
  'Pacific/Auckland': { NZST: '+12:00', NZDT: '+13:00' }, 'Pacific/Honolulu': { HST: '-10:00' },
}
export const WELL_KNOWN_ZONES = Object.keys(PLACES)

const ALL_YEAR = new Map(
  Object.entries({ PT: 'America/Los_Angeles', MT: 'America/Denver', CT: 'America/Chicago', ET: 'America/New_York' }),
)
const SHARED_ABBREVIATIONS = new Map([
  ['CST', { place: 'Asia/Shanghai', meaning: 'China' }],
  ['IST', { place: 'Asia/Jerusalem', meaning: 'Israel' }],
])

const REGIONS = 'Europe America Asia Australia Africa Pacific Atlantic Indian'.split(' ')
const FROM_UTC = /(?:Z|(?:UTC|GMT)(?:([+-])(\d\d?)(?::?(\d\d))?(?!-\d))?)(?![\w/:.])/iy
const IANA_NAME = new RegExp(
  `(?:${REGIONS.join('|')}|Antarctica|Arctic|Etc|US|Canada)(?:/[a-z_]+(?:-[a-z]+)*){1,2}(?:(?<=GMT)[+-]\\d+)?`,
  'iy',
)
const WORDS = /([a-z_]+)(?: ([a-z]+))?/iy

function knownId(name: string): string | undefined {
  try {
    return new (temporal().ZonedDateTime)(0n, name).timeZoneId
  } catch {
    return undefined
  }
}

export function offsetZone(sign: string, hours: string, minutes = '00', span: Span): Zone {
  if (Number(hours) > 23 || Number(minutes) > 59) throw new CalcError('An offset from UTC is at most 23:59.', span)
  return { ...span, id: `${sign}${hours.padStart(2, '0')}:${minutes}` }
}

/** UTC+5:30, Asia/Tokyo, PST or local. */
export function readZone(text: string, start: number): Zone | undefined {
  const spanOf = (found: string): Span => ({ start, end: start + found.length })
  const [fromUtc, sign, hours, minutes] = matchAt(FROM_UTC, text, start) ?? []
  if (fromUtc) return sign ? offsetZone(sign, hours!, minutes, spanOf(fromUtc)) : { ...spanOf(fromUtc), id: 'UTC' }
  const path = matchAt(IANA_NAME, text, start)?.[0]
  if (path) {
    const id = knownId(path)
    if (id) return { ...spanOf(path), id }
    const message = `Unknown time zone ${quote(path)}. Write it like America/New_York or UTC+5:30.`
    throw new CalcError(message, spanOf(path), start + path.length === text.length)
  }
  const word = matchAt(WORDS, text, start)?.[1] ?? ''
  const name = word.toUpperCase()
  if (name === 'LOCAL') return spanOf(word)
  // In lower case, pt and ct are units.
  if (ALL_YEAR.has(word)) return { ...spanOf(word), id: ALL_YEAR.get(word) }
  const [place, offsets] = Object.entries(PLACES).find(([, own]) => Object.hasOwn(own, name)) ?? []
  return place ? { ...spanOf(word), id: offsets![name], abbreviates: { name, place } } : undefined
}

/** Tokyo or New York: the city in a zone's name. This loads Temporal, so it is tried only beside a time. */
export function readCity(text: string, start: number): Zone | undefined {
  const [both = '', first = '', second] = matchAt(WORDS, text, start) ?? []
  for (const city of second ? [both, first] : first ? [first] : []) {
    for (const region of REGIONS) {
      const id = knownId(`${region}/${city.replace(' ', '_')}`)
      if (id) return { start, end: start + city.length, id }
    }
  }
  return undefined
}

export const idOf = (zone: Zone | undefined): string => zone?.id ?? localZone()

/** People write PST in July too. */
export function doubtAbbreviation(zone: Zone, at: Temporal.ZonedDateTime, remarks: Remarks): void {
  if (!zone.abbreviates) return
  const { name, place } = zone.abbreviates
  const { offset } = at.withTimeZone(place)
  if (offset !== zone.id) {
    const note = `${name} is UTC${zone.id}, but on that day ${place} is at UTC${offset}.`
    remarks.doubt(note, `the time in ${place}`, replacing(zone, place))
  }
  const other = SHARED_ABBREVIATIONS.get(name)
  if (other) remarks.doubt(`${name} is read as UTC${zone.id}.`, other.meaning, replacing(zone, other.place))
}

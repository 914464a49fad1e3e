import { counted } from '../model/content'
import type { Fact } from '../model/finding'

const DAY = 86_400_000
const UNITS = [
  ['year', 365.25 * DAY],
  ['month', 30.44 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const

/** "2 hours ago", "in 3 days" */
function relativeTo(now: number, moment: number): string {
  const distance = Math.abs(moment - now)
  const unit = UNITS.find(([, length]) => distance >= length)
  if (!unit) return 'just now'
  const span = counted(Math.floor(distance / unit[1]), unit[0])
  return moment < now ? `${span} ago` : `in ${span}`
}

/** Undefined for a moment that no calendar holds. */
export function isoTimeOf(moment: number): string | undefined {
  const date = new Date(moment)
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000Z', 'Z')
}

/** No fact for a moment that no calendar holds. All three take milliseconds since 1970. */
export function momentFact(name: string, moment: number, now: number): Fact[] {
  const value = isoTimeOf(moment)
  return value ? [{ name, value, remark: relativeTo(now, moment), moment }] : []
}

export const expiryFact = (moment: number, now: number): Fact[] =>
  momentFact('Expires', moment, now).map((fact) =>
    moment <= now ? { ...fact, remark: `expired ${fact.remark}`, tone: 'bad', trouble: 'expired' } : fact,
  )

export const startFact = (moment: number, now: number): Fact[] =>
  momentFact('Not before', moment, now).map((fact) =>
    moment > now
      ? { ...fact, remark: `not yet in force, starts ${fact.remark}`, tone: 'bad', trouble: 'not yet in force' }
      : fact,
  )

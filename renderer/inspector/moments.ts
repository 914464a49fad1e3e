const pad = (value: number): string => String(value).padStart(2, '0')

/** "2026-03-02 10:15:00" */
const clockText = (moment: number): string =>
  new Date(moment)
    .toISOString()
    .replace('T', ' ')
    .replace(/(?:\.000)?Z$/, '')

export const utcText = (moment: number): string => `${clockText(moment)} UTC`

/** "2026-03-02 11:15:00 +01:00". Undefined where local time is UTC. */
export function localText(moment: number): string | undefined {
  const offset = -Math.round(new Date(moment).getTimezoneOffset())
  if (offset === 0 || Number.isNaN(new Date(moment + offset * 60_000).getTime())) return undefined
  const minutes = Math.abs(offset)
  return `${clockText(moment + offset * 60_000)} ${offset < 0 ? '−' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`
}

/** In local time and in UTC, whose date is left out when it is the same. */
export function momentText(moment: number): string {
  const [local, utc] = [localText(moment), utcText(moment)]
  if (!local) return utc
  const date = utc.slice(0, utc.indexOf(' ') + 1)
  return `${local} · ${local.startsWith(date) ? utc.slice(date.length) : utc}`
}

const TIME_NAME =
  /^(?:exp|iat|nbf|ts?|toe)$|time|date|stamp|expir|created|updated|modified|issued|since|until|epoch|_(?:at|on|ts)$/i
const CAMEL_TIME_NAME = /[a-z](?:At|On|Ts)$/
const OTHER_NAME =
  /(?:^|[_.-])id$|size|bytes|length|\bcount|_count|total|phone|number|amount|price|nonce|seq|code|duration/i
const CAMEL_ID_NAME = /[a-z]I[dD]$/
const LATEST = Date.UTC(2100, 0)
/** Under a name that says nothing, only a moment this near to now is likelier than any other number. */
const NEAR_MS = 5 * 365 * 86_400_000

/** The moment that a number in JSON stands for, counted in seconds or down to nanoseconds, if it seems to be one. */
export function momentIn(name: string, digits: string, now: number): number | undefined {
  const [, seconds, finer = '', fraction = ''] = /^([1-4]\d{9}|9\d{8})((?:\d{3}){0,3})(?:\.(\d+))?$/.exec(digits) ?? []
  const moment = Number(seconds) * 1000 + Number((finer || fraction).padEnd(3, '0').slice(0, 3))
  if (!seconds || moment >= LATEST || OTHER_NAME.test(name) || CAMEL_ID_NAME.test(name)) return undefined
  return TIME_NAME.test(name) || CAMEL_TIME_NAME.test(name) || Math.abs(moment - now) < NEAR_MS ? moment : undefined
}

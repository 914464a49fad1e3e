import { toUnix, toZone } from '../conversions/dates'
import type { Format } from '../conversions/format'
import { findFormat } from '../conversions/formats'
import { toBase } from '../conversions/machine'
import { PERCENT, toFigures, toPlaces } from '../conversions/numbers'
import { blaming } from '../errors'
import { offsetZone, readCity, readZone } from '../time/zones'
import { findUnit } from '../units/lookup'
import { matchAt } from './characters'
import type { Token } from './tokens'

const OFFSET = /(?:(?:UTC|GMT) (?=[+-])|(?=[+-]\d\d:))([+-]) ?(\d\d?)(?::(\d\d))?(?=\s*(?:\)|$))/iy
const WORD = /[a-z]\w*/iy

/** Formats that take more than one word to name. */
// prettier-ignore
const PATTERNS: [RegExp, (found: RegExpExecArray) => Format][] = [
  [/(?:an? )?(?:%(?! *[\d(])|percent(?:age)?\b)/iy, () => PERCENT],
  [/base[ -]?(\d+)/iy, ([, base]) => toBase(Number(base))],
  [/(\d+) ?(?:sf|s\.f\.|sig(?:nificant)?\.? ?(?:fig(?:ure)?|digit)s?|digits)(?!\w)/iy, ([, figures]) => toFigures(Number(figures))],
  [/(\d+) ?(?:dp|d\.p\.|decimal places?|decimals?|places?)(?!\w)/iy, ([, places]) => toPlaces(Number(places))],
  [/(?:unix|epoch|timestamp)(?: time(?:stamp)?\b)?(?:[ _]?(?:(ms|milli(?:second)?s)|([uµμ]s|micro(?:second)?s)|(ns|nano(?:second)?s)|s|seconds))?(?!\w)/iy,
    ([, milli, micro, nano]) => toUnix(10n ** (milli ? 3n : micro ? 6n : nano ? 9n : 0n))],
]

/** What stands after `to`, if it is no unit. `mayBeCity`: the line has a time in it. */
export function readFormat(text: string, start: number, mayBeCity: boolean): Token | undefined {
  const token = (format: Format, end: number): Token => ({
    kind: 'format',
    format,
    text: text.slice(start, end),
    start,
    end,
  })
  for (const [pattern, make] of PATTERNS) {
    const found = matchAt(pattern, text, start)
    const end = start + (found?.[0].length ?? 0)
    if (found)
      return token(
        blaming({ start, end }, () => make(found)),
        end,
      )
  }
  const [offset, sign = '', hours = '', minutes] = matchAt(OFFSET, text, start) ?? []
  if (offset)
    return token(toZone(offsetZone(sign, hours, minutes, { start, end: start + offset.length })), start + offset.length)
  const word = matchAt(WORD, text, start)?.[0]
  if (!word) return undefined
  const format = findFormat(word.toLowerCase())
  if (format) return token(format, start + word.length)
  const zone = readZone(text, start) ?? (mayBeCity && !findUnit(word) ? readCity(text, start) : undefined)
  return zone && token(toZone(zone), zone.end)
}

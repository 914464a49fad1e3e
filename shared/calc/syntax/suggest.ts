import { CONSTANTS } from '../constants'
import { FORMATS } from '../conversions/formats'
import { FUNCTIONS } from '../functions'
import { ANSWER } from '../tables/names'
import { everydaySpellings, findUnit } from '../units/lookup'
import { UNIT_KINDS } from '../units/table'
import type { Dialect } from './tokens'

const LONGEST_NAME = 40

/** Edits that turn one word into the other, where swapping two neighbours is a single edit. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]]
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (rows[i - 2]?.[j - 2] ?? Infinity) + 1 : Infinity
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swap))
    }
    rows.push(row)
  }
  return rows[a.length]![b.length]!
}

/** The known name that is closest to a misspelt one, if any is close. */
export function suggest(name: string, { ownNames }: Dialect, prefersUnit: boolean): string | undefined {
  if (name.length > LONGEST_NAME) return undefined
  const names = [...ownNames, ...FUNCTIONS, ...CONSTANTS, { name: ANSWER }].map((known) => known.name)
  const units = [...UNIT_KINDS.flatMap((kind) => kind.units.flatMap(everydaySpellings)), ...FORMATS.map((f) => f.name)]
  const plurals = units.filter((unit) => unit.length > 3 && findUnit(`${unit}s`)).map((unit) => `${unit}s`)
  const typed = name.toLowerCase()
  let best = { name: undefined as string | undefined, cost: typed.length < 3 ? 1 : typed.length < 6 ? 2 : 3 }
  for (const candidate of prefersUnit ? [...units, ...plurals, ...names] : [...names, ...units]) {
    const known = candidate.toLowerCase()
    if (candidate === name || Math.abs(known.length - typed.length) > 2) continue
    const cost = distance(typed, known) - (typed.length > 2 && known.startsWith(typed) ? 0.5 : 0)
    if (cost < best.cost) best = { name: candidate, cost }
  }
  return best.name
}

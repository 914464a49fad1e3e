import { Rational } from '../number/rational'
import { scale } from '../real/arithmetic'
import { fromRational, ONE, PI, ZERO, type Real } from '../real/real'
import { PREFIXES, UNIT_KINDS, type Dimension, type Prefix, type UnitKind, type UnitRow } from './table'

export interface Unit {
  /** As the user wrote it. */
  readonly spelling: string
  readonly row: UnitRow
  readonly prefix?: Prefix
  readonly dimension: Dimension
  readonly size: Real
}

interface Listing {
  row: UnitRow
  kind: UnitKind
}

export const spellingsIn = (list = ''): string[] =>
  list.split(' ').flatMap((word) => (word ? word.replaceAll('_', ' ') : []))

let index: Record<'symbols' | 'names' | 'shared', Map<string, Listing>> | undefined

function buildIndex(): NonNullable<typeof index> {
  const [symbols, names, shared] = [new Map<string, Listing>(), new Map<string, Listing>(), new Map<string, Listing>()]
  for (const kind of UNIT_KINDS) {
    for (const row of kind.units) {
      for (const symbol of spellingsIn(row.symbols)) symbols.set(symbol, { row, kind })
      if (row.sharedSymbol) shared.set(row.sharedSymbol, { row, kind })
      for (const name of spellingsIn(row.names)) names.set(name, { row, kind }).set(`${name}s`, { row, kind })
    }
  }
  return { symbols, names, shared }
}

function readDecimal(text: string): Rational {
  const [mantissa = '', exponent = '0'] = text.split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return Rational.decimal(BigInt(whole + fraction), Number(exponent) - fraction.length)
}

function unitOf(spelling: string, { row, kind }: Listing, prefix?: Prefix): Unit {
  const [top = '', bottom = '1'] = row.size.replace('π', '').split('/')
  const multiple = prefix ? Rational.of(prefix.base).power(prefix.exponent) : Rational.ONE
  const size = scale(
    row.size.startsWith('π') ? PI : ONE,
    readDecimal(top).divide(readDecimal(bottom)).multiply(multiple),
  )
  return { spelling, row, prefix, dimension: kind.dimension, size }
}

function lookUp(spelling: string): Unit | undefined {
  const { symbols, names, shared } = (index ??= buildIndex())
  const lower = spelling.toLowerCase()
  const whole = symbols.get(spelling) ?? names.get(lower)
  if (whole) return unitOf(spelling, whole)
  for (const [family, prefixes] of Object.entries(PREFIXES)) {
    for (const prefix of prefixes) {
      const symbol = prefix.symbols.find((candidate) => spelling.startsWith(candidate))
      const byName = lower.startsWith(prefix.name) ? names.get(lower.slice(prefix.name.length)) : undefined
      const rest = symbol && spelling.slice(symbol.length)
      const listing = byName ?? (rest ? (shared.get(rest) ?? symbols.get(rest)) : undefined)
      if (listing?.row.prefixes === family) return unitOf(spelling, listing, prefix)
    }
  }
  return undefined
}

const found = new Map<string, Unit>()

export function findUnit(spelling: string): Unit | undefined {
  const unit = found.get(spelling) ?? lookUp(spelling)
  if (unit) found.set(spelling, unit)
  return unit
}

/** For spellings that the table is known to hold. */
export const unitNamed = (spelling: string): Unit => findUnit(spelling)!

/** The other unit that has this symbol: the point for pt, the farad for F. */
export function findSharedUnit(symbol: string): Unit | undefined {
  const listing = (index ??= buildIndex()).shared.get(symbol)
  return listing && unitOf(symbol, listing)
}

/** A spelling that finds the unit again with no line around it. */
export const lastingSpelling = ({ spelling, row }: Unit): string =>
  spelling === row.sharedSymbol ? spellingsIn(row.names)[0]! : spelling

export const zeroOf = ({ row }: Unit): Real => (row.zero ? fromRational(readDecimal(row.zero)) : ZERO)

const EVERYDAY_PREFIXES = [
  'kilo',
  'mega',
  'giga',
  'tera',
  'milli',
  'centi',
  'micro',
  'nano',
  'kibi',
  'mebi',
  'gibi',
  'tebi',
]

/** A row's spellings, bare and under the prefixes that people use. For completion and suggestions. */
export function everydaySpellings(row: UnitRow): string[] {
  const [symbols, names] = [spellingsIn(row.symbols), spellingsIn(row.names)]
  const isEveryday = ({ name }: Prefix): boolean =>
    EVERYDAY_PREFIXES.includes(name) || (name === 'pico' && row.sharedSymbol === 'F')
  const prefixes = (row.prefixes ? PREFIXES[row.prefixes] : []).filter(isEveryday)
  const prefixed = prefixes.flatMap((prefix) => [
    ...(row.sharedSymbol ? [row.sharedSymbol] : symbols.slice(0, 1)).map((symbol) => `${prefix.symbols[0]}${symbol}`),
    ...names.slice(0, 1).map((name) => `${prefix.name}${name}`),
  ])
  return [...new Set([...symbols, ...names, ...prefixed])]
}

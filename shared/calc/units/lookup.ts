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

let index: { symbols: Map<string, Listing>; names: Map<string, Listing> } | undefined

function buildIndex(): NonNullable<typeof index> {
  const [symbols, names] = [new Map<string, Listing>(), new Map<string, Listing>()]
  for (const kind of UNIT_KINDS) {
    for (const row of kind.units) {
      for (const symbol of spellingsIn(row.symbols)) symbols.set(symbol, { row, kind })
      for (const name of spellingsIn(row.names)) names.set(name, { row, kind }).set(`${name}s`, { row, kind })
    }
  }
  return { symbols, names }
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
  const { symbols, names } = (index ??= buildIndex())
  const lower = spelling.toLowerCase()
  const whole = symbols.get(spelling) ?? names.get(lower)
  if (whole) return unitOf(spelling, whole)
  for (const [family, prefixes] of Object.entries(PREFIXES)) {
    for (const prefix of prefixes) {
      const symbol = prefix.symbols.find((candidate) => spelling.startsWith(candidate))
      const byName = lower.startsWith(prefix.name) ? names.get(lower.slice(prefix.name.length)) : undefined
      const listing = byName ?? (symbol ? symbols.get(spelling.slice(symbol.length)) : undefined)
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
  const prefixes = (row.prefixes ? PREFIXES[row.prefixes] : []).filter(({ name }) => EVERYDAY_PREFIXES.includes(name))
  const prefixed = prefixes.flatMap((prefix) => [
    ...symbols.slice(0, 1).map((symbol) => `${prefix.symbols[0]}${symbol}`),
    ...names.slice(0, 1).map((name) => `${prefix.name}${name}`),
  ])
  return [...new Set([...symbols, ...names, ...prefixed])]
}

import { CalcError } from '../errors'
import { Rational } from '../number/rational'
import { isSame, multiply } from '../real/arithmetic'
import { rationalPower } from '../real/power'
import { ONE, type Real } from '../real/real'
import { superscript } from '../syntax/characters'
import { findUnit, spellingsIn, unitNamed, type Unit } from './lookup'
import { UNIT_KINDS, type Dimension, type UnitKind } from './table'

interface UnitPower {
  readonly unit: Unit
  readonly power: number
}

/** A product such as km × h^−1. It is empty for a plain number. */
export type Compound = readonly UnitPower[]

const BASE_UNITS = ['m', 'kg', 's', 'K', 'rad', 'bit', 'A', 'mol']
const CURRENT_AXIS = BASE_UNITS.indexOf('A')
const NAMED_PRODUCTS = ['N', 'J', 'W', 'Pa']
const ELECTRICAL_PRODUCTS = ['V', 'Ω', 'W', 'J', 'coulomb', 'farad', 'henry', 'Hz']
const MAX_POWER = 1000

export const single = (spelling: string): Compound => [{ unit: unitNamed(spelling), power: 1 }]

export function raised(units: Compound, exponent: number): Compound {
  if (units.some(({ power }) => Math.abs(power * exponent) > MAX_POWER)) {
    throw new CalcError(`The power of a unit can be at most ${MAX_POWER}.`)
  }
  return exponent === 0 ? [] : units.map(({ unit, power }) => ({ unit, power: power * exponent }))
}

const dimensionOf = (units: Compound): Dimension =>
  BASE_UNITS.map((_, axis) => units.reduce((sum, { unit, power }) => sum + (unit.dimension[axis] ?? 0) * power, 0))

const isSameDimension = (a: Dimension, b: Dimension): boolean =>
  BASE_UNITS.every((_, axis) => (a[axis] ?? 0) === (b[axis] ?? 0))

export const measureAlike = (a: Compound, b: Compound): boolean =>
  a === b || (a.length === 0 && b.length === 0) || isSameDimension(dimensionOf(a), dimensionOf(b))

export function kindOf(units: Compound): UnitKind | undefined {
  const dimension = dimensionOf(units)
  return UNIT_KINDS.find((kind) => isSameDimension(kind.dimension, dimension))
}

export const measuresTime = (units: Compound): boolean => kindOf(units)?.name === 'time'

export const isElectrical = ({ dimension }: Unit): boolean => Boolean(dimension[CURRENT_AXIS])

export const measuresAngle = (units: Compound): boolean => units.length > 0 && kindOf(units)?.name === 'angle'

export const sizeOf = (units: Compound): Real =>
  units.reduce((size, { unit, power }) => multiply(size, rationalPower(unit.size, Rational.of(power))), ONE)

export const inBaseUnits = (units: Compound): Compound =>
  dimensionOf(units).flatMap((power, axis) => raised(single(BASE_UNITS[axis]!), power))

/** Adds up the powers of units that are `alike`, under the first of them. */
function merged(units: Compound, alike: (a: Unit, b: Unit) => boolean): Compound {
  const result: { unit: Unit; power: number }[] = []
  for (const { unit, power } of units) {
    const earlier = result.find((other) => alike(other.unit, unit))
    if (earlier) earlier.power += power
    else result.push({ unit, power })
  }
  return raised(
    result.filter(({ power }) => power !== 0),
    1,
  )
}

export const withoutRepeats = (units: Compound): Compound =>
  merged(units, (a, b) => a.row === b.row && a.prefix === b.prefix)

/** kWh is kW × h: the prefix goes with the first part. */
function expanded({ unit, power }: UnitPower): Compound {
  const prefix = unit.prefix?.symbols[0] ?? ''
  const parts = unit.row.parts?.map(([symbol, own], i) => ({
    unit: unitNamed(i ? symbol : prefix + symbol),
    power: own,
  }))
  return raised(parts ?? [{ unit, power: 1 }], power)
}

/** The units that people expect of a product: mph × h is miles, GB ÷ Mbit/s is seconds, kg × m/s² is newtons. */
export function simplified(product: Compound): Compound {
  const units = merged(withoutRepeats(product.flatMap(expanded)), (a, b) => isSameDimension(a.dimension, b.dimension))
  const base = inBaseUnits(units)
  if (base.length === 0) return []
  if (units.length === 1 && units[0]!.power > 0) return units
  if (base.length === 1 && base[0]!.power === 1) {
    const own = units.find(({ unit }) => isSameDimension(unit.dimension, dimensionOf(base)))
    return own ? [{ unit: own.unit, power: 1 }] : base
  }
  const named = NAMED_PRODUCTS.map(single).find((candidate) => measureAlike(candidate, units))
  if (named && isSame(sizeOf(units), ONE)) return named
  const electrical = units.some(({ unit }) => isElectrical(unit)) ? ELECTRICAL_PRODUCTS : []
  return withHours(units) ?? electrical.map(single).find((candidate) => measureAlike(candidate, units)) ?? units
}

/** kW × h is kWh, and mA × h is mAh. */
function withHours(units: Compound): Compound | undefined {
  const rest = units.filter(({ unit, power }) => power !== 1 || spellingsIn(unit.row.symbols)[0] !== 'h')
  const symbol = rest.length < units.length && ['W', 'A'].find((candidate) => measureAlike(single(candidate), rest))
  if (!symbol) return undefined
  const prefix = rest.length === 1 ? rest[0]!.unit.prefix?.symbols[0] : undefined
  const isSi = rest.every(({ unit }) => unit.row.prefixes)
  const unit = isSi ? findUnit(`${prefix ?? ''}${symbol}h`) : undefined
  return unit && [{ unit, power: 1 }]
}

export function spell(units: Compound): string {
  const side = (sign: number): string[] =>
    units
      .filter(({ power }) => power * sign > 0)
      .map(({ unit, power }) => unit.spelling + (power === sign ? '' : superscript(power * sign)))
  const [above, below] = [side(1), side(-1)]
  if (above.length === 0) return units.map(({ unit, power }) => unit.spelling + superscript(power)).join('·')
  if (below.length === 0) return above.join('·')
  return `${above.join('·')}/${below.length > 1 ? `(${below.join('·')})` : below[0]}`
}

/** For messages: "km (length)". */
export function describe(units: Compound): string {
  if (units.length === 0) return 'a plain number'
  const kind = kindOf(units)
  return kind ? `${spell(units)} (${kind.name})` : spell(units)
}

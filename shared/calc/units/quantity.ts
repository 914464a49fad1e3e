import { CalcError } from '../errors'
import { Rational } from '../number/rational'
import { add, multiply, subtract } from '../real/arithmetic'
import { power } from '../real/exponential'
import { divide } from '../real/power'
import { asRational, type Real } from '../real/real'
import {
  describe,
  inBaseUnits,
  kindOf,
  measureAlike,
  raised,
  simplified,
  sizeOf,
  withoutRepeats,
  type Compound,
} from './compound'
import { zeroOf, type Unit } from './lookup'

export interface Quantity {
  /** Counted in `units`. */
  readonly value: Real
  readonly units: Compound
  /** A difference of temperatures, which converts without the offset between the scales. */
  readonly isDifference?: boolean
}

export const plain = (value: Real): Quantity => ({ value, units: [] })

/** The scale of a bare temperature unit. In a compound such as J/°C, degrees are always a difference. */
export function temperatureScale(units: Compound): Unit | undefined {
  const [first] = units
  return units.length === 1 && first?.power === 1 && kindOf(units)?.name === 'temperature' ? first.unit : undefined
}

const rescale = (value: Real, from: Compound, to: Compound): Real =>
  from.length + to.length === 0 || from === to ? value : multiply(value, divide(sizeOf(from), sizeOf(to)))

export function convert(quantity: Quantity, units: Compound): Quantity {
  if (!measureAlike(quantity.units, units)) {
    throw new CalcError(`Cannot convert ${describe(quantity.units)} to ${describe(units)}.`)
  }
  const { value, isDifference } = quantity
  const [from, to] = [temperatureScale(quantity.units), temperatureScale(units)]
  if (!from || !to || isDifference) return { value: rescale(value, quantity.units, units), units, isDifference }
  return { value: subtract(rescale(add(value, zeroOf(from)), quantity.units, units), zeroOf(to)), units }
}

export function requirePlain(quantity: Quantity, user: string): Real {
  if (!measureAlike(quantity.units, [])) {
    throw new CalcError(`${user} needs a plain number, not ${describe(quantity.units)}.`)
  }
  return rescale(quantity.value, quantity.units, [])
}

export function requireAlike(a: Quantity, b: Quantity, verb: string): void {
  if (measureAlike(a.units, b.units)) return
  throw new CalcError(`Cannot ${verb} ${describe(a.units)} and ${describe(b.units)}: they measure different things.`)
}

/** What is added to a temperature is a difference: 20 °C + 9 °F is 25 °C. */
export function addQuantities(a: Quantity, b: Quantity): Quantity {
  requireAlike(a, b, 'add')
  if (a.isDifference && !b.isDifference) return addQuantities(b, a)
  return { ...a, value: add(a.value, rescale(b.value, b.units, a.units)) }
}

/** Two readings give a difference. Kelvins taken from Celsius or Fahrenheit are a difference themselves. */
export function subtractQuantities(a: Quantity, b: Quantity): Quantity {
  requireAlike(a, b, 'subtract')
  const [from, taken] = [temperatureScale(a.units), temperatureScale(b.units)]
  if (from && taken && !a.isDifference && !b.isDifference && (taken.row.zero || !from.row.zero)) {
    const isDifference = taken.row.zero !== undefined
    return { value: subtract(a.value, convert(b, a.units).value), units: a.units, isDifference }
  }
  return { ...a, value: subtract(a.value, rescale(b.value, b.units, a.units)) }
}

function inSimplestUnits(value: Real, product: Compound): Quantity {
  const units = simplified(product)
  return { value: rescale(value, product, units), units, isDifference: temperatureScale(units) !== undefined }
}

export function multiplyQuantities(a: Quantity, b: Quantity): Quantity {
  const value = multiply(a.value, b.value)
  if (b.units.length === 0) return { ...a, value }
  return a.units.length === 0 ? { ...b, value } : inSimplestUnits(value, [...a.units, ...b.units])
}

export function divideQuantities(a: Quantity, b: Quantity): Quantity {
  const value = divide(a.value, b.value)
  return b.units.length === 0 ? { ...a, value } : inSimplestUnits(value, [...a.units, ...raised(b.units, -1)])
}

export function raiseQuantity(base: Quantity, exponent: Real): Quantity {
  if (measureAlike(base.units, [])) return plain(power(requirePlain(base, 'A power'), exponent))
  const fraction = asRational(exponent)
  // A hectare has no square root, but 10,000 m² has.
  for (const units of fraction ? [withoutRepeats(base.units), inBaseUnits(base.units)] : []) {
    const powers = units.map((part) => fraction!.multiply(Rational.of(part.power)))
    if (!powers.every(({ isInteger }) => isInteger)) continue
    const result = units.flatMap(({ unit }, i) => raised([{ unit, power: 1 }], powers[i]!.toNumber()))
    return { value: power(rescale(base.value, base.units, units), exponent), units: result }
  }
  throw new CalcError(`This power of ${describe(base.units)} is not a whole power of any unit.`)
}

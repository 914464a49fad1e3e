import { toDecimal, withThousands, writeDecimal } from '../display/decimal'
import { Rational } from '../number/rational'
import type { DecimalMark, PlotAxis } from '../protocol'
import { fromRational } from '../real/real'
import { withMark } from '../tables/marks'

const TICKS = 8
const LABEL_DIGITS = 17
const LONGEST_PLAIN_LABEL = 9

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundStep(least: number): Rational {
  const exponent = Math.floor(Math.log10(least))
  const leading = [1, 2, 5].find((digit) => digit * 10 ** exponent >= least * (1 - 1e-9)) ?? 10
  return Rational.decimal(BigInt(leading), exponent)
}

/** At most about `most` evenly spaced round numbers from min to max. */
export function roundNumbers(min: number, max: number, most: number): Rational[] {
  const step = roundStep((max - min) / most)
  const [first, last] = [Math.ceil(min / step.toNumber() - 1e-6), Math.floor(max / step.toNumber() + 1e-6)]
  return Array.from({ length: last - first + 1 }, (_, i) => step.multiply(Rational.of(first + i)))
}

export function labelOf(value: Rational, mark: DecimalMark): string {
  const decimal = toDecimal(fromRational(value), LABEL_DIGITS, { keepsIntegersWhole: false })
  return withMark(withThousands(writeDecimal({ ...decimal, isExact: decimal.exponent < LONGEST_PLAIN_LABEL })), mark)
}

export function axisOf(min: number, max: number, mark: DecimalMark): PlotAxis {
  const ticks = roundNumbers(min, max, TICKS).map((value) => ({ at: value.toNumber(), label: labelOf(value, mark) }))
  return { min, max, ticks }
}

/** The heights worth showing: all of them, unless a pole would squeeze the rest into a flat line. */
export function heightRange(sorted: number[], hasPole: boolean): [min: number, max: number] {
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))]!
  const bulk = at(0.92) - at(0.08)
  const reach = hasPole && bulk > 0 ? bulk : Infinity
  const [min, max] = [Math.max(at(0), at(0.08) - reach), Math.min(at(1), at(0.92) + reach)]
  const size = Math.max(Math.abs(min), Math.abs(max))
  const margin = max - min > size * 1e-11 ? (max - min) * 0.08 : size || 1
  return [min - margin, max + margin]
}

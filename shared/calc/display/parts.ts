import { negate, subtract } from '../real/arithmetic'
import { signOf } from '../real/enclose'
import { fromInteger, type Real } from '../real/real'
import { floor, requireInteger } from '../real/whole'
import { unitSuffix } from '../tables/unit-spacing'
import { single, spell, type Compound } from '../units/compound'
import { convert, type Quantity } from '../units/quantity'
import type { Style } from '../values/value'
import { writeNumber, type Written } from './quantity'

interface Parts {
  sign: string
  /** One for each unit. All but the last are whole. */
  numbers: string[]
  isRounded: boolean
}

function inParts(quantity: Quantity, units: Compound[], style: Style): Parts {
  const isNegative = signOf(quantity.value) === -1
  let rest = isNegative ? { ...quantity, value: negate(quantity.value) } : quantity
  const amounts = units.map((unit, i): Real => {
    const { value } = convert(rest, unit)
    const amount = i === units.length - 1 ? value : fromInteger(requireInteger(floor(value), 'This form'))
    rest = { value: subtract(value, amount), units: unit }
    return amount
  })
  const written = amounts.map((amount) => writeNumber(amount, style))
  return {
    sign: isNegative ? '-' : '',
    numbers: written.map(({ text }) => text),
    isRounded: written.some(({ isRounded }) => isRounded),
  }
}

/** 6 ft 2 in */
export function writeInUnits(
  quantity: Quantity,
  units: Compound[],
  style: Style,
  { dropsZeros = false } = {},
): Written {
  const { sign, numbers, isRounded } = inParts(quantity, units, style)
  const parts = numbers.map((number, i) => number + unitSuffix(spell(units[i]!)))
  const shown = dropsZeros ? parts.filter((_, i) => numbers[i] !== '0') : parts
  return { text: sign + (shown.length > 0 ? shown : parts.slice(-1)).join(' '), isRounded }
}

/** 30°15'36" */
export function writeDegrees(angle: Quantity, style: Style): Written {
  const { sign, numbers, isRounded } = inParts(angle, ['°', 'arcmin', 'arcsec'].map(single), style)
  return { text: sign + numbers.map((number, i) => number + `°'"`.charAt(i)).join(''), isRounded }
}

/** 4:15:00, or 4:15 if it `dropsSeconds` that are 0. */
export function writeWithColons(duration: Quantity, style: Style, { dropsSeconds = false } = {}): Written {
  const { sign, numbers, isRounded } = inParts(duration, ['h', 'min', 's'].map(single), style)
  const shown = dropsSeconds && numbers[2] === '0' ? numbers.slice(0, 2) : numbers
  return {
    text: sign + shown.map((number, i) => (i > 0 ? number.replace(/^\d(?!\d)/, '0$&') : number)).join(':'),
    isRounded,
  }
}

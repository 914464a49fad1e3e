import { displayQuantity } from '../display/quantity'
import { fromSteps, toSteps, unreadable } from '../real/steps'
import { findUnit, lastingSpelling } from '../units/lookup'
import { ofQuantity, type Kind, type ValueOf } from './value'

/** Its operators are those of operators.ts. */
export const number: Kind<ValueOf<'number'>> = {
  description: 'a number',
  asQuantity: ({ quantity }) => quantity,
  display: ({ quantity }, style, remarks) => displayQuantity(quantity, style, remarks),
  store: ({ quantity }) => ({
    steps: toSteps(quantity.value),
    units: quantity.units.map(({ unit, power }) => [lastingSpelling(unit), power]),
    isDifference: quantity.isDifference ?? false,
  }),
  restore({ steps, units, isDifference }) {
    const restored = units.map(([spelling, power]) => {
      const unit = findUnit(spelling)
      if (!unit) throw unreadable()
      return { unit, power }
    })
    return ofQuantity({ value: fromSteps(steps), units: restored, isDifference })
  },
}

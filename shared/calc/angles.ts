import { CalcError } from './errors'
import type { AngleMode } from './protocol'
import type { Real } from './real/real'
import { describe, measureAlike, measuresAngle, single } from './units/compound'
import { convert, requirePlain, type Quantity } from './units/quantity'

export const ANGLE_NAMES: Record<AngleMode, string> = { rad: 'radians', deg: 'degrees', grad: 'gradians' }

/** Says what a plain number means as an angle, and remembers whether anyone asked. */
export class Angles {
  wasUsed = false

  constructor(readonly mode: AngleMode) {}

  asAngle(quantity: Quantity): Quantity {
    if (!measureAlike(quantity.units, [])) return quantity
    this.wasUsed = true
    return { value: requirePlain(quantity, 'An angle'), units: single(this.mode) }
  }

  toRadians(quantity: Quantity): Real {
    const angle = this.asAngle(quantity)
    if (!measuresAngle(angle.units)) throw new CalcError(`This needs an angle, not ${describe(angle.units)}.`)
    return convert(angle, single('rad')).value
  }

  fromRadians(value: Real): Real {
    this.wasUsed = true
    return convert({ value, units: single('rad') }, single(this.mode)).value
  }
}

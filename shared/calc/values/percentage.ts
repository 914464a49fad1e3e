import { displayQuantity, writeNumber } from '../display/quantity'
import { abs } from '../number/integer'
import { Rational } from '../number/rational'
import { MINUS, PLUS, type Operator } from '../operators'
import { add, multiply, scale, subtract } from '../real/arithmetic'
import { signOf } from '../real/enclose'
import { absolute, divide } from '../real/power'
import { asInteger, ONE, type Real } from '../real/real'
import { fromSteps, toSteps } from '../real/steps'
import { plain, type Quantity } from '../units/quantity'
import type { Kind, Style, Value, ValueOf } from './value'

type Percentage = ValueOf<'percentage'>

export const ofShare = (share: Real, factor?: Real): Percentage => ({ kind: 'percentage', share, factor })

export function writePercent(share: Real, style: Style): { text: string; isRounded: boolean } {
  const { text, isRounded } = writeNumber(scale(share, Rational.of(100)), style)
  return { text: `${text}%`, isRounded }
}

const plainOf = (value: Value): Real | undefined =>
  value.kind === 'number' && value.quantity.units.length === 0 ? value.quantity.value : undefined

/** A larger factor is more likely the whole that a share is taken of. */
const LARGEST_MULTIPLE = 10n

export const isBelowWhole = (share: Real): boolean => signOf(subtract(absolute(share), ONE)) === -1

/** 5% × 2 may be 10%, but 15% × 80 is 12. */
function scaled({ share }: Percentage, factor: Real): Percentage | undefined {
  const product = multiply(share, factor)
  const times = asInteger(factor)
  return isBelowWhole(product) || (times && abs(times) <= LARGEST_MULTIPLE) ? ofShare(product, factor) : undefined
}

const changeBy = (whole: Quantity, operator: Operator, share: Real): Value =>
  operator.apply(whole, { ...whole, value: multiply(whole.value, share), isDifference: true })

function ofTwo({ name }: Operator, a: Percentage, b: Percentage): Value | undefined {
  const factor = a.factor && b.factor
  if (name === 'plus') return ofShare(add(a.share, b.share), factor)
  if (name === 'minus') return ofShare(subtract(a.share, b.share), factor)
  // 10% × 20% may well be a probability.
  if (name === 'times') return ofShare(multiply(a.share, b.share), b.share)
  return name === 'of' ? ofShare(multiply(a.share, b.share), a.factor ?? b.factor) : undefined
}

function onTheLeft({ name }: Operator, own: Percentage, other: Value): Value | undefined {
  if ((name === 'off' || name === 'on') && other.kind === 'number') {
    return changeBy(other.quantity, name === 'off' ? MINUS : PLUS, own.share)
  }
  const x = plainOf(other)
  if (x && name === 'over') return ofShare(divide(own.share, x), own.factor)
  return x && name === 'times' ? scaled(own, x) : undefined
}

function onTheRight(operator: Operator, other: Value, own: Percentage): Value | undefined {
  const isSum = operator === PLUS || operator === MINUS
  // In price + 20% × price, the share has been taken already.
  if (isSum && other.kind === 'number' && !own.factor) return changeBy(other.quantity, operator, own.share)
  const x = plainOf(other)
  return x && operator.name === 'times' ? scaled(own, x) : undefined
}

export const percentage: Kind<Percentage> = {
  description: 'a percentage',
  asQuantity: ({ share }) => plain(share),
  operate(operator, left, right) {
    if (left.kind !== 'percentage') return onTheRight(operator, left, right as Percentage)
    return right.kind === 'percentage' ? ofTwo(operator, left, right) : onTheLeft(operator, left, right)
  },
  display({ share, factor }, style, remarks) {
    const display = displayQuantity(plain(share), style, remarks)
    const { text, isRounded } = writePercent(share, style)
    return factor ? display : { ...display, forms: [{ label: isRounded ? '≈' : '=', text }, ...display.forms] }
  },
  store: ({ share, factor }) =>
    factor ? { steps: toSteps(share), units: [], isDifference: false } : { type: 'percentage', steps: toSteps(share) },
  restore: ({ steps }) => ofShare(fromSteps(steps)),
}

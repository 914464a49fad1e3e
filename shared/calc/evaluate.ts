import { evaluateCall, evaluateRange } from './calls'
import type { Context } from './context'
import type { Shown } from './conversions/format'
import { noteUnits, toUnits } from './conversions/units'
import { checkDeadline, OutOfTime } from './deadline'
import { doubtCelsius, doubtNight, doubtRemainder, doubtScaledPercentage } from './doubts'
import { between, CalcError } from './errors'
import { Rational } from './number/rational'
import { AND, MINUS, PLUS, RANK, wholeOperand } from './operators'
import { negate, scale } from './real/arithmetic'
import { factorial } from './real/factorial'
import { fromInteger, fromRational, ONE, type Real } from './real/real'
import { doubtFraction } from './syntax/fractions'
import { unbracketed, type Link, type Node, type NodeOf } from './syntax/tree'
import { shift } from './time/arithmetic'
import { momentOf } from './time/literal'
import { measuresAngle } from './units/compound'
import { addQuantities, multiplyQuantities, plain, raiseQuantity, requirePlain, type Quantity } from './units/quantity'
import { operate, requireQuantity } from './values/kinds'
import { ofShare } from './values/percentage'
import { ofQuantity, ofReal, ofTruth, type Value } from './values/value'

export function evaluate(node: Node, context: Context): Value {
  try {
    return evaluateNode(node, context)
  } catch (error) {
    // Not through `blaming`, whose extra frames would cut the nesting that fits on the stack.
    if (error instanceof CalcError) error.span ??= between(node, node)
    throw error
  }
}

/** The value, and how the conversions that end the expression would have it shown. */
export function evaluateShown(outer: Node, context: Context): Shown {
  const node = unbracketed(outer)
  if (node.kind === 'conversion') return { value: evaluate(node, context), unit: node.spelling }
  if (node.kind !== 'format') return { value: evaluate(node, context) }
  return node.format.convert(evaluateShown(node.operand, context), node.operand, context)
}

export const quantityOf = (node: Node, user: string, context: Context): Quantity =>
  requireQuantity(evaluate(node, context), user)

export const realOf = (node: Node, user: string, context: Context): Real =>
  requirePlain(quantityOf(node, user, context), user)

function evaluateNode(node: Node, context: Context): Value {
  switch (node.kind) {
    case 'number':
      return ofReal(node.value)
    case 'constant':
    case 'duration':
      return node.value
    case 'moment':
      return momentOf(node.literal, node, context.now, context.remarks)
    case 'variable':
      return context.locals.get(node.name) ?? context.definitions.variable(node.name)
    case 'brackets':
      return evaluate(node.operand, context)
    case 'negate':
      return negated(evaluate(node.operand, context))
    case 'invert':
    case 'not':
      return inverted(evaluate(node.operand, context), node.kind)
    case 'factorial':
      return ofReal(factorial(realOf(node.operand, 'A factorial', context)))
    case 'percent':
      return ofShare(scale(realOf(node.operand, 'A percentage', context), Rational.of(1, 100)))
    case 'root':
      return ofQuantity(
        raiseQuantity(quantityOf(node.operand, 'A root', context), fromRational(Rational.of(1, node.degree))),
      )
    case 'power':
      return evaluatePower(node, context)
    case 'magnitude':
      return ofQuantity(multiplyQuantities(quantityOf(node.operand, `'${node.text}'`, context), plain(node.factor)))
    case 'measure':
      return evaluateMeasure(node, context)
    case 'mixed-measure':
      return ofQuantity(partsOf(node, context).reduce(addQuantities))
    case 'conversion':
      return ofQuantity(toUnits(evaluate(node.operand, context), node, context))
    case 'format':
      return evaluateShown(node, context).value
    case 'chain':
      return evaluateChain(node, context)
    case 'call':
      return evaluateCall(node, context)
    case 'range':
      return evaluateRange(node, context)
  }
}

function negated(value: Value): Value {
  if (value.kind === 'percentage') return { ...value, share: negate(value.share) }
  const quantity = requireQuantity(value, "'−'")
  return ofQuantity({ ...quantity, value: negate(quantity.value) })
}

function inverted(value: Value, how: 'invert' | 'not'): Value {
  if (value.kind === 'truth') return ofTruth(!value.isTrue)
  if (how === 'not') throw new CalcError("Only true or false can be negated this way. For bits, write '~'.")
  return ofReal(fromInteger(~wholeOperand(requireQuantity(value, "'~'"), "'~'")))
}

function evaluatePower({ base, exponent }: NodeOf<'power'>, context: Context): Value {
  const value = evaluate(base, context)
  doubtCelsius(value, base, context.remarks)
  return ofQuantity(raiseQuantity(requireQuantity(value, 'A power'), realOf(exponent, 'An exponent', context)))
}

function evaluateMeasure(node: NodeOf<'measure'>, context: Context): Value {
  noteUnits(node.units, context)
  doubtFraction(node, context.remarks)
  const amount = node.amount ? quantityOf(node.amount, 'A unit', context) : plain(ONE)
  return ofQuantity(multiplyQuantities(amount, { value: ONE, units: node.units }))
}

const partsOf = ({ parts }: NodeOf<'mixed-measure'>, context: Context): Quantity[] =>
  parts.map((part) => quantityOf(part, 'A unit', context))

function evaluateChain({ first, links }: NodeOf<'chain'>, context: Context): Value {
  let total = evaluate(first, context)
  let left = between(first, first)
  /** The right side of the comparison before this link: 1 < x < 3 compares it again. */
  let compared: Value | undefined
  for (const link of links) {
    checkDeadline()
    const { operator, operand } = link
    if (total.kind === 'moment' && operand.kind === 'mixed-measure' && (operator === PLUS || operator === MINUS)) {
      // Added up first, 1 month 2 days would be no whole number of months.
      total = shift(total, partsOf(operand, context), operator === PLUS ? 1n : -1n, context.remarks)
      continue
    }
    const right = evaluate(operand, context)
    if (operator.name === 'times' || operator.name === 'over') {
      if (operator.name === 'times' || (right.kind === 'number' && right.quantity.units.length > 0))
        doubtCelsius(total, left, context.remarks)
      doubtCelsius(right, operand, context.remarks)
    }
    doubtNight(total, link, right, first, context.remarks)
    doubtScaledPercentage(total, left, link, right, context.remarks)
    const result = applyLink((operator.holdsFor && compared) || total, link, right, context)
    doubtRemainder(left, total, link, result, context.remarks)
    total = operator.holdsFor && compared ? operate(AND, total, result, context.remarks) : result
    compared = operator.holdsFor && right
    left = between(first, operand)
  }
  return total
}

function applyLink(left: Value, { operator, operand }: Link, right: Value, { angles, remarks }: Context): Value {
  const isSum = operator.rank === RANK.sum
  try {
    if (
      isSum &&
      left.kind === 'number' &&
      right.kind === 'number' &&
      [left, right].some(({ quantity }) => measuresAngle(quantity.units))
    ) {
      return operator.apply(angles.asAngle(left.quantity), angles.asAngle(right.quantity))
    }
    return operate(operator, left, right, remarks)
  } catch (error) {
    if (!(error instanceof CalcError) || error instanceof OutOfTime) throw error
    const mayGetItsUnit = (isSum || operator.rank === RANK.comparison) && operand.kind === 'number'
    throw new CalcError(error.message, between(operand, operand), mayGetItsUnit)
  }
}

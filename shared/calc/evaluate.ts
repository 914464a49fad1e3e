import { ANGLE_NAMES, Angles } from './angles'
import { findConstant } from './constants'
import { checkDeadline, OutOfTime } from './deadline'
import { between, CalcError, quote } from './errors'
import { findFunction } from './functions'
import { Rational } from './number/rational'
import { SUM_RANK, wholeOperand } from './operators'
import type { StoredFunction } from './protocol'
import { multiply, negate, scale } from './real/arithmetic'
import { factorial } from './real/factorial'
import { fromInteger, fromRational, ONE } from './real/real'
import type { Definitions } from './scope'
import type { Link, Node, NodeOf } from './syntax/tree'
import { describe, measureAlike, measuresAngle, type Compound } from './units/compound'
import {
  addQuantities,
  convert,
  multiplyQuantities,
  plain,
  raiseQuantity,
  requirePlain,
  type Quantity,
} from './units/quantity'

export interface Context {
  definitions: Definitions
  angles: Angles
  notes: Set<string>
  /** Parameters, by name in lower case. */
  locals: ReadonlyMap<string, Quantity>
  /** The user's functions that are being worked out. */
  callers: readonly StoredFunction[]
}

export function evaluate(node: Node, context: Context): Quantity {
  try {
    return evaluateNode(node, context)
  } catch (error) {
    // Not through `blaming`, whose extra frames would cut the nesting that fits on the stack.
    if (error instanceof CalcError) error.span ??= between(node, node)
    throw error
  }
}

function evaluateNode(node: Node, context: Context): Quantity {
  switch (node.kind) {
    case 'number':
      return plain(node.value)
    case 'constant':
      return plain(findConstant(node.name)!.value)
    case 'variable':
      return context.locals.get(node.name) ?? context.definitions.variable(node.name)
    case 'brackets':
      return evaluate(node.operand, context)
    case 'negate':
      return multiplyQuantities(evaluate(node.operand, context), plain(negate(ONE)))
    case 'invert-bits':
      return plain(fromInteger(~wholeOperand(evaluate(node.operand, context), "'~'")))
    case 'factorial':
      return plain(factorial(requirePlain(evaluate(node.operand, context), 'A factorial')))
    case 'percent':
      return plain(scale(requirePlain(evaluate(node.operand, context), 'A percentage'), Rational.of(1, 100)))
    case 'root':
      return raiseQuantity(evaluate(node.operand, context), fromRational(Rational.of(1, node.degree)))
    case 'power':
      return raiseQuantity(evaluate(node.base, context), requirePlain(evaluate(node.exponent, context), 'An exponent'))
    case 'measure':
      noteUnits(node.units, context)
      return multiplyQuantities(node.amount ? evaluate(node.amount, context) : plain(ONE), {
        value: ONE,
        units: node.units,
      })
    case 'mixed-measure':
      return node.parts.map((part) => evaluate(part, context)).reduce(addQuantities)
    case 'conversion':
      return evaluateConversion(node, context)
    case 'chain':
      return evaluateChain(node, context)
    case 'call':
      return evaluateCall(node, context)
  }
}

function noteUnits(units: Compound, { notes }: Context): void {
  for (const { unit } of units) if (unit.row.note) notes.add(unit.row.note)
}

const isPercent = (node: Node): boolean =>
  node.kind === 'percent' || (node.kind === 'negate' && isPercent(node.operand))

function evaluateChain({ first, links }: NodeOf<'chain'>, context: Context): Quantity {
  let total = evaluate(first, context)
  // In 200 + 10% the share is of the 200, but 10% + 5% is 15%.
  let isAllPercent = isPercent(first)
  for (const link of links) {
    checkDeadline()
    const isSum = link.operator.rank === SUM_RANK
    let operand = evaluate(link.operand, context)
    if (isSum && isPercent(link.operand) && !isAllPercent) {
      operand = { ...total, value: multiply(total.value, operand.value), isDifference: true }
    }
    isAllPercent &&= isSum && isPercent(link.operand)
    total = applyLink(total, link, operand, context)
  }
  return total
}

function applyLink(left: Quantity, { operator, operand }: Link, right: Quantity, { angles }: Context): Quantity {
  const addsAngles = operator.rank === SUM_RANK && (measuresAngle(left.units) || measuresAngle(right.units))
  try {
    return addsAngles ? operator.apply(angles.asAngle(left), angles.asAngle(right)) : operator.apply(left, right)
  } catch (error) {
    if (!(error instanceof CalcError) || error instanceof OutOfTime) throw error
    const mayGetItsUnit = operator.rank === SUM_RANK && operand.kind === 'number'
    throw new CalcError(error.message, between(operand, operand), mayGetItsUnit)
  }
}

function evaluateConversion(node: NodeOf<'conversion'>, context: Context): Quantity {
  const { operand, units } = node
  noteUnits(units, context)
  const quantity = evaluate(operand, context)
  if (measuresAngle(units) && quantity.units.length === 0) return convert(context.angles.asAngle(quantity), units)
  if (measureAlike(quantity.units, units)) return convert(quantity, units)
  const advice = quantity.units.length === 0 ? 'Give the number a unit first.' : 'They measure different things.'
  throw new CalcError(`Cannot convert ${describe(quantity.units)} to ${describe(units)}. ${advice}`)
}

function requireArity(node: NodeOf<'call'>, parameters: string[]): void {
  const fewest = parameters.filter((parameter) => !/[?…]$/.test(parameter)).length
  const most = parameters.includes('…') ? Infinity : parameters.length
  const given = node.operands.length
  if (given >= fewest && given <= most) return
  const wanted = most === fewest ? `${fewest}` : most === Infinity ? `at least ${fewest}` : `${fewest} or ${most}`
  const message = `${node.name} takes ${wanted} argument${/\b1$/.test(wanted) ? '' : 's'} (${parameters.join(', ')}), not ${given}.`
  const mayBeOneNumber = given > most && node.operands.every(({ kind }) => kind === 'number')
  const hint = mayBeOneNumber ? ' In a call, a comma or semicolon separates arguments.' : ''
  throw new CalcError(message + hint, undefined, given < fewest && !node.isClosed)
}

function evaluateCall(node: NodeOf<'call'>, context: Context): Quantity {
  const own = context.definitions.find(node.name)
  const builtIn = findFunction(node.name)
  const callee = own?.kind === 'function' ? own : builtIn!
  requireArity(node, callee.parameters)
  const operands = node.operands.map((operand) => evaluate(operand, context)) as [Quantity, ...Quantity[]]
  checkDeadline()
  if ('apply' in callee) return callee.apply(operands, { name: node.name, angles: context.angles })
  return callOwn(callee, operands, context)
}

function callOwn(callee: StoredFunction, operands: Quantity[], context: Context): Quantity {
  const name = quote(callee.name)
  if (context.callers.includes(callee)) throw new CalcError(`${name} calls itself, and would never finish.`)
  const angles = callee.angle === context.angles.mode ? context.angles : new Angles(callee.angle)
  const locals = new Map(callee.parameters.map((parameter, i) => [parameter.toLowerCase(), operands[i]!]))
  try {
    const body = context.definitions.bodyOf(callee)
    const result = evaluate(body, { ...context, angles, locals, callers: [...context.callers, callee] })
    if (angles !== context.angles && angles.wasUsed) {
      context.notes.add(`${name} works in ${ANGLE_NAMES[callee.angle]}, as when it was defined.`)
    }
    return result
  } catch (error) {
    if (!(error instanceof CalcError) || error instanceof OutOfTime) throw error
    // Its span points into the function's text, not into this line.
    throw new CalcError(context.callers.length > 0 ? error.message : `In ${name}: ${error.message}`)
  }
}

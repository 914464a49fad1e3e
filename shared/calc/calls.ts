import { ANGLE_NAMES, Angles } from './angles'
import type { Context } from './context'
import { checkDeadline, OutOfTime, withinTime } from './deadline'
import { doubtAngle } from './doubts'
import { blaming, CalcError, quote } from './errors'
import { evaluate, quantityOf, realOf } from './evaluate'
import type { Operands } from './functions/built-in'
import type { StoredFunction } from './protocol'
import { fromInteger } from './real/real'
import { requireInteger } from './real/whole'
import type { NodeOf } from './syntax/tree'
import { addQuantities, multiplyQuantities, type Quantity } from './units/quantity'
import { requireQuantity } from './values/kinds'
import { ofShare } from './values/percentage'
import { ofQuantity, ofReal, type Value } from './values/value'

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

export function evaluateCall(node: NodeOf<'call'>, context: Context): Value {
  const { name, isCode } = node
  const callee = node.builtIn ?? context.definitions.function(name)
  requireArity(node, callee.parameters)
  const operands = node.operands.map((operand) => evaluate(operand, context))
  checkDeadline()
  if (!('apply' in callee)) return callOwn(callee, operands, context)
  if (callee.takesAngle && !isCode) doubtAngle(operands[0]!, node.operands[0]!, context)
  const quantities = operands.map((operand) => requireQuantity(operand, name)) as Operands
  const result = callee.apply(quantities, { name, angles: isCode ? new Angles('rad') : context.angles })
  const isPercentage = callee.keepsKind && operands.every((operand) => operand.kind === 'percentage' && !operand.factor)
  return isPercentage ? ofShare(result.value) : ofQuantity(result)
}

function callOwn(callee: StoredFunction, operands: Value[], context: Context): Value {
  const name = quote(callee.name)
  if (context.callers.includes(callee)) throw new CalcError(`${name} calls itself, and would never finish.`)
  const angles = callee.angle === context.angles.mode ? context.angles : new Angles(callee.angle)
  const locals = new Map(callee.parameters.map((parameter, i) => [parameter, operands[i]!]))
  const remarks = context.remarks.notesOnly()
  try {
    const body = context.definitions.bodyOf(callee)
    const result = evaluate(body, { ...context, angles, locals, remarks, callers: [...context.callers, callee] })
    if (angles !== context.angles && angles.wasUsed) {
      remarks.note(`${name} works in ${ANGLE_NAMES[callee.angle]}, as when it was defined.`)
    }
    return result
  } catch (error) {
    if (!(error instanceof CalcError) || error instanceof OutOfTime) throw error
    // Its span points into the function's text, not into this line.
    throw new CalcError(context.callers.length > 0 ? error.message : `In ${name}: ${error.message}`)
  }
}

/** No machine gets through more terms in the time, so nobody need wait to be told. */
const LONGEST_RANGE = 10n ** 9n
const RANGE_ADVICE = 'Try a shorter range.'

export function evaluateRange({ name, counter, from, to, body }: NodeOf<'range'>, context: Context): Value {
  const [first, last] = [from, to].map((end) =>
    blaming(end, () => requireInteger(realOf(end, 'A range', context), 'A range')),
  ) as [bigint, bigint]
  if (last < first) {
    context.remarks.note('The range ends before it starts, so it has no terms.')
    return ofReal(fromInteger(name === 'sum' ? 0 : 1))
  }
  if (last - first > LONGEST_RANGE) throw new OutOfTime(RANGE_ADVICE)
  const locals = new Map(context.locals)
  const inner = { ...context, locals }
  const combine = name === 'sum' ? addQuantities : multiplyQuantities
  // In halves, so that long fractions meet late and groups of symbols nest no deeper than the logarithm.
  function over(low: bigint, high: bigint): Quantity {
    const middle = (low + high) >> 1n
    if (low < high) return combine(over(low, middle), over(middle + 1n, high))
    checkDeadline()
    locals.set(counter, ofReal(fromInteger(low)))
    return quantityOf(body, name, inner)
  }
  return ofQuantity(withinTime(RANGE_ADVICE, () => over(first, last)))
}

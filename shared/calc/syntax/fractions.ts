import { between } from '../errors'
import { PRODUCT_RANK } from '../operators'
import type { Compound } from '../units/compound'
import type { Node } from './tree'

const isBareNumber = (node: Node): boolean =>
  node.kind === 'number' || node.kind === 'constant' || (node.kind === 'negate' && isBareNumber(node.operand))

/**
 * A unit binds to the number before it, so 1/2 in is 1/(2 in). Where only (1/2) in can be meant, which `fits` tells from
 * the unit, this gives that tree instead.
 */
export function withUnitOnWholeFraction(node: Node, fits: (units: Compound) => boolean): Node | undefined {
  if (node.kind !== 'chain') return undefined
  const { operator, operand: divisor } = node.links.at(-1)!
  if (operator.symbol !== '÷' || divisor.kind !== 'measure' || !divisor.amount || !fits(divisor.units)) return undefined
  const links = node.links.with(-1, { operator, operand: divisor.amount })
  const isFraction = links.every((link) => link.operator.rank === PRODUCT_RANK && isBareNumber(link.operand))
  if (!isFraction || !isBareNumber(node.first)) return undefined
  const span = between(node, node)
  return { ...divisor, ...span, amount: { kind: 'brackets', operand: { ...node, links }, ...span } }
}

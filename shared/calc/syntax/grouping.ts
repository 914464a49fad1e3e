import { between } from '../errors'
import { IMPLIED_TIMES, OVER } from '../operators'
import { around, type Remarks } from '../remarks'
import { areTouching } from './tokens'
import type { Link, Node } from './tree'

// Lines that are written as if two terms held together more tightly than the rules say.

const unsigned = (node: Node): Node => (node.kind === 'negate' ? unsigned(node.operand) : node)

/** The last part of a node that the next factor looks like more of: sin 2pi, and e^2pi. */
function openEndOf(node: Node): { part: Node; name: string } | undefined {
  if (node.kind === 'call' && node.isClosed && node.operands.at(-1)?.end === node.end)
    return { part: node.operands.at(-1)!, name: 'argument' }
  const isExponential = node.kind === 'power' && node.base.kind === 'constant' && node.base.text === 'e'
  return isExponential && node.exponent.start > node.base.end && node.exponent.kind !== 'brackets'
    ? { part: node.exponent, name: 'exponent' }
    : undefined
}

/** `before` is the link or the first operand that `next` follows. */
export function doubtGrouping(before: Partial<Link> & { operand: Node }, next: Link, remarks: Remarks): void {
  const left = unsigned(before.operand)
  if (next.operator === OVER) {
    // Nobody raises to the power of 1.
    if (left.kind !== 'power' || left.exponent.kind !== 'number' || left.exponent.text !== '1') return
    if (next.operand.kind === 'number' && next.operand.start === left.end + 1)
      remarks.doubt(
        'The power is taken before the division.',
        'a root',
        ...around(between(left.exponent, next.operand)),
      )
  }
  if (next.operator !== IMPLIED_TIMES || !areTouching(left, next.operand)) return
  const open = openEndOf(left)
  if (open) {
    const note = `The ${open.name} is read as ending before the next factor.`
    remarks.doubt(note, `one ${open.name}`, ...around(between(open.part, next.operand)))
  } else if (before.operator === OVER) {
    const note = 'The division is done before the multiplication that follows it.'
    remarks.doubt(note, 'one divisor', ...around(between(before.operand, next.operand)))
  }
}

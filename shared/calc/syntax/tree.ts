import type { Format } from '../conversions/format'
import type { Span } from '../errors'
import type { BuiltIn } from '../functions/built-in'
import type { Operator } from '../operators'
import type { Real } from '../real/real'
import type { MomentLiteral } from '../time/literal'
import type { Compound } from '../units/compound'
import type { Value } from '../values/value'

export type Node = Span &
  (
    | { kind: 'number'; value: Real; text: string; base?: number }
    | { kind: 'constant' | 'duration'; value: Value; text: string }
    | { kind: 'moment'; literal: MomentLiteral; text: string }
    | { kind: 'variable'; name: string }
    /** Without `builtIn`, of the user's function. */
    | { kind: 'call'; name: string; builtIn?: BuiltIn; isCode?: boolean; operands: Node[]; isClosed: boolean }
    /** sum(k=1, 10, k^2) */
    | { kind: 'range'; name: 'sum' | 'product'; counter: string; from: Node; to: Node; body: Node }
    | { kind: 'negate' | 'invert' | 'not' | 'factorial' | 'percent' | 'brackets'; operand: Node }
    | { kind: 'root'; degree: number; operand: Node }
    | { kind: 'power'; base: Node; exponent: Node }
    /** 3 million */
    | { kind: 'magnitude'; operand: Node; factor: Real; text: string }
    /** A number and its unit, or a unit alone. */
    | { kind: 'measure'; amount?: Node; units: Compound }
    /** 5 ft 3 in */
    | { kind: 'mixed-measure'; parts: Node[] }
    | { kind: 'conversion'; operand: Node; units: Compound; spelling: string }
    | { kind: 'format'; operand: Node; format: Format; spelling: string }
    /** Worked from left to right. A list, so that a sum of 50,000 terms is not 50,000 deep. */
    | { kind: 'chain'; first: Node; links: Link[] }
  )

export interface Link {
  operator: Operator
  operand: Node
}

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind }

export const unbracketed = (node: Node): Node => (node.kind === 'brackets' ? unbracketed(node.operand) : node)

export const inBrackets = (operand: Node): Node => ({
  kind: 'brackets',
  operand,
  start: operand.start,
  end: operand.end,
})

/** In brackets, since it stands for words that may have been written in the other order. */
export const joined = (first: Node, operator: Operator, operand: Node, { start, end }: Span): Node =>
  inBrackets({ kind: 'chain', first, links: [{ operator, operand }], start, end })

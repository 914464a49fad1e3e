import type { Span } from '../errors'
import type { Operator } from '../operators'
import type { Real } from '../real/real'
import type { Compound } from '../units/compound'

export type Node = Span &
  (
    | { kind: 'number'; value: Real; text: string }
    | { kind: 'constant' | 'variable'; name: string }
    | { kind: 'call'; name: string; operands: Node[]; isClosed: boolean }
    | { kind: 'negate' | 'invert-bits' | 'factorial' | 'percent' | 'brackets'; operand: Node }
    | { kind: 'root'; degree: number; operand: Node }
    | { kind: 'power'; base: Node; exponent: Node }
    /** A number and its unit, or a unit alone. */
    | { kind: 'measure'; amount?: Node; units: Compound }
    /** 5 ft 3 in */
    | { kind: 'mixed-measure'; parts: Node[] }
    | { kind: 'conversion'; operand: Node; units: Compound; spelling: string }
    /** Worked from left to right. A list, so that a sum of 50,000 terms is not 50,000 deep. */
    | { kind: 'chain'; first: Node; links: Link[] }
  )

export interface Link {
  operator: Operator
  operand: Node
}

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind }

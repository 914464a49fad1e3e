import type { Angles } from '../angles'
import { wholeOperand } from '../operators'
import type { Real } from '../real/real'
import { convert, plain, requireAlike, requirePlain, type Quantity } from '../units/quantity'

export type Operands = [Quantity, ...Quantity[]]
export type Apply = (operands: Operands, call: { name: string; angles: Angles }) => Quantity

export interface BuiltIn {
  name: string
  aliases?: string[]
  /** A parameter that ends in ? may be left out, and … stands for any number more. */
  parameters: string[]
  summary: string
  example: string
  apply: Apply
  /** Of percentages it gives a percentage. */
  keepsKind?: boolean
  takesAngle?: boolean
}

export const X = ['x']
export const MANY = ['a', '…']

export const ofNumber =
  (compute: (x: Real) => Real): Apply =>
  ([x], { name }) =>
    plain(compute(requirePlain(x, name)))

export const keepingUnit =
  (compute: (x: Real) => Real): Apply =>
  ([x]) => ({ ...x, value: compute(x.value) })

export const ofIntegers =
  (compute: (integers: bigint[]) => Real): Apply =>
  (operands, { name }) =>
    plain(compute(operands.map((operand) => wholeOperand(operand, name))))

/** Their values, all in the unit of the first. */
export const inOneUnit = (operands: Operands): Real[] =>
  operands.map((operand) => {
    requireAlike(operands[0], operand, 'compare')
    return convert(operand, operands[0].units).value
  })

export const ofAlike =
  (compute: (values: Real[]) => Real): Apply =>
  (operands) => ({ ...operands[0], value: compute(inOneUnit(operands)) })

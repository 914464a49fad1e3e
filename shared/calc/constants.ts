import { Rational } from './number/rational'
import { scale } from './real/arithmetic'
import { E, PI, type Real } from './real/real'

interface Constant {
  name: string
  symbol?: string
  summary: string
  example: string
  value: Real
}

export const CONSTANTS: Constant[] = [
  { name: 'pi', symbol: 'π', summary: 'Half a turn, in radians', example: 'pi * 5^2', value: PI },
  { name: 'tau', symbol: 'τ', summary: 'A whole turn: 2π', example: 'tau / 4', value: scale(PI, Rational.of(2)) },
  { name: 'e', summary: 'The base of natural logarithms', example: 'e^2', value: E },
]

export const findConstant = (name: string): Constant | undefined =>
  CONSTANTS.find((constant) => constant.name === name || constant.symbol === name)

import { CalcError } from '../errors'
import { abs } from '../number/integer'
import { Rational } from '../number/rational'
import type { Step } from '../protocol'
import { add, multiply } from './arithmetic'
import { rationalPower } from './power'
import {
  applied,
  asRational,
  E,
  fromRational,
  FUNCTION_ATOMS,
  ONE,
  PI,
  ZERO,
  type Atom,
  type Factor,
  type Real,
  type Term,
} from './real'

// Steps say what a number is, not how it is held, so a later version may simplify differently and still read them.

const writeInteger = (n: bigint): string =>
  abs(n) < 1n << 64n ? String(n) : `${n < 0n ? '-' : ''}0x${abs(n).toString(16)}`

export function toSteps(x: Real): Step[] {
  const steps: Step[] = []
  const places = new Map<Atom, number>()
  const write = (...step: Step): number => steps.push(step) - 1
  const combine = (name: string, parts: number[]): number => (parts.length === 1 ? parts[0]! : write(name, ...parts))
  const writeFraction = ({ numerator, denominator }: Rational): number =>
    write('fraction', writeInteger(numerator), writeInteger(denominator))

  function writeAtom(atom: Atom): number {
    const { kind, argument } = atom
    let place = places.get(atom)
    place ??=
      kind === 'pi' || kind === 'e'
        ? write(kind)
        : kind === 'base'
          ? writeSum(argument)
          : write(kind, writeSum(argument))
    places.set(atom, place)
    return place
  }
  const writeFactor = ({ atom, power }: Factor): number =>
    power.isOne ? writeAtom(atom) : write('power', writeAtom(atom), writeFraction(power))
  function writeTerm({ coefficient, factors }: Term): number {
    const parts = factors.map(writeFactor)
    return combine('product', coefficient.isOne && parts.length > 0 ? parts : [...parts, writeFraction(coefficient)])
  }
  const writeSum = (sum: Real): number => combine('sum', sum.map(writeTerm))

  const result = writeSum(x)
  if (result !== steps.length - 1) write('sum', result)
  return steps
}

export const unreadable = (): CalcError =>
  new CalcError('This saved value cannot be read: it is damaged, or from a newer version. Define it again.')

function readInteger(text: unknown): bigint {
  if (typeof text !== 'string' || !/^-?(\d+|0x[\da-f]+)$/.test(text)) throw unreadable()
  return text.startsWith('-') ? -BigInt(text.slice(1)) : BigInt(text)
}

function readStep([name, ...parts]: Step, earlier: Real[]): Real {
  if (name === 'fraction') {
    const denominator = readInteger(parts[1])
    if (denominator <= 0n) throw unreadable()
    return fromRational(Rational.of(readInteger(parts[0]), denominator))
  }
  const operands = parts.map((place) => (typeof place === 'number' ? earlier[place] : undefined))
  if (!operands.every((operand) => operand !== undefined)) throw unreadable()
  if (name === 'pi') return PI
  if (name === 'e') return E
  if (name === 'sum') return operands.reduce(add, ZERO)
  if (name === 'product') return operands.reduce(multiply, ONE)
  const [first, second] = operands
  const exponent = second && asRational(second)
  if (name === 'power' && first && exponent) return rationalPower(first, exponent)
  const kind = FUNCTION_ATOMS.find((known) => known === name)
  if (!kind || !first) throw unreadable()
  return applied(kind, first)
}

export function fromSteps(steps: readonly Step[]): Real {
  const values: Real[] = []
  for (const step of steps) values.push(readStep(step, values))
  const result = values.at(-1)
  if (!result) throw unreadable()
  return result
}

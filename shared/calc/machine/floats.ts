import { bitLength } from '../number/integer'
import { add, multiply, negate, subtract } from '../real/arithmetic'
import { decideSign } from '../real/enclose'
import { fromInteger, HALF, type Real } from '../real/real'
import { floor, powerOfTwo, requireInteger } from '../real/whole'
import { ofReal, type Value } from '../values/value'

/** A binary format of IEEE 754. */
export interface FloatType {
  name: string
  aliases: string[]
  exponentBits: number
  fractionBits: number
}

export const FLOAT64: FloatType = { name: 'float64', aliases: ['f64', 'double'], exponentBits: 11, fractionBits: 52 }

export const FLOAT_TYPES: FloatType[] = [
  { name: 'float16', aliases: ['f16'], exponentBits: 5, fractionBits: 10 },
  { name: 'bfloat16', aliases: ['bf16'], exponentBits: 8, fractionBits: 7 },
  { name: 'float32', aliases: ['f32', 'float'], exponentBits: 8, fractionBits: 23 },
  FLOAT64,
]

export const widthOf = ({ exponentBits, fractionBits }: FloatType): number => 1 + exponentBits + fractionBits

const biasOf = ({ exponentBits }: FloatType): bigint => (1n << BigInt(exponentBits - 1)) - 1n
const topExponent = (type: FloatType): bigint => 2n * biasOf(type) + 1n

/** The power of two that the smallest float is. */
const lowestPower = (type: FloatType): bigint => 1n - biasOf(type) - BigInt(type.fractionBits)

function fieldsOf(pattern: bigint, type: FloatType): { isNegative: boolean; exponent: bigint; fraction: bigint } {
  return {
    isNegative: pattern >> BigInt(widthOf(type) - 1) === 1n,
    exponent: BigInt.asUintN(type.exponentBits, pattern >> BigInt(type.fractionBits)),
    fraction: BigInt.asUintN(type.fractionBits, pattern),
  }
}

export function fromBits(pattern: bigint, type: FloatType): Value {
  const { isNegative, exponent, fraction } = fieldsOf(pattern, type)
  if (exponent === topExponent(type)) {
    return { kind: 'non-finite', name: fraction ? 'NaN' : isNegative ? '-Infinity' : 'Infinity' }
  }
  const significand = exponent ? fraction + (1n << BigInt(type.fractionBits)) : fraction
  const step = powerOfTwo(lowestPower(type) + (exponent ? exponent - 1n : 0n))
  return ofReal(multiply(fromInteger(isNegative ? -significand : significand), step))
}

const wholePart = (x: Real): bigint => requireInteger(floor(x), 'A float')

/** Of a number that is at least 0. The patterns of floats ascend with them, so a carry needs no care. */
function nearestPattern(size: Real, type: FloatType): bigint {
  const fractionBits = BigInt(type.fractionBits)
  if (decideSign(subtract(size, powerOfTwo(biasOf(type) + 1n)), 'this is the largest float') >= 0) {
    return topExponent(type) << fractionBits
  }
  const inSmallest = multiply(size, powerOfTwo(-lowestPower(type)))
  const dropped = BigInt(Math.max(0, bitLength(wholePart(inSmallest)) - type.fractionBits - 1))
  const inSteps = multiply(inSmallest, powerOfTwo(-dropped))
  const below = wholePart(inSteps)
  const side = decideSign(subtract(inSteps, add(fromInteger(below), HALF)), 'this is halfway between two floats')
  return (dropped << fractionBits) + below + (side === 0 ? below % 2n : side > 0 ? 1n : 0n)
}

/** The bits of the nearest float, rounded once from the exact value. Ties go to the even one. */
export function toBits(x: Real, type: FloatType): bigint {
  if (decideSign(x, 'this is 0') >= 0) return nearestPattern(x, type)
  return (1n << BigInt(widthOf(type) - 1)) + nearestPattern(negate(x), type)
}

/** A finite float64, as C's %a writes it. */
export function writeHexFloat(pattern: bigint): string {
  const { isNegative, exponent, fraction } = fieldsOf(pattern, FLOAT64)
  const digits = fraction.toString(16).padStart(FLOAT64.fractionBits / 4, '0')
  const power = exponent + fraction === 0n ? 0n : (exponent || 1n) - biasOf(FLOAT64)
  const significand = `${exponent ? 1 : 0}.${digits}`.replace(/\.?0{0,13}$/, '')
  return `${isNegative ? '-' : ''}0x${significand}p${power < 0n ? '' : '+'}${power}`
}

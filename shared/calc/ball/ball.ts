import { checkDeadline } from '../deadline'
import { CalcError } from '../errors'
import { abs, bitLength, integerRoot, log2 } from '../number/integer'
import type { Rational } from '../number/rational'

/**
 * The interval (mid ± radius) × 2^exponent. Every operation returns a ball that holds the true result for every point
 * of its operands. `bits` says how many bits to work with: it sets how narrow the ball is, never whether it is right.
 */
export interface Ball {
  readonly mid: bigint
  readonly radius: bigint
  readonly exponent: number
}

/** An operand was too wide to work with. The caller tries again with more bits. */
export class TooWide extends Error {}

/** Magnitudes stay within 2^±2^RANGE_BITS, so that exponents are exact in a double. */
export const RANGE_BITS = 46
const MAX_MAGNITUDE = 2 ** RANGE_BITS

export const NEGLIGIBLE: Ball = { mid: 0n, radius: 1n, exponent: -MAX_MAGNITUDE }

export const tooLarge = (): CalcError => new CalcError('A number in this calculation is too large to work with.')

export const exact = (mid: bigint, exponent = 0): Ball => ({ mid, radius: 0n, exponent })
export const ONE = exact(1n)

export const holdsZero = (x: Ball): boolean => abs(x.mid) <= x.radius
export const negate = (x: Ball): Ball => ({ mid: -x.mid, radius: x.radius, exponent: x.exponent })
export const absolute = (x: Ball): Ball => (x.mid < 0n ? negate(x) : x)

/** x × 2^shift */
export const shifted = (x: Ball, shift: number): Ball => ({
  mid: x.mid,
  radius: x.radius,
  exponent: x.exponent + shift,
})

/** Every point of the ball is smaller than 2^magnitude. */
export function magnitude(x: Ball): number {
  const length = bitLength(abs(x.mid) + x.radius)
  return length === 0 ? -Infinity : length + x.exponent
}

/** The radius is smaller than 2^uncertainty. */
export const uncertainty = (x: Ball): number => (x.radius ? bitLength(x.radius) + x.exponent : -Infinity)

/** The middle, to about 12 digits. */
export const toNumber = (x: Ball): number => (x.mid < 0n ? -1 : 1) * 2 ** (log2(x.mid) + x.exponent)

export function withExponent(x: Ball, exponent: number): Ball {
  const shift = BigInt(exponent - x.exponent)
  // Cutting bits off moves the middle by less than 1 and shrinks the radius by less than 1.
  return { mid: x.mid >> shift, radius: (x.radius >> shift) + (shift > 0n ? 2n : 0n), exponent }
}

export const nearestInteger = (x: Ball): bigint => (withExponent(x, -1).mid + 1n) >> 1n

function trim(x: Ball, bits: number): Ball {
  const length = bitLength(abs(x.mid) + x.radius)
  if (length === 0) return exact(0n)
  if (length + x.exponent > MAX_MAGNITUDE) throw holdsZero(x) ? new TooWide() : tooLarge()
  if (length + x.exponent < -MAX_MAGNITUDE) return NEGLIGIBLE
  return length > bits ? withExponent(x, x.exponent + length - bits) : x
}

export function add(a: Ball, b: Ball, bits: number): Ball {
  const [sizeA, sizeB] = [magnitude(a), magnitude(b)]
  if (sizeA === -Infinity) return b
  if (sizeB === -Infinity) return a
  const exponent = Math.max(Math.min(a.exponent, b.exponent), Math.max(sizeA, sizeB) - bits)
  const [x, y] = [withExponent(a, exponent), withExponent(b, exponent)]
  return { mid: x.mid + y.mid, radius: x.radius + y.radius, exponent }
}

export const subtract = (a: Ball, b: Ball, bits: number): Ball => add(a, negate(b), bits)

export function multiply(a: Ball, b: Ball, bits: number): Ball {
  checkDeadline()
  const radius = abs(a.mid) * b.radius + (abs(b.mid) + b.radius) * a.radius
  return trim({ mid: a.mid * b.mid, radius, exponent: a.exponent + b.exponent }, bits)
}

export function divide(a: Ball, b: Ball, bits: number): Ball {
  if (holdsZero(b)) throw new TooWide()
  checkDeadline()
  const shift = Math.max(0, bits + bitLength(b.mid) - bitLength(abs(a.mid) + a.radius))
  const mid = (a.mid << BigInt(shift)) / b.mid
  // |a'/b' − a/b| ≤ (|a' − a| + |a/b| × |b' − b|) / |b'|, and each of the two divisions loses less than 1.
  const radius = ((a.radius << BigInt(shift)) + (abs(mid) + 1n) * b.radius) / (abs(b.mid) - b.radius) + 2n
  return trim({ mid, radius, exponent: a.exponent - b.exponent - shift }, bits)
}

export function fromRational({ numerator, denominator }: Rational, bits: number): Ball {
  const top = trim(exact(numerator), bits)
  return denominator === 1n ? top : divide(top, trim(exact(denominator), bits), bits)
}

/** Of a positive number. */
export function root(x: Ball, degree: number, bits: number): Ball {
  if (x.mid <= x.radius) throw new TooWide()
  const exponent = Math.floor(magnitude(x) / degree) - bits
  const { mid, radius } = withExponent(x, exponent * degree)
  if (mid <= radius) throw new TooWide()
  const result = integerRoot(mid, degree)
  // A root's relative error is at most that of its argument.
  return { mid: result, radius: ((result + 1n) * radius) / mid + 2n, exponent }
}

export function integerPower(x: Ball, exponent: bigint, bits: number): Ball {
  const working = bits + bitLength(exponent)
  const base = exponent < 0n ? divide(ONE, x, working) : x
  let result = ONE
  for (const bit of abs(exponent).toString(2)) {
    result = multiply(result, result, working)
    if (bit === '1') result = multiply(result, base, working)
  }
  return result
}

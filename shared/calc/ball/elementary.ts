import { CalcError } from '../errors'
import { log2 } from '../number/integer'
import {
  add,
  divide,
  exact,
  holdsZero,
  magnitude,
  multiply,
  nearestInteger,
  negate,
  NEGLIGIBLE,
  ONE,
  RANGE_BITS,
  root,
  shifted,
  subtract,
  tooLarge,
  TooWide,
  uncertainty,
  type Ball,
} from './ball'
import { pi } from './constants'
import { atanSeries, expSeries, logSeries, sinSeries } from './series'

// Each function shrinks its argument until a series converges quickly, and undoes that in ball arithmetic. Only the
// series need an error bound of their own.

const GUARD_BITS = 16
export const LARGEST_ANGLE_BITS = 2 ** 20

/** How many bits to shrink an argument by, so that shrinking and summing cost about the same. */
const shrinkage = (bits: number): number => Math.ceil(Math.cbrt(bits)) + 1

const minusSquare = (x: Ball, bits: number): Ball => negate(multiply(x, x, bits))

/** e^x − 1, for small x. */
export const expm1 = (x: Ball, bits: number): Ball => multiply(x, expSeries(x, bits), bits)

/** ln(1 + x), for small x. */
export const log1p = (x: Ball, bits: number): Ball => multiply(x, logSeries(negate(x), bits), bits)

export function exp(x: Ball, bits: number): Ball {
  const size = magnitude(x)
  if (size > RANGE_BITS + 1 && uncertainty(x) < size - 3) {
    if (x.mid < 0n) return NEGLIGIBLE
    throw tooLarge()
  }
  if (uncertainty(x) > 0) throw new TooWide()
  const halvings = Math.max(0, size + shrinkage(bits))
  const working = bits + halvings + GUARD_BITS
  let result = add(ONE, expm1(shifted(x, -halvings), working), working)
  for (let i = 0; i < halvings; i++) result = multiply(result, result, working)
  return result
}

/** Of a positive number. For any guess g, ln x = g + ln(x / e^g), and a good guess leaves a short series. */
export function ln(x: Ball, bits: number): Ball {
  if (x.mid <= x.radius) throw new TooWide()
  const offset = subtract(x, ONE, bits + GUARD_BITS)
  const sharedWithOne = -magnitude(offset)
  if (sharedWithOne > bits / 16 + 2) return log1p(offset, bits + GUARD_BITS)
  const working = bits + Math.max(0, sharedWithOne) + GUARD_BITS
  const guess = guessLn(x, bits)
  const ratio = multiply(x, exp(negate(guess), working), working)
  return add(guess, log1p(subtract(ratio, ONE, working), working), working)
}

function guessLn(x: Ball, bits: number): Ball {
  if (bits < 600) return exact(BigInt(Math.round((log2(x.mid) + x.exponent) * Math.LN2 * 2 ** 52)), -52)
  const { mid, exponent } = ln(exact(x.mid, x.exponent), Math.ceil(bits / 8))
  return exact(mid, exponent)
}

/** By sin 3a = sin a × (3 − 4 sin² a). */
function sinNearZero(x: Ball, bits: number): Ball {
  const thirdings = Math.max(0, Math.ceil((magnitude(x) + shrinkage(bits)) / Math.log2(3)))
  const working = bits + 2 * thirdings
  const small = divide(x, exact(3n ** BigInt(thirdings)), working)
  let result = multiply(small, sinSeries(minusSquare(small, working), working), working)
  for (let i = 0; i < thirdings; i++) {
    result = multiply(result, add(exact(3n), shifted(minusSquare(result, working), 2), working), working)
  }
  return result
}

const cosNearZero = (x: Ball, bits: number): Ball =>
  add(ONE, shifted(minusSquare(sinNearZero(shifted(x, -1), bits), bits), 1), bits)

/** sin(x + quarterTurns × π/2) */
function turnedSin(x: Ball, quarterTurns: bigint, bits: number): Ball {
  const size = Math.max(0, magnitude(x))
  if (size > LARGEST_ANGLE_BITS && !holdsZero(x)) throw new CalcError('This angle is too large to work with.')
  if (uncertainty(x) > -2) throw new TooWide()
  const working = bits + size + GUARD_BITS
  const quarter = shifted(pi(working), -1)
  const turns = size === 0 ? 0n : nearestInteger(divide(x, quarter, size + GUARD_BITS))
  const rest = subtract(x, multiply(exact(turns), quarter, working), working)
  const quadrant = (turns + quarterTurns) & 3n
  const result = (quadrant & 1n ? cosNearZero : sinNearZero)(rest, bits + GUARD_BITS)
  return quadrant & 2n ? negate(result) : result
}

export const sin = (x: Ball, bits: number): Ball => turnedSin(x, 0n, bits)
export const cos = (x: Ball, bits: number): Ball => turnedSin(x, 1n, bits)

/** By atan x = 2 atan(x / (1 + √(1 + x²))). */
export function atan(x: Ball, bits: number): Ball {
  const halvings = Math.max(0, Math.min(magnitude(x), 1) + Math.ceil(shrinkage(bits) / 3) + 1)
  const working = bits + 2 * halvings + GUARD_BITS
  let small = x
  for (let i = 0; i < halvings; i++) {
    const hypotenuse = root(add(ONE, multiply(small, small, working), working), 2, working)
    small = divide(small, add(ONE, hypotenuse, working), working)
  }
  return shifted(multiply(small, atanSeries(minusSquare(small, working), working), working), halvings)
}

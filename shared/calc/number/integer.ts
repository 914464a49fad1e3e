import { checkDeadline } from '../deadline'

export const abs = (n: bigint): bigint => (n < 0n ? -n : n)

export function bitLength(n: bigint): number {
  const size = Math.abs(Number(n))
  if (size < 2 ** 32) return 32 - Math.clz32(size)
  const logarithm = Math.log2(size)
  const fraction = logarithm % 1
  // Next to a power of two, rounding may have carried the logarithm across it.
  if (fraction > 1e-9 && fraction < 1 - 1e-9) return Math.ceil(logarithm)
  const hex = abs(n).toString(16)
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex.charAt(0), 16))
}

/** The base-2 logarithm of |n| to about 15 digits, for estimates. */
export function log2(n: bigint): number {
  const dropped = Math.max(0, bitLength(n) - 64)
  return Math.log2(Math.abs(Number(n >> BigInt(dropped)))) + dropped
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient
}

const LEHMER_FROM = 1n << 256n
const LEADING_BITS = 48

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)]
  if (a < b) [a, b] = [b, a]
  for (let length = Infinity; b > LEHMER_FROM;) {
    checkDeadline()
    const known = length - LEADING_BITS
    const top = known === Infinity ? 0n : a >> BigInt(known)
    length = top ? known + bitLength(top) : bitLength(a)
    ;[a, b] = lehmerStep(a, b, BigInt(length - LEADING_BITS))
  }
  while (b) [a, b] = [b, a % b]
  return a
}

/** Runs as many of Euclid's steps as the leading bits determine, in doubles, and applies them at once. */
function lehmerStep(a: bigint, b: bigint, dropped: bigint): [bigint, bigint] {
  let [x, y] = [Number(a >> dropped), Number(b >> dropped)]
  let [p, q, r, s] = [1, 0, 0, 1]
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r))
    if (quotient !== Math.floor((x + q) / (y + s))) break
    ;[p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y]
  }
  return q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b]
}

/** The largest whole number whose power `degree` is at most n, for n ≥ 0. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n
  const half = Math.floor(bitLength(n) / degree / 2)
  const k = BigInt(degree)
  // Newton's method descends to the root from any start above it.
  let root =
    half <= 20
      ? BigInt(Math.ceil(2 ** (log2(n) / degree) * (1 + 1e-9)))
      : (integerRoot(n >> BigInt(half * degree), degree) + 1n) << BigInt(half)
  for (;;) {
    checkDeadline()
    root = ((k - 1n) * root + n / root ** (k - 1n)) / k
    if (root ** k <= n) return root
  }
}

/** first × (first + step) × …, with `length` factors, multiplied in halves so that the operands stay balanced. */
export function rangeProduct(first: bigint, length: number, step = 1n): bigint {
  if (length < 2) return length === 1 ? first : 1n
  if (length > 64) checkDeadline()
  const half = length >> 1
  return rangeProduct(first, half, step) * rangeProduct(first + BigInt(half) * step, length - half, step)
}

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n
  for (const bit of exponent.toString(2)) {
    checkDeadline()
    result = (result * result * (bit === '1' ? base : 1n)) % modulus
  }
  return result
}

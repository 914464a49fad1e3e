import { checkDeadline } from '../deadline'
import { bitLength, integerRoot } from './integer'

interface IntegerPower {
  base: bigint
  exponent: number
}

const TRIAL_BITS = 10
const TRIAL_LIMIT = 1n << BigInt(TRIAL_BITS)
const THOROUGH_UP_TO_BITS = 4096

/**
 * Writes n ≥ 1 as a product of powers: of small primes, then of whatever is left. That last base may be composite,
 * which can hide an equality between two values but never invents one.
 */
export function factor(n: bigint): IntegerPower[] {
  const powers: IntegerPower[] = []
  let rest = n
  for (let base = 2n; base < TRIAL_LIMIT && base * base <= rest; base += base === 2n ? 1n : 2n) {
    if (rest % base !== 0n) continue
    const { quotient, exponent } = divideOut(rest, base)
    powers.push({ base, exponent })
    rest = quotient
  }
  return rest === 1n ? powers : [...powers, asPerfectPower(rest)]
}

function divideOut(n: bigint, divisor: bigint): { quotient: bigint; exponent: number } {
  if (n % divisor !== 0n) return { quotient: n, exponent: 0 }
  checkDeadline()
  const { quotient, exponent } = divideOut(n / divisor, divisor * divisor)
  return quotient % divisor === 0n
    ? { quotient: quotient / divisor, exponent: 2 * exponent + 2 }
    : { quotient, exponent: 2 * exponent + 1 }
}

function asPerfectPower(n: bigint): IntegerPower {
  const bits = bitLength(n)
  const highestDegree = bits > THOROUGH_UP_TO_BITS ? 3 : bits / TRIAL_BITS
  for (let degree = 2; degree <= highestDegree; degree += degree === 2 ? 1 : 2) {
    const root = integerRoot(n, degree)
    if (root ** BigInt(degree) !== n) continue
    const { base, exponent } = asPerfectPower(root)
    return { base, exponent: exponent * degree }
  }
  return { base: n, exponent: 1 }
}

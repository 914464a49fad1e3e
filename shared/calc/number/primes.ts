import { checkDeadline } from '../deadline'
import { factor } from './factor'
import { gcd, powerModulo } from './integer'

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n]

/** The first composite that passes for a prime with all of `WITNESSES`. */
export const PROVEN_BELOW = 3_317_044_064_679_887_385_961_981n
const FURTHER_WITNESSES = [43n, 47n, 53n, 59n, 61n, 67n, 71n, 73n, 79n, 83n, 89n, 97n]

/** How many steps of Pollard's method share one gcd. */
const BATCH = 128

/** Miller and Rabin's test. From `PROVEN_BELOW` on, true means a probable prime. */
function isPrime(n: bigint): boolean {
  if (n < 2n) return false
  const small = WITNESSES.find((prime) => n % prime === 0n)
  if (small) return n === small
  let [odd, doublings] = [n - 1n, 0]
  for (; odd % 2n === 0n; odd /= 2n) doublings++
  return (n < PROVEN_BELOW ? WITNESSES : [...WITNESSES, ...FURTHER_WITNESSES]).every((witness) => {
    let x = powerModulo(witness, odd, n)
    if (x === 1n) return true
    for (let i = 1; i < doublings && x !== n - 1n; i++) {
      checkDeadline()
      x = (x * x) % n
    }
    return x === n - 1n
  })
}

/** Pollard's rho method with Brent's cycle search. It gives n itself where this `increment` fails. */
function rho(n: bigint, increment: bigint, batch: number): bigint {
  let [runner, anchor, product] = [2n, 2n, 1n]
  for (let step = 1, nextAnchor = 1; ; step++) {
    runner = (runner * runner + increment) % n
    product = (product * (runner - anchor)) % n
    if (step % batch === 0) {
      checkDeadline()
      const divisor = gcd(product, n)
      if (divisor !== 1n) return divisor
    }
    if (step === nextAnchor) [anchor, nextAnchor] = [runner, 2 * step]
  }
}

function divisorOf(composite: bigint): bigint {
  let divisor = rho(composite, 1n, BATCH)
  // One batch met all of the factors, so they are small enough to look for step by step.
  for (let increment = 1n; divisor === composite; increment++) divisor = rho(composite, increment, 1)
  return divisor
}

/** The primes of n ≥ 1 in ascending order, each with its exponent. */
export function primeFactors(n: bigint): [prime: bigint, exponent: number][] {
  const exponents = new Map<bigint, number>()
  function gather(part: bigint, times: number): void {
    for (const { base, exponent } of factor(part)) {
      if (isPrime(base)) {
        exponents.set(base, (exponents.get(base) ?? 0) + exponent * times)
        continue
      }
      const divisor = divisorOf(base)
      for (const piece of [divisor, base / divisor]) gather(piece, exponent * times)
    }
  }
  gather(n, 1)
  return [...exponents].sort(([a], [b]) => (a < b ? -1 : 1))
}

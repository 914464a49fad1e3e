import * as balls from '../ball/ball'
import type { Ball } from '../ball/ball'
import { e, pi } from '../ball/constants'
import { atan, cos, exp, expm1, LARGEST_ANGLE_BITS, ln, log1p, sin } from '../ball/elementary'
import { gamma, gammaOfFraction } from '../ball/gamma'
import { hasTimeToSpare } from '../deadline'
import { CalcError, count } from '../errors'
import { bitLength } from '../number/integer'
import type { Sign } from '../number/rational'
import { DECIDING_PLACES } from '../tables/limits'
import { asRational, isPositive, type Atom, type AtomKind, type Factor, type Real } from './real'

const FIRST_BITS = 96
const MAX_BITS = 2 ** 22
const DECIDING_BITS = Math.ceil(DECIDING_PLACES * Math.log2(10)) + 1
const MAX_SPREAD = 2 ** 19
const MAX_ROOT_DEGREE = 8n
const FRACTION_GAMMA_FROM_BITS = 1000

const kernels: Record<AtomKind, (argument: Ball, bits: number) => Ball> = {
  pi: (_, bits) => pi(bits),
  e: (_, bits) => e(bits),
  base: (x) => x,
  group: (x) => x,
  abs: balls.absolute,
  exp,
  expm1,
  ln,
  log1p,
  sin,
  cos,
  atan,
  gamma,
}

interface Attempt {
  readonly bits: number
  /** The bits in the longest, largest or smallest number met: a hint at how much may cancel. */
  spread: number
}

function noteSpread(attempt: Attempt, bits: number): void {
  if (bits < MAX_SPREAD) attempt.spread = Math.max(attempt.spread, bits)
}

/** Whole turns drop out of an angle, and its leading bits with them, so a large one needs that many more. */
function encloseArgument({ kind, argument }: Atom, attempt: Attempt): Ball {
  const ball = enclose(argument, attempt)
  const size = kind === 'sin' || kind === 'cos' ? balls.magnitude(ball) : 0
  if (size < FIRST_BITS / 2 || size > LARGEST_ANGLE_BITS || balls.holdsZero(ball)) return ball
  return enclose(argument, { bits: attempt.bits + size, spread: 0 })
}

function encloseAtom(atom: Atom, attempt: Attempt): Ball {
  const { bits } = attempt
  if (!atom.known || atom.known.bits < bits) {
    const inner = { bits, spread: 0 }
    const fraction = atom.kind === 'gamma' && bits > FRACTION_GAMMA_FROM_BITS ? asRational(atom.argument) : undefined
    const ball =
      fraction && fraction.bits < 64 && fraction.floor() === 0n
        ? gammaOfFraction(fraction, bits)
        : kernels[atom.kind](encloseArgument(atom, inner), bits)
    atom.known = { bits, ball, spread: inner.spread }
  }
  noteSpread(attempt, atom.known.spread)
  return atom.known.ball
}

function encloseFactor({ atom, power }: Factor, attempt: Attempt): Ball {
  const { bits } = attempt
  if (power.isOne) return encloseAtom(atom, attempt)
  noteSpread(attempt, power.bits)
  const isShort = bitLength(power.numerator) < 32 && power.denominator <= MAX_ROOT_DEGREE
  if (atom.kind === 'e' && !isShort) return exp(balls.fromRational(power, bits), bits)
  const base = encloseAtom(atom, attempt)
  if (power.isInteger && (isShort || !isPositive(atom))) return balls.integerPower(base, power.numerator, bits)
  if (isShort) return balls.integerPower(balls.root(base, Number(power.denominator), bits), power.numerator, bits)
  return exp(balls.multiply(balls.fromRational(power, bits), ln(base, bits), bits), bits)
}

function enclose(x: Real, attempt: Attempt): Ball {
  const { bits } = attempt
  let sum = balls.exact(0n)
  for (const { coefficient, factors } of x) {
    let term = balls.fromRational(coefficient, bits)
    for (const factor of factors) term = balls.multiply(term, encloseFactor(factor, attempt), bits)
    noteSpread(attempt, coefficient.bits)
    noteSpread(attempt, Math.abs(balls.magnitude(term)))
    sum = balls.add(sum, term, bits)
  }
  return sum
}

function tryEnclose(x: Real, attempt: Attempt): Ball | undefined {
  try {
    return enclose(x, attempt)
  } catch (error) {
    if (error instanceof balls.TooWide) return undefined
    throw error
  }
}

/**
 * Asks `decide` about ever narrower balls around x, until it answers. No number of digits settles a question about a
 * value that sits exactly on its edge, so this gives up, with `undefined`, once the ball is DECIDING_PLACES narrower
 * than `firstBits` called for. It goes further where the numbers in x suggest that more than that may cancel.
 */
export function refine<Verdict>(
  x: Real,
  decide: (ball: Ball) => Verdict | undefined,
  { firstBits = FIRST_BITS, isNonZero = false } = {},
): Verdict | undefined {
  const enough = firstBits + DECIDING_BITS
  for (let bits = Math.max(firstBits, FIRST_BITS); bits <= MAX_BITS; bits = nextBits(bits, enough)) {
    const attempt = { bits, spread: 0 }
    const ball = tryEnclose(x, attempt)
    if (!ball) continue
    const verdict = decide(ball)
    if (verdict !== undefined) return verdict
    if (isNonZero && balls.holdsZero(ball)) continue
    const narrowEnough = balls.holdsZero(ball) ? -DECIDING_BITS : balls.magnitude(ball) - enough
    if (bits < enough || balls.uncertainty(ball) > narrowEnough) continue
    if (bits >= enough + 4 * attempt.spread || !hasTimeToSpare(1 / 8)) return undefined
  }
  throw new CalcError('The numbers in this calculation are too far apart in size to work out its digits.')
}

/** Doubles, but stops once just past `enough`, where an undecidable question usually ends. */
const nextBits = (bits: number, enough: number): number => (bits < enough ? Math.min(2 * bits, enough + 512) : 2 * bits)

/** The sign, where the form shows it. */
function evidentSign(x: Real): Sign | undefined {
  const sign = x[0]?.coefficient.sign ?? 0
  const agrees = x.every((term) => term.coefficient.sign === sign && term.factors.every(({ atom }) => isPositive(atom)))
  return agrees ? sign : undefined
}

/** `undefined` for a value that is 0 to DECIDING_PLACES places, but not provably 0. */
export const signOf = (x: Real): Sign | undefined =>
  evidentSign(x) ?? refine(x, (ball) => (balls.holdsZero(ball) ? undefined : ball.mid < 0n ? -1 : 1))

/** The sign of x, or an error that finishes "Cannot decide whether…" with `question`. */
export function decideSign(x: Real, question: string): Sign {
  const sign = signOf(x)
  if (sign !== undefined) return sign
  throw new CalcError(
    `Cannot decide whether ${question}: it is, to ${count(DECIDING_PLACES)} places, but that is no proof.`,
  )
}

/** A first look at x, for choosing between formulas that are all right. It may be wide, or missing. */
export const glance = (x: Real): Ball | undefined => tryEnclose(x, { bits: FIRST_BITS, spread: 0 })

export function isTiny(x: Real): boolean {
  const ball = glance(x)
  return ball !== undefined && balls.magnitude(ball) < -32
}

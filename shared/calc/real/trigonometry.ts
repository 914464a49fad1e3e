import { toNumber } from '../ball/ball'
import { CalcError } from '../errors'
import { Rational } from '../number/rational'
import { add, isSame, multiply, negate, scale, subtract } from './arithmetic'
import { decideSign, glance, signOf } from './enclose'
import { divide, sqrt } from './power'
import { applied, fromInteger, HALF, ONE, PI, PI_ATOM, soleAtom, soleTerm, ZERO, type Real } from './real'

const halfTurns = (turns: Rational): Real => scale(PI, turns)
const RIGHT_ANGLE = halfTurns(Rational.HALF)

const rootOf = (n: number): Real => sqrt(fromInteger(n))
const over = (x: Real, divisor: number): Real => scale(x, Rational.of(1, divisor))

const SINES_BY_DEGREES = new Map<bigint, () => Real>([
  [0n, () => ZERO],
  [15n, () => over(subtract(rootOf(6), rootOf(2)), 4)],
  [18n, () => over(subtract(rootOf(5), ONE), 4)],
  [30n, () => HALF],
  [45n, () => over(rootOf(2), 2)],
  [54n, () => over(add(rootOf(5), ONE), 4)],
  [60n, () => over(rootOf(3), 2)],
  [75n, () => over(add(rootOf(6), rootOf(2)), 4)],
  [90n, () => ONE],
])

/** sin(turns × π), for turns from 0 to 1/2. */
function sinInFirstQuadrant(turns: Rational): Real {
  const degrees = turns.multiply(Rational.of(180))
  const known = degrees.isInteger ? SINES_BY_DEGREES.get(degrees.numerator) : undefined
  return known ? known() : applied('sin', halfTurns(turns))
}

/** The sine or cosine of an angle that holds no whole quarter turn. */
function sinOrCos(kind: 'sin' | 'cos', turns: Rational, rest: Real): Real {
  if (rest.length === 0) return sinInFirstQuadrant(kind === 'sin' ? turns : Rational.HALF.subtract(turns))
  if (turns.sign !== 0) return applied(kind, add(halfTurns(turns), rest))
  if (rest[0]!.coefficient.sign < 0) {
    const mirrored = sinOrCos(kind, turns, negate(rest))
    return kind === 'sin' ? negate(mirrored) : mirrored
  }
  const term = soleTerm(rest)
  const atom = term?.coefficient.isOne ? soleAtom(term) : undefined
  if (atom?.kind !== 'atan') return applied(kind, rest)
  const slope = atom.argument
  return divide(kind === 'sin' ? slope : ONE, sqrt(add(ONE, multiply(slope, slope))))
}

/** Takes whole quarter turns out exactly, however many there are. */
export function sin(x: Real): Real {
  const piTerm = x.find((term) => soleAtom(term) === PI_ATOM)
  const turns = piTerm?.coefficient ?? Rational.ZERO
  const quarters = turns.add(turns).floor()
  const rest = x.filter((term) => term !== piTerm)
  const value = sinOrCos(quarters & 1n ? 'cos' : 'sin', turns.subtract(Rational.of(quarters, 2)), rest)
  return quarters & 2n ? negate(value) : value
}

export const cos = (x: Real): Real => sin(add(x, RIGHT_ANGLE))

export function tan(x: Real): Real {
  const cosine = cos(x)
  if (decideSign(cosine, 'the angle is a pole of tan') === 0) {
    throw new CalcError('tan has no value here: the angle is an odd number of right angles.')
  }
  return divide(sin(x), cosine)
}

const STEPS_IN_HALF_TURN = 180_000

/**
 * The angle within a right angle of 0 at which `forward` gives x, if that is a round number of degrees. Doubles only
 * propose it; the exact forms must then agree.
 */
function roundAngle(x: Real, estimate: (x: number) => number, forward: (angle: Real) => Real): Real | undefined {
  const ball = glance(x)
  const steps = ball ? (estimate(toNumber(ball)) / Math.PI) * STEPS_IN_HALF_TURN : NaN
  const whole = Math.round(steps)
  if (!(Math.abs(steps - whole) < 1e-4) || Math.abs(whole) >= STEPS_IN_HALF_TURN / 2) return undefined
  const angle = halfTurns(Rational.of(whole, STEPS_IN_HALF_TURN))
  return isSame(forward(angle), x) ? angle : undefined
}

export function atan(x: Real): Real {
  if (x[0]?.coefficient.sign === -1) return negate(atan(negate(x)))
  return roundAngle(x, Math.atan, tan) ?? applied('atan', x)
}

function arcsine(x: Real, name: string): Real {
  const [above, below] = [add(ONE, x), subtract(ONE, x)]
  const [fromBottom, fromTop] = [decideSign(above, 'the argument is −1'), decideSign(below, 'the argument is 1')]
  if (fromBottom < 0 || fromTop < 0) throw new CalcError(`${name} needs a number from −1 to 1.`)
  if (fromTop === 0) return RIGHT_ANGLE
  if (fromBottom === 0) return negate(RIGHT_ANGLE)
  return roundAngle(x, Math.asin, sin) ?? atan(divide(x, sqrt(multiply(above, below))))
}

export const asin = (x: Real): Real => arcsine(x, 'asin')
export const acos = (x: Real): Real => subtract(RIGHT_ANGLE, arcsine(x, 'acos'))

export function atan2(y: Real, x: Real): Real {
  const side = signOf(x)
  if (side === 1) return atan(divide(y, x))
  const height = decideSign(y, 'y is 0')
  if (height !== 0) return subtract(height > 0 ? RIGHT_ANGLE : negate(RIGHT_ANGLE), atan(divide(x, y)))
  if (decideSign(x, 'x is 0') === 0) throw new CalcError('atan2 has no value where both y and x are 0.')
  return PI
}

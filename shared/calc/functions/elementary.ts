import { CalcError } from '../errors'
import { abs, gcd } from '../number/integer'
import { Rational } from '../number/rational'
import { remainderOf, wholeOperand } from '../operators'
import { add, multiply, negate, scale } from '../real/arithmetic'
import { decideSign } from '../real/enclose'
import { acosh, asinh, atanh, cosh, exp, ln, log, sinh, tanh } from '../real/exponential'
import { combinations, factorial, gamma, permutations } from '../real/factorial'
import { absolute, divide, fromDecimal, maximum } from '../real/power'
import { fromInteger, ONE, type Real } from '../real/real'
import { acos, asin, atan, atan2, cos, sin, tan } from '../real/trigonometry'
import { ceil, floor, round, trunc } from '../real/whole'
import { addQuantities, plain, raiseQuantity, requirePlain, type Quantity } from '../units/quantity'
import { inOneUnit, keepingUnit, MANY, ofAlike, ofIntegers, ofNumber, X, type Apply, type BuiltIn } from './built-in'

const ofAngle =
  (compute: (radians: Real) => Real): Apply =>
  ([x], { angles }) =>
    plain(compute(angles.toRadians(x)))

const givingAngle =
  (compute: (x: Real) => Real): Apply =>
  ([x], { name, angles }) =>
    plain(angles.fromRadians(compute(requirePlain(x, name))))

function rootOf(x: Quantity, degree: Real): Quantity {
  if (degree.length === 0) throw new CalcError('There is no 0th root.')
  return raiseQuantity(x, divide(ONE, degree))
}

export const roundingBy =
  (toWhole: (x: Real) => Real): Apply =>
  ([x, places]) => {
    const step = fromDecimal(1n, places ? -wholeOperand(places, 'The number of places') : 0n)
    return { ...x, value: multiply(toWhole(divide(x.value, step)), step) }
  }

const toPower: Apply = ([x, y, modulus]) => {
  const power = raiseQuantity(x, requirePlain(y!, 'pow'))
  if (!modulus) return power
  // With a negative exponent, Python's pow means a modular inverse.
  if (wholeOperand(y!, 'pow with a modulus') < 0n)
    throw new CalcError('pow with a modulus needs an exponent of at least 0.')
  return remainderOf(power, modulus)
}

const logarithm: Apply = ([x, base], { name }) =>
  plain(log(requirePlain(x, name), base ? requirePlain(base, name) : fromInteger(10)))

const direction: Apply = (operands, { angles }) =>
  plain(angles.fromRadians(atan2(...(inOneUnit(operands) as [Real, Real]))))

const lcm = (a: bigint, b: bigint): bigint => (a && b ? abs((a / gcd(a, b)) * b) : 0n)

// prettier-ignore
export const ELEMENTARY: BuiltIn[] = [
  { name: 'sqrt', parameters: X, summary: 'Square root, also √', example: 'sqrt(8) + √2', apply: ([x]) => rootOf(x, fromInteger(2)) },
  { name: 'cbrt', parameters: X, summary: 'Cube root', example: 'cbrt(-27)', apply: ([x]) => rootOf(x, fromInteger(3)) },
  { name: 'root', parameters: ['x', 'n'], summary: 'The nth root of x', example: 'root(32, 5)', apply: ([x, n]) => rootOf(x, requirePlain(n!, 'root')) },
  { name: 'pow', parameters: ['x', 'y', 'modulus?'], summary: 'x to the power y', example: 'pow(2, 10)', apply: toPower },
  { name: 'exp', parameters: X, summary: 'e to the power x', example: 'exp(1)', apply: ofNumber(exp) },
  { name: 'ln', parameters: X, summary: 'Natural logarithm', example: 'ln(e^2)', apply: ofNumber(ln) },
  { name: 'log', parameters: ['x', 'base?'], summary: 'Logarithm to base 10, or to the given base', example: 'log(243, 3)', apply: logarithm },
  { name: 'log10', parameters: X, summary: 'Logarithm to base 10', example: 'log10(1000)', apply: logarithm },
  { name: 'log2', parameters: X, summary: 'Logarithm to base 2', example: 'log2(1024)', apply: ofNumber((x) => log(x, fromInteger(2))) },
  { name: 'sin', parameters: X, summary: 'Sine', example: 'sin(30°)', takesAngle: true, apply: ofAngle(sin) },
  { name: 'cos', parameters: X, summary: 'Cosine', example: 'cos(45°)', takesAngle: true, apply: ofAngle(cos) },
  { name: 'tan', parameters: X, summary: 'Tangent', example: 'tan(60°)', takesAngle: true, apply: ofAngle(tan) },
  { name: 'cot', parameters: X, summary: 'Cotangent', example: 'cot(30°)', takesAngle: true, apply: ofAngle((x) => divide(cos(x), sin(x))) },
  { name: 'sec', parameters: X, summary: 'Secant', example: 'sec(60°)', takesAngle: true, apply: ofAngle((x) => divide(ONE, cos(x))) },
  { name: 'csc', parameters: X, summary: 'Cosecant', example: 'csc(30°)', takesAngle: true, apply: ofAngle((x) => divide(ONE, sin(x))) },
  { name: 'asin', aliases: ['arcsin'], parameters: X, summary: 'Inverse sine', example: 'asin(1/2)', apply: givingAngle(asin) },
  { name: 'acos', aliases: ['arccos'], parameters: X, summary: 'Inverse cosine', example: 'acos(0)', apply: givingAngle(acos) },
  { name: 'atan', aliases: ['arctan'], parameters: X, summary: 'Inverse tangent', example: 'atan(1)', apply: givingAngle(atan) },
  { name: 'atan2', parameters: ['y', 'x'], summary: 'The direction of the point (x, y)', example: 'atan2(1, -1)', apply: direction },
  { name: 'sinh', parameters: X, summary: 'Hyperbolic sine', example: 'sinh(1)', apply: ofNumber(sinh) },
  { name: 'cosh', parameters: X, summary: 'Hyperbolic cosine', example: 'cosh(1)', apply: ofNumber(cosh) },
  { name: 'tanh', parameters: X, summary: 'Hyperbolic tangent', example: 'tanh(1)', apply: ofNumber(tanh) },
  { name: 'asinh', aliases: ['arsinh', 'arcsinh'], parameters: X, summary: 'Inverse hyperbolic sine', example: 'asinh(1)', apply: ofNumber(asinh) },
  { name: 'acosh', aliases: ['arcosh', 'arccosh'], parameters: X, summary: 'Inverse hyperbolic cosine', example: 'acosh(2)', apply: ofNumber(acosh) },
  { name: 'atanh', aliases: ['artanh', 'arctanh'], parameters: X, summary: 'Inverse hyperbolic tangent', example: 'atanh(1/2)', apply: ofNumber(atanh) },
  { name: 'abs', parameters: X, summary: 'Size, without the sign', example: 'abs(-3)', keepsKind: true, apply: keepingUnit(absolute) },
  { name: 'sign', aliases: ['sgn'], parameters: X, summary: '−1, 0 or 1', example: 'sign(3 - pi)', apply: ([x]) => plain(fromInteger(decideSign(x.value, 'this is 0'))) },
  { name: 'floor', parameters: X, summary: 'Rounds down', example: 'floor(-2.5)', apply: keepingUnit(floor) },
  { name: 'ceil', aliases: ['ceiling'], parameters: X, summary: 'Rounds up', example: 'ceil(2.1)', apply: keepingUnit(ceil) },
  { name: 'trunc', parameters: X, summary: 'Rounds toward zero', example: 'trunc(-2.7)', apply: keepingUnit(trunc) },
  { name: 'round', parameters: ['x', 'places?'], summary: 'Rounds to the nearest, halves away from zero', example: 'round(pi, 4)', apply: roundingBy(round) },
  { name: 'min', parameters: MANY, summary: 'The smallest', example: 'min(1 mi, 1500 m)', keepsKind: true, apply: ofAlike((values) => negate(values.map(negate).reduce(maximum))) },
  { name: 'max', parameters: MANY, summary: 'The largest', example: 'max(4, -9, 6)', keepsKind: true, apply: ofAlike((values) => values.reduce(maximum)) },
  { name: 'sum', parameters: MANY, summary: 'The total, of a list or over a range', example: 'sum(k=1, 10, k^2)', keepsKind: true, apply: (operands) => operands.reduce(addQuantities) },
  { name: 'avg', aliases: ['mean', 'average'], parameters: MANY, summary: 'The mean', example: 'avg(2, 3, 7)', keepsKind: true, apply: ofAlike((values) => scale(values.reduce(add), Rational.of(1, values.length))) },
  { name: 'mod', parameters: ['a', 'b'], summary: 'The same as a mod b', example: 'mod(-7, 3)', apply: ([a, b]) => remainderOf(a, b!) },
  { name: 'gcd', parameters: MANY, summary: 'Greatest common divisor', example: 'gcd(1920, 1080)', apply: ofIntegers((all) => fromInteger(all.reduce(gcd, 0n))) },
  { name: 'lcm', parameters: MANY, summary: 'Least common multiple', example: 'lcm(4, 6, 10)', apply: ofIntegers((all) => fromInteger(all.reduce(lcm, 1n))) },
  { name: 'ncr', parameters: ['n', 'k'], summary: 'Ways to choose k of n', example: 'ncr(49, 6)', apply: ofIntegers(([n, k]) => combinations(n!, k!)) },
  { name: 'npr', parameters: ['n', 'k'], summary: 'Ways to line up k of n', example: 'npr(10, 3)', apply: ofIntegers(([n, k]) => permutations(n!, k!)) },
  { name: 'factorial', parameters: X, summary: 'The same as x!', example: 'factorial(20)', apply: ofNumber(factorial) },
  { name: 'gamma', parameters: X, summary: 'The gamma function: (x − 1)!', example: 'gamma(1/2)', apply: ofNumber(gamma) },
]

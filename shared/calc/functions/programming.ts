import { CalcError } from '../errors'
import { bitLength, integerRoot } from '../number/integer'
import { add, subtract } from '../real/arithmetic'
import { exp, ln, power } from '../real/exponential'
import { fromInteger, ONE } from '../real/real'
import { single } from '../units/compound'
import { convert, plain } from '../units/quantity'
import { ofIntegers, ofNumber, X, type Apply, type BuiltIn } from './built-in'

const ofNatural =
  (compute: (n: bigint) => bigint | number, advice = ''): Apply =>
  (operands, call) =>
    ofIntegers(([n]) => {
      if (n! < 0n) throw new CalcError(`${call.name} needs a number of at least 0.${advice}`)
      return fromInteger(compute(n!))
    })(operands, call)

const countOnes = (n: bigint): number => n.toString(2).replaceAll('0', '').length

/** A plain number is in the unit `from`, whatever the angle mode. */
const angleIn =
  (to: string, from: string): Apply =>
  ([x]) =>
    plain(convert(x.units.length > 0 ? x : { ...x, units: single(from) }, single(to)).value)

// prettier-ignore
export const PROGRAMMING: BuiltIn[] = [
  { name: 'popcount', aliases: ['popcnt', 'bitcount', 'bit_count'], parameters: ['n'], summary: 'How many bits are set', example: 'popcount(0xf0f0)', apply: ofNatural(countOnes, ' Give it a width, as in -1 to u32.') },
  { name: 'bitlength', aliases: ['bit_length'], parameters: ['n'], summary: 'How many bits it takes', example: 'bitlength(1000)', apply: ofNatural(bitLength) },
  { name: 'isqrt', parameters: ['n'], summary: 'Square root, rounded down', example: 'isqrt(99)', apply: ofNatural((n) => integerRoot(n, 2)) },
  { name: 'exp2', parameters: X, summary: '2 to the power x', example: 'exp2(10)', apply: ofNumber((x) => power(fromInteger(2), x)) },
  { name: 'expm1', parameters: X, summary: 'exp(x) − 1', example: 'expm1(1e-9)', apply: ofNumber((x) => subtract(exp(x), ONE)) },
  { name: 'log1p', parameters: X, summary: 'ln(1 + x)', example: 'log1p(1e-9)', apply: ofNumber((x) => ln(add(ONE, x))) },
  { name: 'degrees', aliases: ['rad2deg', 'todegrees'], parameters: X, summary: 'Radians in degrees', example: 'degrees(pi/4)', apply: angleIn('deg', 'rad') },
  { name: 'radians', aliases: ['deg2rad', 'toradians'], parameters: X, summary: 'Degrees in radians', example: 'radians(180)', apply: angleIn('rad', 'deg') },
]

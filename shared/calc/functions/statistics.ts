import { checkDeadline } from '../deadline'
import { CalcError } from '../errors'
import { Rational } from '../number/rational'
import { add, multiply, scale, subtract } from '../real/arithmetic'
import { decideSign } from '../real/enclose'
import { rationalPower, sqrt } from '../real/power'
import { fromInteger, type Real } from '../real/real'
import { raised } from '../units/compound'
import { multiplyQuantities, plain } from '../units/quantity'
import { inOneUnit, MANY, ofAlike, type Apply, type BuiltIn } from './built-in'

const meanOf = (values: Real[]): Real => scale(values.reduce(add), Rational.of(1, values.length))
const square = (x: Real): Real => multiply(x, x)

function median(values: Real[]): Real {
  const sorted = values.toSorted((a, b) => {
    checkDeadline()
    return decideSign(subtract(a, b), 'the difference of two values is 0')
  })
  return meanOf(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1))
}

/** A sample's divisor is one less than its size. */
function variance(values: Real[], isSample: boolean): Real {
  if (isSample && values.length < 2) throw new CalcError('A sample needs at least two values.')
  const mean = meanOf(values)
  const squares = values.map((x) => {
    checkDeadline()
    return square(subtract(x, mean))
  })
  return scale(squares.reduce(add), Rational.of(1, values.length - Number(isSample)))
}

const varianceOf =
  (isSample: boolean): Apply =>
  (operands) => ({ value: variance(inOneUnit(operands), isSample), units: raised(operands[0].units, 2) })

const deviationOf =
  (isSample: boolean): Apply =>
  (operands) => ({ value: sqrt(variance(inOneUnit(operands), isSample)), units: operands[0].units, isDifference: true })

function geometricMean(values: Real[]): Real {
  if (values.some((x) => decideSign(x, 'a value is 0') < 0)) throw new CalcError('geomean needs values of at least 0.')
  return rationalPower(values.reduce(multiply), Rational.of(1, values.length))
}

// prettier-ignore
export const STATISTICS: BuiltIn[] = [
  { name: 'median', parameters: MANY, summary: 'The middle value', example: 'median(3, 9, 4, 1)', keepsKind: true, apply: ofAlike(median) },
  { name: 'stdev', aliases: ['stddev', 'std'], parameters: MANY, summary: 'Standard deviation of a sample', example: 'stdev(2, 4, 4, 6)', apply: deviationOf(true) },
  { name: 'variance', aliases: ['var'], parameters: MANY, summary: 'Variance of a sample', example: 'variance(2, 4, 4, 6)', apply: varianceOf(true) },
  { name: 'pstdev', aliases: ['stdevp'], parameters: MANY, summary: 'Standard deviation of a whole population', example: 'pstdev(2, 4, 4, 6)', apply: deviationOf(false) },
  { name: 'pvariance', aliases: ['varp'], parameters: MANY, summary: 'Variance of a whole population', example: 'pvariance(2, 4, 4, 6)', apply: varianceOf(false) },
  { name: 'geomean', aliases: ['geometric_mean'], parameters: MANY, summary: 'Geometric mean', example: 'geomean(2, 8)', apply: ofAlike(geometricMean) },
  { name: 'product', aliases: ['prod'], parameters: MANY, summary: 'All multiplied; also over a range, as sum', example: 'product(k=1, 5, k)', apply: (operands) => operands.reduce(multiplyQuantities) },
  { name: 'hypot', parameters: MANY, summary: 'The root of the sum of squares', example: 'hypot(5, 12)', apply: ofAlike((values) => sqrt(values.map(square).reduce(add))) },
  { name: 'count', parameters: MANY, summary: 'How many values there are', example: 'count(3, 9, 4)', apply: (operands) => plain(fromInteger(operands.length)) },
]

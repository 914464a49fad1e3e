import { toNumber, uncertainty, magnitude, type Ball } from '../ball/ball'
import type { Context } from '../context'
import { OutOfTime } from '../deadline'
import { toDecimal, withThousands, writeDecimal } from '../display/decimal'
import { between, blaming, CalcError } from '../errors'
import { quantityOf, realOf } from '../evaluate'
import { Rational } from '../number/rational'
import type { DecimalMark, PlotResult } from '../protocol'
import { refine } from '../real/enclose'
import { asRational, fromRational, type Real } from '../real/real'
import { PLOT_VARIABLE, type Statement } from '../syntax/statement'
import type { Node } from '../syntax/tree'
import { withMark } from '../tables/marks'
import { unitSuffix } from '../tables/unit-spacing'
import { spell } from '../units/compound'
import type { Quantity } from '../units/quantity'
import { ofReal } from '../values/value'
import { axisOf, heightRange, labelOf, roundNumbers } from './axis'
import { hasPole, trace, type Sample } from './trace'

type Plot = Statement & { kind: 'plot' }

const MOST_SAMPLES = 800
const READING_DIGITS = 6
const DEFAULT_REACH = { rad: 10, deg: 360, grad: 400 }
/** The drawing is done in doubles. */
const LARGEST = 1e150
const NARROWEST_RANGE = 1e-10

function toDouble(ball: Ball): number | undefined {
  if (uncertainty(ball) < magnitude(ball) - 48) return toNumber(ball)
  return magnitude(ball) < -Math.log2(LARGEST) ? 0 : undefined
}

const approximate = (x: Real): number => asRational(x)?.toNumber() ?? refine(x, toDouble) ?? 0

/** The function of x. It remembers why it first had no value, in case it has none anywhere. */
class Graphed {
  firstError?: CalcError

  constructor(
    private readonly body: Node,
    private readonly context: Context,
  ) {}

  at<Result>(x: Rational, use: (y: Quantity) => Result): Result | undefined {
    try {
      return use(
        quantityOf(this.body, 'A plot', {
          ...this.context,
          locals: new Map([[PLOT_VARIABLE, ofReal(fromRational(x))]]),
        }),
      )
    } catch (error) {
      if (!(error instanceof CalcError) || error instanceof OutOfTime) throw error
      this.firstError ??= error
      return undefined
    }
  }
}

function heightOf({ value }: Quantity): number {
  const y = approximate(value)
  return Math.abs(y) < LARGEST ? y : NaN
}

function rangeOf({ range }: Plot, graphed: Graphed, context: Context): [number, number] {
  if (!range) {
    // One trial shows whether the function takes an angle.
    graphed.at(Rational.HALF, heightOf)
    const reach = DEFAULT_REACH[context.angles.wasUsed ? context.angles.mode : 'rad']
    return [-reach, reach]
  }
  const [min, max] = range.map((end) => blaming(end, () => approximate(realOf(end, 'A range', context)))) as [
    number,
    number,
  ]
  const size = Math.max(Math.abs(min), Math.abs(max))
  if (!(min < max)) throw new CalcError('A range goes from a smaller number to a larger one.', between(...range), true)
  if (size > LARGEST || max - min < Math.max(size * NARROWEST_RANGE, 1 / LARGEST)) {
    throw new CalcError('This range is too wide or too narrow to draw.', between(...range))
  }
  return [min, max]
}

/** The read-out is correctly rounded, like any result. */
function readingOf({ value, units }: Quantity, mark: DecimalMark): string {
  const decimal = toDecimal(value, READING_DIGITS, { keepsIntegersWhole: false })
  const number = withMark(withThousands(writeDecimal(decimal)), mark)
  return `y ${decimal.isExact ? '=' : '≈'} ${number}${unitSuffix(spell(units))}`
}

export function plot(statement: Plot, context: Context, mark: DecimalMark): PlotResult {
  const graphed = new Graphed(statement.body, context)
  const [min, max] = rangeOf(statement, graphed, context)
  const samples = roundNumbers(min, max, MOST_SAMPLES).map((x) => ({
    x,
    ...(graphed.at(x, (y) => ({ y: heightOf(y), text: readingOf(y, mark) })) ?? { y: NaN, text: 'no value' }),
  }))
  const heights = samples
    .map(({ y }) => y)
    .filter((y) => !Number.isNaN(y))
    .sort((a, b) => a - b)
  if (heights.length === 0) {
    const { message = 'The values are too large.', span, isUnfinished } = graphed.firstError ?? {}
    throw new CalcError(`There is nothing to draw in this range. ${message}`, span, isUnfinished)
  }
  const sample = (x: Rational): Sample => ({ x, y: graphed.at(x, heightOf) ?? NaN })
  const visible = heightRange(heights, hasPole(samples, heights[heights.length >> 1]!, sample))
  return {
    kind: 'plot',
    x: axisOf(min, max, mark),
    y: axisOf(...visible, mark),
    curves: trace(samples, visible, sample),
    readings: samples.map(({ x, y, text }) => ({
      x: x.toNumber(),
      y: Number.isNaN(y) ? undefined : y,
      text: `x = ${labelOf(x, mark)}   ${text}`,
    })),
  }
}

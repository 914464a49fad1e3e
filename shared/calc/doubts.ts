import { ANGLE_NAMES } from './angles'
import type { Context } from './context'
import type { Span } from './errors'
import { RANK } from './operators'
import { isSame } from './real/arithmetic'
import { asInteger, asRational, PI_ATOM, soleAtom } from './real/real'
import { after, around, before, replacing, type Remarks } from './remarks'
import type { Link, Node } from './syntax/tree'
import { compareMoments } from './time/arithmetic'
import { temperatureScale } from './units/quantity'
import { isBelowWhole } from './values/percentage'
import type { Value } from './values/value'

// Doubts that only the values can raise. Those about spelling are in syntax/.

/** A law of physics wants kelvins, and a heat capacity a difference. */
export function doubtCelsius(value: Value, span: Span, remarks: Remarks): void {
  if (value.kind !== 'number' || value.quantity.isDifference) return
  const scale = temperatureScale(value.quantity.units)
  if (!scale?.row.zero) return
  remarks.doubt(
    `In a product, ${scale.spelling} counts degrees from its own zero.`,
    'an absolute temperature',
    ...around(span, '(', ' to K)'),
  )
}

/** 200 + 5% × 2 adds 0.1, and 50% × 3 + 10% is 160%. But price + 5% × price is clear. */
export function doubtScaledPercentage(left: Value, leftSpan: Span, link: Link, right: Value, remarks: Remarks): void {
  if (link.operator.rank !== RANK.sum || right.kind !== 'percentage') return
  if (left.kind === 'percentage' && left.factor && !right.factor && !isBelowWhole(left.share)) {
    const note = 'The multiple of a percentage is read as a percentage.'
    remarks.doubt(note, 'a plain number', ...around(leftSpan, '(', ' to dec)'))
  } else if (
    left.kind === 'number' &&
    right.factor &&
    isBelowWhole(right.share) &&
    !isSame(right.factor, left.quantity.value)
  ) {
    const note = 'The multiple of a percentage is read as a plain number.'
    remarks.doubt(note, 'a share', ...around(link.operand, '(', ' to %)'))
  }
}

/** C, Java and JavaScript give a remainder the sign of what is divided, and Python that of the divisor. */
export function doubtRemainder(leftSpan: Span, left: Value, link: Link, result: Value, remarks: Remarks): void {
  if (link.operator.spelling !== '%' || left.kind !== 'number' || result.kind !== 'number') return
  const [divided, remainder] = [left, result].map(({ quantity }) => asRational(quantity.value)?.sign ?? 0)
  if (divided! * remainder! >= 0) return
  const sign = replacing({ start: leftSpan.end, end: link.operand.start }, '; ')
  const edits = [before(leftSpan, 'math.fmod('), sign, after(link.operand, ')')]
  remarks.doubt('The remainder has the sign of the divisor, as in Python.', 'a remainder as in C', ...edits)
}

/** 6 am - 10 pm is more likely a night than a negative span. */
export function doubtNight(left: Value, { operator }: Link, right: Value, first: Node, remarks: Remarks): void {
  if (first.kind !== 'moment' || operator.name !== 'minus' || left.kind !== 'moment' || right.kind !== 'moment') return
  if (left.form !== 'time' || right.form !== 'time' || compareMoments(left, right) >= 0) return
  remarks.doubt('Both times are read as on one day.', 'a span over midnight', before(first, 'tomorrow '))
}

const USUAL_DEGREES = [30n, 45n, 60n, 90n, 120n, 135n, 150n, 180n, 270n, 360n]

/** sin(pi/2) in degrees, and sin(90) in radians. */
export function doubtAngle(value: Value, node: Node, { angles, remarks }: Context): void {
  if (value.kind !== 'number' || value.quantity.units.length > 0) return
  const angle = value.quantity.value
  const note = `The angle is read in ${ANGLE_NAMES[angles.mode]}.`
  if (angles.mode !== 'rad' && angle.some((term) => soleAtom(term) === PI_ATOM)) {
    remarks.doubt(note, 'radians', ...around(node, '(', ') rad'))
  } else if (angles.mode === 'rad' && node.kind === 'number' && USUAL_DEGREES.includes(asInteger(angle) ?? 0n)) {
    remarks.doubt(note, 'degrees', after(node, '°'))
  }
}

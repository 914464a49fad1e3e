import type { Format } from '../conversions/format'
import { toSeveralUnits } from '../conversions/units'
import { between, blaming, CalcError } from '../errors'
import { asInteger } from '../real/real'
import { replacing } from '../remarks'
import { measureAlike, raised, withoutRepeats, type Compound } from '../units/compound'
import { readSuperscript } from './characters'
import type { Cursor } from './cursor'
import { areTouching, isSign, UNIT_POWER_WORDS } from './tokens'

export function startsUnit(cursor: Cursor, ahead = 0): boolean {
  const { kind, text } = cursor.peek(ahead)
  return kind === 'unit' || (kind === 'keyword' && UNIT_POWER_WORDS.has(text))
}

function readPower(cursor: Cursor): number {
  if (cursor.peek().kind === 'superscript') return Number(readSuperscript(cursor.next().text))
  const caret = cursor.take('^')
  if (!caret) return 1
  const bracket = cursor.take('(')
  const sign = cursor.take('-') ? -1 : 1
  if (cursor.isAtEnd) throw cursor.missing('a power')
  const token = cursor.next()
  const power = token.kind === 'number' ? asInteger(token.value) : undefined
  if (power === undefined || (bracket && !cursor.take(')') && !cursor.isAtEnd)) {
    const message = 'A unit takes only a whole number as its power. To raise the whole quantity, put it in brackets.'
    throw new CalcError(message, between(caret, token))
  }
  return sign * Number(power)
}

function readFactor(cursor: Cursor, isTarget: boolean): Compound {
  const first = cursor.peek()
  const wordPower = first.kind === 'keyword' ? UNIT_POWER_WORDS.get(first.text) : undefined
  if (wordPower) cursor.next()
  const token = cursor.peek()
  let units: Compound
  if (token.kind === 'unit') {
    cursor.next()
    units = [{ unit: token.unit, power: 1 }]
  } else if (isTarget && cursor.take('(')) {
    cursor.enter()
    units = readUnits(cursor, true)
    cursor.closeBracket()
    cursor.leave()
  } else if (isTarget && token.text === '1' && cursor.sees('/', 1)) {
    cursor.next()
    return []
  } else {
    throw cursor.missing('a unit')
  }
  const power = readPower(cursor) * (wordPower ?? 1)
  return blaming(between(first, cursor.previous), () => raised(units, power))
}

/** km/h, kg·m/s², sq ft, miles per hour. What follows `to` may also have brackets, and may start with 1/. */
export function readUnits(cursor: Cursor, isTarget: boolean): Compound {
  const units = [...readFactor(cursor, isTarget)]
  let divisor: Compound | undefined
  for (;;) {
    const divides = cursor.sees('/') || cursor.sees('per')
    const hasOperator = divides || cursor.sees('*')
    const continues = startsUnit(cursor, Number(hasOperator)) || (isTarget && divides)
    if (!continues) return withoutRepeats(units)
    const before = cursor.previous
    const operator = hasOperator ? cursor.next() : undefined
    const gap = { start: before.end, end: cursor.peek().start }
    const factor = readFactor(cursor, isTarget)
    // J/kg·K is how tables write J/(kg·K). With room around it * multiplies the quotient, as it does in km/h·h.
    const extendsDivisor: boolean =
      !divides &&
      divisor !== undefined &&
      !measureAlike(factor, divisor) &&
      (!operator || areTouching(before, operator))
    if (extendsDivisor) {
      const note = 'All the units after the slash are read as the divisor.'
      cursor.remarks.doubt(note, 'a divisor of one unit', replacing(gap, ' * '))
    }
    divisor = divides || extendsDivisor ? factor : undefined
    units.push(...raised(factor, divisor ? -1 : 1))
  }
}

/** The h min s of `to h min s`: units of one kind, side by side. */
export function readSeveralUnits(cursor: Cursor): Format | undefined {
  const units: Compound[] = []
  let ahead = 0
  for (
    let token;
    (token = cursor.peek(ahead)).kind === 'unit';
    ahead += isSign(cursor.peek(ahead + 1), '&', '+', ',') ? 2 : 1
  ) {
    units.push([{ unit: token.unit, power: 1 }])
  }
  const areParts =
    units.length > 1 &&
    units.every((unit) => measureAlike(unit, units[0]!)) &&
    withoutRepeats(units.flat()).length === units.length
  if (!areParts || cursor.peek(ahead - 1).kind !== 'unit' || cursor.sees('/', ahead)) return undefined
  while (ahead-- > 0) cursor.next()
  return toSeveralUnits(units)
}

import { fromInteger } from '../../real/real'
import { before, replacing } from '../../remarks'
import type { ClockTime } from '../../time/literal'
import { areTouching, isSign, type Token, type TokenLine, type TokenOf } from '../tokens'
import { asUnit, isWord, measured, rewrite, typed } from './survey'

const MAY_BE_LENGTH = /^(\d+) ?([ap]m)$/

/** 5 pm is a time of day, unless the line is about lengths or does with it what no time allows. */
export function settleClockTimes(line: TokenLine): void {
  const { tokens } = line
  const isDoubtful = (token: Token | undefined): boolean => token?.kind === 'moment' && MAY_BE_LENGTH.test(token.text)
  if (!tokens.some(isDoubtful)) return
  const areLengths = tokens.some((token, i) => {
    if (measured(token) === 'length')
      return token.text !== 'm' ? !isSign(tokens[i + 1], '/', 'per') : !areTouching(tokens[i - 1], token)
    if (token.kind === 'function' && token.builtIn) return true
    if (!isDoubtful(token)) return false
    const isScaled = [tokens[i - 1], tokens[i + 1]].some((sign) => isSign(sign, '*', '/', '^'))
    return isScaled || (isSign(tokens[i + 1], '+') && isDoubtful(tokens[i + 2]))
  })
  if (!areLengths) return
  rewrite(line, (token) => {
    const [, digits, symbol] = (token.kind === 'moment' && MAY_BE_LENGTH.exec(token.text)) || []
    if (!digits || !symbol) return token
    const { start, end } = token
    const number: Token = {
      kind: 'number',
      value: fromInteger(Number(digits)),
      text: digits,
      start,
      end: start + digits.length,
    }
    return [number, asUnit({ ...token, start: end - symbol.length }, symbol)]
  })
}

/** 17:30 - 9 am is a span, but 5 pm - 1:30 may be a step back. */
export function settleColonTimes({ tokens, remarks }: TokenLine): void {
  const isClock = (token: Token | undefined): boolean => token?.kind === 'moment' && token.literal.date === undefined
  tokens.forEach((token, i) => {
    const time = token.kind === 'duration' ? asClockTime(token.text) : undefined
    if (!time) return
    const isBefore = isSign(tokens[i + 1], '-', 'to') && isClock(tokens[i + 2])
    const followsClock = isClock(tokens[i - 2])
    const hasZone =
      isSign(tokens[i + 1], 'to', 'in') &&
      tokens[i + 2]?.kind === 'format' &&
      /^(?:zone|unix)$/.test((tokens[i + 2] as TokenOf<'format'>).format.name)
    if (
      isBefore ||
      (followsClock && isSign(tokens[i - 1], 'to', 'until')) ||
      (i === 0 && hasZone) ||
      isSign(tokens[i - 1], 'until', 'since')
    ) {
      tokens[i] = { ...token, kind: 'moment', literal: { time } }
    } else if (followsClock && isSign(tokens[i - 1], '-')) {
      remarks.doubt(`${token.text} is read as a duration.`, 'a time of day', before(token, 'today '))
    }
  })
}

function asClockTime(text: string): ClockTime | undefined {
  const [hour = 0, minute = 0, second = 0] = text.split(':').map(Number)
  return /^[\d:]+$/.test(text) && hour < 24 ? { hour, minute, second, fraction: '' } : undefined
}

// prettier-ignore
const SHORT_UNITS = new Map(Object.entries({ m: 'min', w: 'wk', y: 'yr', H: 'h', D: 'd' }))

const isTime = (token: Token | undefined): boolean =>
  token?.kind === 'moment' || token?.kind === 'duration' || measured(token) === 'time' || isSign(token, 'ago')

/** Whether some term multiplies or divides two things with units, as 100m / 10s does. */
function combinesUnits(tokens: Token[]): boolean {
  let [hasUnit, isAfterOperator] = [false, false]
  return tokens.some((token) => {
    if (isSign(token, '+', '-', 'to', 'in', ',')) hasUnit = isAfterOperator = false
    isAfterOperator ||= hasUnit && isSign(token, '*', '/', 'per', ')')
    const isMeasure = isWord(token) || token.kind === 'duration'
    hasUnit ||= isMeasure
    return isMeasure && isAfterOperator
  })
}

/** The m of 1h30m and of now + 30m is a minute. So go w and y. */
export function settleShortTimeUnits(line: TokenLine): void {
  const { tokens } = line
  const longForm = (token: Token | undefined): string | undefined =>
    isWord(token) ? SHORT_UNITS.get(typed(line, token)) : undefined
  if (!tokens.some(longForm) || !tokens.some(isTime)) return
  const isAllTime =
    tokens.every((token) => !isWord(token) || isTime(token) || longForm(token)) && !combinesUnits(tokens)
  const isTerse = tokens.some(
    (token, i) => isWord(token) && tokens[i - 1]?.kind === 'number' && areTouching(tokens[i - 1], token),
  )
  const hasMoment = tokens.some(({ kind }) => kind === 'moment' || kind === 'duration')
  const isPart = (i: number): boolean => tokens[i - 1]?.kind === 'number' && measured(tokens[i]) === 'time'
  let hasMinutes = false
  tokens.forEach((token, i) => {
    const unit = longForm(token)
    if (!unit) return
    const followsNumber = tokens[i - 1]?.kind === 'number'
    // Once an m was a minute, as in 1h30m / 15m, a divisor's is too.
    const isInDuration =
      followsNumber &&
      (isPart(i - 2) || isPart(i + 2) || (hasMinutes && isPart(i - 3) && areTouching(tokens[i - 1], token)))
    hasMinutes ||= isInDuration && unit === 'min'
    const isAmongUnits = measured(tokens[i - 1]) === 'time' && measured(tokens[i + 1]) === 'time'
    const isPlaced = followsNumber || isSign(tokens[i - 1], 'to', 'in')
    if (isInDuration || (isAllTime && (isAmongUnits || (isPlaced && (isTerse || hasMoment || unit !== 'min'))))) {
      tokens[i] = asUnit(token, unit)
      if (unit === 'min' && !followsNumber) line.remarks.note('m is read as minutes.')
    }
  })
}

/** 5:30 is hours and minutes, but in a pace or beside seconds it may well be minutes and seconds. */
export function doubtShortDurations({ tokens, remarks }: TokenLine): void {
  const durations = tokens.filter((token) => token.kind === 'duration')
  if (durations.length === 0) return
  const isSpan = tokens.some(
    (token, i) => isSign(token, '-') && tokens[i - 1]?.kind === 'duration' && tokens[i + 1]?.kind === 'duration',
  )
  const tellsScale = tokens.some((token, i) => {
    const isMinutes = token.kind === 'unit' && token.text.startsWith('min')
    return token.kind === 'unit' && !/^h/.test(token.text) && !(isMinutes && !isSign(tokens[i - 1], 'to', 'in'))
  })
  if (isSpan || !tellsScale || tokens.some(({ kind }) => kind === 'moment')) return
  for (const token of durations.filter(({ mayBeMinutes }) => mayBeMinutes)) {
    remarks.doubt(
      `${token.text} is read as hours and minutes.`,
      'minutes and seconds',
      replacing(token, `${token.text} min`),
    )
  }
}

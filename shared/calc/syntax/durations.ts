import { CalcError } from '../errors'
import { Rational } from '../number/rational'
import { fromRational } from '../real/real'
import { single } from '../units/compound'
import { unitNamed } from '../units/lookup'
import { matchAt } from './characters'
import type { Token } from './tokens'

const WITH_COLONS = /(\d+):(\d\d)(?::(\d\d))?(?:[.,](\d+))?(?![\d:])(?: ?(?:(min(?:ute)?s?)|(h|hrs?|hours?))\b)?/y
const ISO_DURATION = /P(?=T?\d)(?:\d+[YMWD])*(?:T(?:\d+(?:\.\d+)?[HMS])+)?(?!\w)/y
const ISO_UNITS: Record<string, string> = { Y: 'yr', M: 'mo', W: 'wk', D: 'd', H: 'h', S: 's' }

/** 1:30:00. Of two fields the first is hours, unless a fraction or `min` follows. */
export function readColonDuration(text: string, start: number): Token | undefined {
  const found = matchAt(WITH_COLONS, text, start)
  if (!found) return undefined
  const [all, first = '', second = '', third, fraction = '', minutesWord, hoursWord] = found
  const span = { start, end: start + all.length }
  if (Number(second) > 59 || Number(third) > 59) throw new CalcError('Minutes and seconds go up to 59.', span)
  const isShort = third === undefined
  const fields = !isShort
    ? [first, second, third]
    : fraction || minutesWord
      ? ['0', first, second]
      : [first, second, '0']
  const whole = fields.reduce((total, field) => total * 60n + BigInt(field), 0n)
  const seconds = Rational.decimal(BigInt(`${whole}${fraction}`), -fraction.length)
  return {
    kind: 'duration',
    quantity: { value: fromRational(seconds.divide(Rational.of(3600))), units: single('h') },
    mayBeMinutes: isShort && !fraction && !minutesWord && !hoursWord,
    text: all,
    ...span,
  }
}

/** PT1H30M, as the numbers and units of 1 h 30 min. */
export function readIsoDuration(text: string, start: number): Token[] | undefined {
  const all = matchAt(ISO_DURATION, text, start)?.[0]
  if (!all) return undefined
  const timeFrom = `${all}T`.indexOf('T')
  return [...all.matchAll(/(\d+)(?:\.(\d+))?([A-Z])/g)].flatMap(
    ({ 0: part, 1: whole, 2: fraction = '', 3: letter, index }): Token[] => {
      const end = start + index + part.length
      const unit = unitNamed(letter === 'M' && index > timeFrom ? 'min' : ISO_UNITS[letter!]!)
      const value = fromRational(Rational.decimal(BigInt(whole + fraction), -fraction.length))
      return [
        { kind: 'number', value, text: part.slice(0, -1), start: start + index, end: end - 1 },
        { kind: 'unit', unit, text: unit.spelling, start: end - 1, end },
      ]
    },
  )
}

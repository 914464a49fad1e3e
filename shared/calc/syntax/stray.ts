import { CalcError, quote } from '../errors'
import type { DecimalMark } from '../protocol'
import { MARKS } from '../tables/marks'
import { CURRENCY } from './characters'

function explain(character: string, decimalMark: DecimalMark): string {
  if (character === ',') return "The decimal mark is a comma, so arguments are separated by ';'."
  if (character === '.') return `A point needs digits after it. The decimal mark is '${MARKS[decimalMark].decimal}'.`
  if (character === '=') return "'=' defines a name, as in rate = 0.2 or f(x) = x^2. Equations are not solved."
  if (character === '<' || character === '>')
    return `Comparisons are not supported. A shift is '${character.repeat(2)}'.`
  if (character === ':') return "Divide with '/', and write a duration as 1 h 30 min."
  if (character === '\ufffd') return 'A character was lost here. Give the text in UTF-8.'
  if (CURRENCY.test(character)) return 'A currency sign goes next to a number. Currencies are not converted.'
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
  return `${/\p{C}/u.test(character) ? `The character U+${code}` : quote(character)} has no meaning here. Remove it.`
}

/** The error for a character that starts no token. */
export function strayCharacter(text: string, start: number, decimalMark: DecimalMark): CalcError {
  const character = String.fromCodePoint(text.codePointAt(start)!)
  const span = { start, end: start + character.length }
  const isUnfinished = span.end === text.length && (/[.,<>⁻]/.test(character) || CURRENCY.test(character))
  return new CalcError(explain(character, decimalMark), span, isUnfinished)
}

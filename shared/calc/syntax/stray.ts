import { CalcError, quote } from '../errors'
import type { DecimalMark } from '../protocol'
import { MARKS } from '../tables/marks'

function explain(character: string, decimalMark: DecimalMark): string {
  if (character === ',') return "The decimal mark is a comma, so arguments are separated by ';'."
  if (character === '.') return `A point needs digits after it. The decimal mark is '${MARKS[decimalMark].decimal}'.`
  if (character === '=') return "'=' defines a name, as in rate = 0.2, and '==' compares. Equations are not solved."
  if (character === ':') return "A time is written as 9:05 or 1:30:00. Divide with '/'."
  if (character === '#') return "A comment needs a space beside its '#', and a hexadecimal number starts with 0x."
  if (character === '\ufffd') return 'A character was lost here. Give the text in UTF-8.'
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
  return `${/\p{C}/u.test(character) ? `The character U+${code}` : quote(character)} has no meaning here. Remove it.`
}

/** The error for a character that starts no token. */
export function strayCharacter(text: string, start: number, decimalMark: DecimalMark): CalcError {
  const character = String.fromCodePoint(text.codePointAt(start)!)
  const span = { start, end: start + character.length }
  const member = character === '.' ? /^\.[a-z_]\w{0,40}/i.exec(text.slice(start, start + 42))?.[0] : undefined
  if (member && /[\w)]/.test(text.charAt(start - 1))) {
    const message = `${quote(member)} is a program's name that Nibble does not know.`
    return new CalcError(message, { start, end: start + member.length })
  }
  const isUnfinished = span.end === text.length && /[.,⁻]/.test(character)
  return new CalcError(explain(character, decimalMark), span, isUnfinished)
}

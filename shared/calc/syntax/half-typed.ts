import { CONSTANTS } from '../constants'
import type { Span } from '../errors'
import type { Token } from './tokens'

const LONGEST_ENDING = 40

/** The start of a time, a hex float, `to 3 sf`, a zone's name, or the date after `until`. */
const ENDINGS =
  /(?:\d:\d?|0x[\da-f]*\.[\da-f]*(?:p[+-]?)?|\b(?:to|in|as) (?:\d+ ?[a-z]?|[a-z]+\/)|\b(?:until|since) [\d-]{1,9})$/i

/** Whether the error ends in a unit that may be half a word: the t of `to`, or the km of `to km/h`. */
function endsInShortUnit(tokens: Token[], line: string, error: Span): boolean {
  const [before, last] = [tokens.at(-3), tokens.at(-2)]
  if (last?.kind !== 'unit' || last.end !== line.length || error.end !== line.length) return false
  return last.text.length <= (before?.kind === 'keyword' || before?.kind === 'unit' ? 2 : 1)
}

/** Whether the line's last word may yet grow into something that puts the error right. */
export function isHalfTyped(tokens: Token[], line: string, error: Span): boolean {
  if (line.length - error.end > LONGEST_ENDING) return false
  const rest = line.slice(error.start).toLowerCase()
  const startsConstant = rest.includes(' ') && CONSTANTS.some(({ name }) => name.startsWith(rest))
  return startsConstant || endsInShortUnit(tokens, line, error) || ENDINGS.test(line.slice(-LONGEST_ENDING))
}

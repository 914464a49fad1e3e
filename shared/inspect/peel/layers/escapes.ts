import { decode } from '../../../codecs/convert'
import type { FormatId } from '../../../codecs/tables/formats'
import { cutNotes } from './cut'
import type { Proposal } from './layer'

/** How often a global pattern matches, counting no further than `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0
  pattern.lastIndex = 0
  while (count < most && pattern.test(text)) count++
  pattern.lastIndex = 0
  return count
}

const ENOUGH_ESCAPES = 4096
const CHARACTERS_AN_ESCAPE = 80

/** For a format that leaves most text as it is. One escape in a long text is likelier quoted than meant. */
export function proposeEscapes(step: FormatId, text: string, escape: RegExp, bits: number): Proposal[] {
  const count = countMatches(text, escape, ENOUGH_ESCAPES)
  if (count === 0) return []
  const decoded = decode(step, text)
  if (!decoded.ok) return []
  const spacing = count < ENOUGH_ESCAPES && /\s/.test(text) ? text.length / count : 0
  const sparseness = 4 * Math.log2(Math.max(1, spacing / CHARACTERS_AN_ESCAPE))
  const { bytes, repairs } = decoded
  return [{ step, content: bytes, bits: bits + sparseness, repairs, notes: cutNotes(repairs) }]
}

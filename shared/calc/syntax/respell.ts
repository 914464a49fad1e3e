import type { DecimalMark, Entry } from '../protocol'
import { normalise } from './characters'
import type { Token } from './tokens'

const SWAPPED: Record<string, string> = { '.': ',', ',': '.' }

/** The line under both decimal marks, given the tokens that it has under `mark`. */
export function respell(line: string, tokens: readonly Token[], mark: DecimalMark): Entry['line'] {
  const separators = (text: string): string => (mark === 'point' ? text.replace(/[,，]/g, ';') : text)
  let other = ''
  let offset = 0
  for (const { kind, start, end } of tokens) {
    if (kind !== 'number' && kind !== 'moment' && kind !== 'duration') continue
    if (kind !== 'number' || /^0x/i.test(line.slice(start, end))) {
      other += separators(line.slice(offset, start)) + line.slice(start, end)
      offset = end
      continue
    }
    // Commas that group digits would separate arguments inside a call, so points that group become underscores.
    const number = normalise(line.slice(start, end)).replace(/\.$/, '')
    const marks = mark === 'comma' ? number.replaceAll('.', '_') : number
    other += separators(line.slice(offset, start)) + marks.replace(/[.,]/g, (found) => SWAPPED[found]!)
    offset = end
  }
  other += separators(line.slice(offset))
  return mark === 'point' ? { point: line.trim(), comma: other.trim() } : { point: other.trim(), comma: line.trim() }
}

import type { Content } from '../../model/content'
import type { FoundLayer } from '../layers/layer'
import { respellBytes } from './byte-escapes'

const SOFT_BREAK = /=[ \t]{0,75}\r?\n/g
const HARD_BREAK = /\n(?<!=[ \t]{0,75}\r?\n)/
const USUAL_WIDTH = 76
const ESCAPE_LENGTH = 3

/** With the = that ends a line. Infinite if the source breaks no line, however long. */
function widthOf(source: string): number {
  let [longestBroken, longest, breaksEarly] = [0, 0, false]
  const lines = source.split(/\r?\n/)
  for (const [index, line] of lines.entries()) {
    longest = Math.max(longest, line.length)
    const next = lines[index + 1]
    if (!line.endsWith('=') || !next) continue
    longestBroken = Math.max(longestBroken, line.length)
    breaksEarly ||= line.length + (next.startsWith('=') ? ESCAPE_LENGTH : 1) <= USUAL_WIDTH
  }
  if (longestBroken === 0) return longest > USUAL_WIDTH ? Infinity : USUAL_WIDTH
  return breaksEarly ? Math.max(longestBroken, ESCAPE_LENGTH + 1) : Math.max(longestBroken, USUAL_WIDTH)
}

/** Never inside an escape. */
function breakLine(line: string, width: number, softBreak: string): string {
  const pieces: string[] = []
  let start = 0
  while (line.length - start > width) {
    const end = start + width - 1
    const cut = line[end - 1] === '=' ? end - 1 : line[end - 2] === '=' ? end - 2 : end
    pieces.push(line.slice(start, cut))
    start = cut
  }
  return [...pieces, line.slice(start)].join(softBreak)
}

/** Lines that did not change keep their soft breaks; the others are broken at the source's width. */
export function writeQuotedPrintable(edited: Content, { source, quote = '' }: FoundLayer<string>): string {
  const joined = source.replace(SOFT_BREAK, '')
  const written = respellBytes(joined, edited, {
    mark: '=',
    isUsuallyEscaped: (character) =>
      /[^\t\r\n -~]/.test(character) ||
      (/[\r\n]/.test(character) && !joined.includes('\n') && /=0A/i.test(joined)) ||
      (character === ' ' && !joined.includes(' ') && /=20[^\r\n]/.test(joined)),
    alwaysEscaped: `=${quote}`,
  })
  const asFound = new Map(source.split(HARD_BREAK).map((line) => [line.replace(SOFT_BREAK, ''), line]))
  const [width, softBreak] = [widthOf(source), source.includes('\r\n') ? '=\r\n' : '=\n']
  const writeLine = (line: string, index: number, { length }: string[]): string => {
    const end = line.endsWith('\r') && index < length - 1 ? '\r' : ''
    // Mail may lose a lone CR, or white space at the end of a line.
    const safe = line
      .slice(0, line.length - end.length)
      .replace(/\r|[ \t]$/g, (character) => encodeURIComponent(character).replace('%', '='))
    return asFound.get(line) ?? breakLine(safe, width, softBreak) + end
  }
  return written.split('\n').map(writeLine).join('\n')
}

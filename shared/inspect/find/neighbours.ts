import { nameCharacter } from '../../codecs/result'
import type { Span } from '../model/place'
import { lineBefore, lineFrom } from '../tidy/lines'
import { CUSTOMARY_WIDTHS } from '../tidy/wrapped'

// What the characters around a value in running text say about it.

const KEY_BEFORE = /(?<=([A-Za-z_][\w.-]{0,60})["'\]]?(?: ?(?:=>?|::?) {0,4}b?["'(]?|\(["']?))/y

/** Base64 with its capitals, so no hash. */
const LAST_RUN = /(?<![\w+/])(?=[\w+/]{0,20}[A-Z])([\w+/]{60,80})(?:\\n)?[^\w+/=]{0,8}$/
/** More than a wrapped line with all its decoration. */
const LINE_TAIL = 300

export function keyBefore(text: string, start: number): string | undefined {
  KEY_BEFORE.lastIndex = start
  return KEY_BEFORE.exec(text)?.[1]
}

/** The quote that stands on both sides. */
export function quoteAround(text: string, start: number, end: number): string | undefined {
  const mark = text.charAt(start - 1)
  return mark && mark === text[end] && `"'\``.includes(mark) ? mark : undefined
}

/** A stray character cuts a value in two, and either half may still decode. */
export function cautionAt(text: string, start: number, end: number): string | undefined {
  const after = text.slice(end, end + 24)
  if (/^(…|\.\.\.)/.test(after)) return 'This is only the beginning: the value is truncated by an ellipsis.'
  const isPadded = text[end - 1] === '='
  if (!isPadded && /^[\w-]+@/.test(after))
    return 'This may be only a part: it runs into a prompt, so its end is a guess.'
  const next = isPadded ? undefined : /^([^\s\w,;|&/"'`<>()[\]{}\\=])[\w+/=]{3}/u.exec(after)?.[1]
  const previous = /[\w+/]{3}([^\s\w,;:.|&/"'`<>()[\]{}\\=?#→])$/u.exec(text.slice(Math.max(0, start - 5), start))?.[1]
  if (next) return `This may be only a part: the text goes on after ${nameCharacter(next)}.`
  return previous && `This may be only a part: more text comes before ${nameCharacter(previous)}.`
}

/** The width of the run of digits that ends a line, if it is unpadded and as wide as wrapped lines usually are. */
function wrappedWidth(text: string, line: Span | undefined): number | undefined {
  const width = line && LAST_RUN.exec(text.slice(Math.max(line.start, line.end - LINE_TAIL), line.end))?.[1]?.length
  return width && CUSTOMARY_WIDTHS.includes(width) ? width : undefined
}

/** For lines that could not be joined, since what stands around them differs from line to line. */
export function hasLikeNeighbour(text: string, start: number, end: number): boolean {
  if (end - start > Math.max(...CUSTOMARY_WIDTHS) || text.slice(start, end).includes('%')) return false
  const from = text.slice(Math.max(0, start - LINE_TAIL), start).lastIndexOf('\n')
  const to = text.slice(end, end + LINE_TAIL).indexOf('\n')
  const above = from < 0 ? undefined : lineBefore(text, { start: Math.max(0, start - LINE_TAIL) + from + 1, end })
  if (end - start <= (wrappedWidth(text, above) ?? 0)) return true
  const below = to < 0 || text[end - 1] === '=' ? undefined : lineFrom(text, end + to + 1)
  return end - start === wrappedWidth(text, below)
}

import type { Span } from '../model/place'

/** The line that starts here, without its line end. */
export function lineFrom(text: string, start: number): Span {
  const lineBreak = text.indexOf('\n', start)
  const end = lineBreak < 0 ? text.length : lineBreak
  return { start, end: end > start && text[end - 1] === '\r' ? end - 1 : end }
}

export const startOfLine = (text: string, position: number): number =>
  position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1

export function lineAfter(text: string, { end }: Span): Span | undefined {
  const start = end + (text[end] === '\r' ? 2 : 1)
  return start < text.length ? lineFrom(text, start) : undefined
}

export const lineBefore = (text: string, { start }: Span): Span | undefined =>
  start > 0 ? lineFrom(text, startOfLine(text, start - 1)) : undefined

export const textOf = (text: string, { start, end }: Span): string => text.slice(start, end)

/** Gives the line numbers of positions, fastest when they come in order. */
export function lineCounter(text: string, firstLine = 1): (position: number) => number {
  let [line, start, lineBreak] = [firstLine, 0, text.indexOf('\n')]
  return (position) => {
    for (; start > position; line--) [start, lineBreak] = [startOfLine(text, start - 1), start - 1]
    for (; lineBreak >= 0 && lineBreak < position; line++)
      [start, lineBreak] = [lineBreak + 1, text.indexOf('\n', lineBreak + 1)]
    return line
  }
}

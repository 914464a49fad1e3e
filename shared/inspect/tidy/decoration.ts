import { codeAt } from '../../base/code-at'
import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
import { lineAfter, lineFrom, textOf } from './lines'

/** More than a container's name, a time and a logger's name together. */
const LONGEST_PREFIX = 200
/** A frame's right side, with the padding before it. */
const FRAME = /[│┃║|]$/
/** What a PEM block's own lines start with. */
const ARMOUR = /^\s*-----/

export interface DecoratedLines {
  excerpt: Excerpt
  /** As the first line has it. */
  prefix: string
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isBlank = (code: number): boolean => code === 32 || code === 9
const isSpace = (code: number): boolean => isBlank(code) || code === 10 || code === 13
const isWordCharacter = (code: number): boolean => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 122)

/**
 * How far a line follows a model's prefix, with any number for a number and any spacing for spacing.
 * Gives the ends in both, after the last character that is no space and ends no half of a word.
 */
function follow(text: string, model: Span, line: Span): [inModel: number, inLine: number] {
  let [a, b] = [model.start, line.start]
  let ends: [number, number] = [a, b]
  const skip = (at: number, end: number, isSkipped: (code: number) => boolean): number => {
    while (at < end && isSkipped(codeAt(text, at))) at++
    return at
  }
  for (const limit = Math.min(model.end, model.start + LONGEST_PREFIX); ;) {
    a = skip(a, limit, isBlank)
    b = skip(b, line.end, isBlank)
    if (a >= limit || b >= line.end) return ends
    const code = codeAt(text, a)
    if (isDigit(code) && isDigit(codeAt(text, b))) [a, b] = [skip(a, model.end, isDigit), skip(b, line.end, isDigit)]
    else if (code === codeAt(text, b)) [a, b] = [a + 1, b + 1]
    else return ends
    // A word that goes on in either line is content.
    const endsWord = isSpace(codeAt(text, a)) && (b >= line.end || isSpace(codeAt(text, b)))
    if (endsWord || (!isWordCharacter(code) && isMark(text, model.start, a, code))) ends = [a, b]
  }
}

/** Without a space after it, only a sign ends a prefix: `>`, `#`, `//`, `+`, a frame, or the `:` and `-` of grep. */
function isMark(text: string, start: number, end: number, code: number): boolean {
  const character = String.fromCharCode(code)
  if ('>#|│┃║;*%→'.includes(character)) return true
  if (character === ':' || character === '-') {
    if (isDigit(codeAt(text, end - 2)) && !/\d[:-]\d\d?.$|\d{4}-$/.test(text.slice(Math.max(start, end - 5), end)))
      return true
  }
  return '+-/'.includes(character) && /^\s*(?:[+-]|\/{2,3})$/.test(text.slice(start, end))
}

/** The lines after their prefixes, less the spacing that all have there and a frame that all end in. */
function contentsOf(text: string, lines: Span[], model: Span): Span[] {
  const isFramed = lines.every(({ start, end }) => end - start > 1 && FRAME.test(text.charAt(end - 1)))
  const contents = lines.map((line) => {
    const start = follow(text, model, line)[1]
    const end = isFramed ? start + text.slice(start, Math.max(start, line.end - 1)).trimEnd().length : line.end
    return { start, end }
  })
  const indentOf = (span: Span): number => textOf(text, span).search(/[^ \t]/)
  const margin = contents.reduce(
    (least, span) => (indentOf(span) < 0 ? least : Math.min(least, indentOf(span))),
    Infinity,
  )
  return contents.map(({ start, end }) => ({ start: Math.min(start + margin, end), end }))
}

/** The END line of one PEM block and the BEGIN line of the next start alike too. */
const isArmour = (line: string, prefix: string): boolean => ARMOUR.test(line) && !ARMOUR.test(line.slice(prefix.length))

/**
 * Each run of lines that start alike or count up: mail quotes, comment marks, log and container prefixes, line numbers,
 * frames. A run takes the prefix that all its lines share, so more may be left on some of them.
 * `isWanted` is asked before the run is cut out.
 */
export function* decoratedRuns(text: string, isWanted: (run: Span) => boolean): Generator<DecoratedLines> {
  for (let line: Span | undefined = lineFrom(text, 0); line;) {
    const lines: Span[] = [line]
    const model: Span = { ...line }
    while ((line = lineAfter(text, line))) {
      const [end] = follow(text, model, line)
      if (end === model.start) break
      model.end = end
      lines.push(line)
    }
    if (lines.length < 2 || !isWanted({ start: model.start, end: lines.at(-1)!.end })) continue
    const prefix = textOf(text, model)
    if (!isArmour(textOf(text, lines[0]!), prefix))
      yield { prefix, excerpt: new Excerpt(text, contentsOf(text, lines, model), 'lines') }
  }
}

import { codeAt } from '../../base/code-at'
import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
import { lineAfter, lineFrom, startOfLine, textOf } from './lines'

/** More than a container's name, a time and a logger's name together. */
const LONGEST_PREFIX = 200
/** A frame's right side, with the padding before it. */
const FRAME = /[│┃║|#*]$/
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

/** grep writes colons around the number of a matching line, and hyphens around the others. */
const isGrepPair = (text: string, a: number, b: number): boolean =>
  codeAt(text, a) * codeAt(text, b) === 45 * 58 && (isDigit(codeAt(text, a - 1)) || isDigit(codeAt(text, a + 1)))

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
    else if (code === codeAt(text, b) || isGrepPair(text, a, b)) [a, b] = [a + 1, b + 1]
    else return ends
    // A word that goes on in either line is content.
    const endsWord = isSpace(codeAt(text, a)) && (b >= line.end || isSpace(codeAt(text, b)))
    if (endsWord || (!isWordCharacter(code) && isMark(text, model.start, a, code))) ends = [a, b]
  }
}

/** Without a space after it, only a sign ends a prefix: `>`, `#`, `//`, `+`, a frame, or the `:` and `-` of grep. */
function isMark(text: string, start: number, end: number, code: number): boolean {
  const character = String.fromCharCode(code)
  if ('>#|│┃║;*→'.includes(character)) return true
  if (character === ':' || character === '-') {
    if (isDigit(codeAt(text, end - 2)) && !/\d[:-]\d\d?.$|\d{4}-$/.test(text.slice(Math.max(start, end - 5), end)))
      return true
  }
  // grep's file name, but not the scheme of an address.
  if (character === ':' && /[\w+]/.test(text.charAt(end)) && !/\s|\d:$/.test(text.slice(start, end))) return true
  return '+-/'.includes(character) && /^\s*(?:[+-]|\/{2,3})$/.test(text.slice(start, end))
}

/** The lines after their prefixes, less the spacing that all have there and a frame that all end in. */
function contentsOf(text: string, lines: Span[], model: Span): Span[] {
  const isFramed = lines.every(
    ({ start, end }) =>
      end - start > 1 && FRAME.test(text.charAt(end - 1)) && text[end - 1] === text[lines[0]!.end - 1],
  )
  const contents = lines.map((line) => {
    const start = follow(text, model, line)[1]
    const end = isFramed ? start + text.slice(start, Math.max(start, line.end - 1)).trimEnd().length : line.end
    return { start, end }
  })
  return withoutMargin(text, contents)
}

function withoutMargin(text: string, contents: Span[]): Span[] {
  const indentOf = (span: Span): number => textOf(text, span).search(/[^ \t]|$/)
  // Empty lines, rules and the end of a comment have no say.
  const margin = contents.reduce(
    (least, span) => (/[^\s*/─-]/.test(textOf(text, span)) ? Math.min(least, indentOf(span)) : least),
    Infinity,
  )
  return contents.map((span) => ({ start: span.start + Math.min(margin, indentOf(span)), end: span.end }))
}

/** The END line of one PEM block and the BEGIN line of the next start alike too. */
const isArmour = (line: string, prefix: string): boolean => ARMOUR.test(line) && !ARMOUR.test(line.slice(prefix.length))

/** psql's cells of several lines: all but the last line end in +, in one column. */
export function* psqlCells(text: string, isWanted: (run: Span) => boolean): Generator<DecoratedLines> {
  // After a quote, the + joins string literals.
  const marks = /\+(?<!["'] \+)\r?\n/g
  for (let mark; (mark = marks.exec(text));) {
    const first = lineFrom(text, startOfLine(text, mark.index))
    const lines: Span[] = []
    let line: Span | undefined = first
    for (
      ;
      line && text[line.end - 1] === '+' && line.end - line.start === first.end - first.start;
      line = lineAfter(text, line)
    )
      lines.push({ start: line.start, end: line.start + text.slice(line.start, line.end - 1).trimEnd().length })
    marks.lastIndex = line?.start ?? text.length
    if (line && lines.length > 1 && isWanted({ start: first.start, end: line.end }))
      yield { prefix: '', excerpt: new Excerpt(text, withoutMargin(text, [...lines, line]), 'lines') }
  }
}

/** The whole text, if all its lines are indented. */
export function* indentedText(text: string): Generator<DecoratedLines> {
  if (!/^\s/.test(text) || /^\S/m.test(text)) return
  const lines: Span[] = []
  for (let line: Span | undefined = lineFrom(text, 0); line; line = lineAfter(text, line)) lines.push(line)
  yield { prefix: '', excerpt: new Excerpt(text, withoutMargin(text, lines), 'lines') }
}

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

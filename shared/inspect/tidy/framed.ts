import type { Span } from '../model/place'
import type { Spans } from '../model/spans'
import { Excerpt } from './excerpt'
import { lineAfter, lineBefore, lineFrom, startOfLine, textOf } from './lines'

/** A wrapped line with other text after it. Signs at its ends may belong to that text, as in `{+…+}`. */
const FULL_RUN = /(?<![A-Za-z\d/])[A-Za-z\d/][\w+/.-]{54,78}[A-Za-z\d/](?=[+-]?[^\w+/=.\r\n-][^\n]{0,300}\n)/g
/** More than a log's fields on one side of a value. */
const LONGEST_SIDE = 300
const WIDEST_PIECE = 80
/** A pattern is costly to make, so a text that is full of such runs is not tried to its end. */
const MOST_MISSES = 16

/** Any number stands for a number, and any spacing for spacing. */
const patternOf = (side: string): string =>
  side.replace(/\d+|\s+|\W/g, (token) =>
    /^\d/.test(token) ? String.raw`\d{1,20}` : token.trim() ? `\\${token}` : String.raw`\s{1,200}`,
  )

/** Finds what stands between the same two sides in another line. A list's last item lacks its comma. */
function matcherOf(text: string, left: string, right: string): (line: Span | undefined) => Span | undefined {
  const pattern = new RegExp(`^(${patternOf(left)})(.{1,${WIDEST_PIECE}}?)${patternOf(right.replace(/,$/, ''))},?$`)
  return (line) => {
    const [, before, piece] = (line && pattern.exec(textOf(text, line))) ?? []
    return piece ? { start: line!.start + before!.length, end: line!.start + before!.length + piece.length } : undefined
  }
}

/**
 * Lines with the same text on both sides of a wrapped value: a JSON log's fields, the quotes of a list's items.
 * Separate values there are as long as each other, so the lines must not all be.
 */
export function* framedLines(text: string, leftOut?: Spans): Generator<Excerpt> {
  const runs = new RegExp(FULL_RUN)
  for (let run, done = 0, misses = 0; misses < MOST_MISSES && (run = runs.exec(text));) {
    const taken = leftOut?.around(run.index)
    if (taken) {
      runs.lastIndex = taken.end
      continue
    }
    const from = text.slice(Math.max(0, run.index - LONGEST_SIDE - 1), run.index)
    if (from.length > LONGEST_SIDE && !from.includes('\n')) continue
    const line = lineFrom(text, startOfLine(text, run.index))
    const model = { start: run.index, end: runs.lastIndex }
    // A + at the edge of the digits is theirs, unless the next line has it too.
    const next = lineAfter(text, line)
    const nextText = next ? textOf(text, next) : ''
    while (text[model.start - 1] === '+' && !nextText.includes(text.slice(model.start - 2, model.start))) model.start--
    while (text[model.end] === '+' && !nextText.includes(text.slice(model.end, model.end + 2))) model.end++
    const [left, right] = [text.slice(line.start, model.start), text.slice(model.end, line.end)]
    if (
      !right.trim() ||
      nextText.replace(/,$/, '').at(-1)?.replace(/\d/, '0') !== right.replace(/,$/, '').at(-1)?.replace(/\d/, '0')
    )
      continue
    const between = matcherOf(text, left, right)
    const [above, pieces]: [Span[], Span[]] = [[], [model]]
    for (let at = next, piece; (piece = between(at)); at = lineAfter(text, at!)) pieces.push(piece)
    for (
      let at = lineBefore(text, line), piece;
      at && at.start >= done && (piece = between(at));
      at = lineBefore(text, at)
    )
      above.push(piece)
    runs.lastIndex = done = lineFrom(text, pieces.at(-1)!.end).end
    if (pieces.some(({ start, end }) => end - start < model.end - model.start))
      yield new Excerpt(text, [...above.reverse(), ...pieces], 'lines')
    else misses++
  }
}

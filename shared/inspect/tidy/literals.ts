import type { Span } from '../model/place'
import { Excerpt } from './excerpt'
import { startOfLine } from './lines'

const SIGN = String.raw`(?:[+.&]|\|\||\.\.|<<|\+\+)`
const OVER_LINES = String.raw`[ \t]{0,8}(?:${SIGN}[ \t]{0,8}[\\_]?|\\)?\r?\n[ \t]{0,200}(?:${SIGN}[ \t]{0,8})?[bruL@]?`
/** On one line it takes a sign and a long run before it, or the full length at which DNS cuts a text record. */
const IN_A_LINE = String.raw` (?:${SIGN} (?<=[\w+/-]{24}["'\x60] \S\S? )|(?<="[^"\n]{255}" ))`
/** From one literal's closing quote to the next one's opening quote: nothing, or a language's sign for joining. */
const JOINT = new RegExp(String.raw`(["'\x60])(?:${OVER_LINES}|${IN_A_LINE})\1`, 'g')

const isEscaped = (text: string, at: number): boolean => text[at - 1] === '\\' && text[at - 2] !== '\\'

/** The closing quote of the literal whose text starts here, on the same line. */
function closingQuote(text: string, start: number, mark: string): number | undefined {
  for (let at = start; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === mark) return at
  return undefined
}

function openingQuote(text: string, end: number, mark: string): number | undefined {
  for (let at = end - 1, first = startOfLine(text, end); at >= first; at--)
    if (text[at] === mark && !isEscaped(text, at)) return at
  return undefined
}

/** String literals that a program joins into one. Their escapes stay as they are written. */
export function* joinedLiterals(text: string): Generator<{ excerpt: Excerpt; mark: string }> {
  const [anywhere, here] = [new RegExp(JOINT), new RegExp(JOINT, 'y')]
  for (let joint; (joint = anywhere.exec(text));) {
    const mark = joint[1]!
    const opening = openingQuote(text, joint.index, mark)
    if (opening === undefined) continue
    const pieces: Span[] = [{ start: opening + 1, end: joint.index }]
    for (
      let start = anywhere.lastIndex, end;
      (end = closingQuote(text, start, mark)) !== undefined;
      start = here.lastIndex
    ) {
      // The key of the next entry, after a diff's + or a missing comma.
      if (/^ {0,40}(?:=(?!=)|:)/.test(text.slice(end + 1, end + 44))) break
      pieces.push({ start, end })
      anywhere.lastIndex = here.lastIndex = end
      if (!here.test(text)) break
    }
    if (pieces.length > 1) yield { excerpt: new Excerpt(text, pieces, 'folds'), mark }
  }
}

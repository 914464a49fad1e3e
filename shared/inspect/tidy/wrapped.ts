import { codeAt } from '../../base/code-at'
import { lengthOf, type Span } from '../model/place'
import { textCost } from '../peel/evidence/text-cost'
import { Excerpt } from './excerpt'
import { lineAfter, lineBefore, lineFrom, startOfLine, textOf } from './lines'

/** What may end each line of a wrapped value: a continuation sign, a spelled line end, the close of a list's item. */
const LINE_END = String.raw`(?:\\r)?(?:\\n)?(?:&#(?:13|10|x[AD]);){0,2}(?:\^M)?(?:<br ?/?>)?(?:["'],?)?(?:[ \t]{0,200}[\\$↵¶]| {1,200}[+|]|\+\|.{0,200})?[ \t]{0,200}`
const DIGIT = String.raw`[\w+/=.%-]`
/** Narrower lines are words more often than pieces. */
const NARROWEST = 16
/** A line break with a long run of digits on either side of it. It starts at the break, which is the quickest to find. */
const BREAK = new RegExp(
  String.raw`\n(?=[ \t\xa0|]{0,200}["']?${DIGIT})(?:(?<=${DIGIT}{${NARROWEST}}${LINE_END}\r?\n)|(?<=${DIGIT}\r?\n)(?=[ \t]?${DIGIT}{${NARROWEST}}))`,
  'g',
)
const ENDING = new RegExp(`(?<=${DIGIT})${LINE_END}$`)
const PIECE = new RegExp(String.raw`[ \t\xa0|]{0,200}(["']?)(${DIGIT}+)`, 'y')
/** What mail, PEM, `base64` and terminals wrap at. */
export const CUSTOMARY_WIDTHS = [60, 64, 68, 70, 72, 76, 80]
/** Wrapped Base64 longer than this is one value even if it does not decode: its lines are not tried one by one. */
export const LONG_WRAPPED_VALUE = 4096
/** The whole line's length, in LDIF, vCard and mail headers and on the usual screens. */
const SCREEN_WIDTHS = [75, 76, 77, 78, 79, 80, 100, 120, 132]
/** No terminal or mail program breaks a line of text earlier. */
export const NARROWEST_SCREEN = 60
/** Two lines cannot show a width, so a token whose signature has one of the usual lengths is taken as whole. */
const WHOLE_TOKEN = /^ey[\w-]+\.[\w-]+\.(?:[\w-]{43}|[\w-]{86}|[\w-]{342})$/
/** Enough of a value to show its alphabet. */
const BODY_SAMPLE = 400
const MAY_BE_PIECE = /^[\da-f]{8}|^[A-Za-z\d+/]*[a-z\d][A-Z][A-Za-z\d+/]*[A-Z]/
/** Words cost less than this many bits a letter, and Base64 more. */
const WORD_RATE = 4.8

export type Layout = 'sure' | 'likely' | 'possible'

/** What stands on the next line, if that could be the value's end and was not taken as such. */
export type LeftOut = 'word' | 'digits' | undefined

/** One value on several lines. */
export interface WrappedLines {
  /** The ways to join them, likeliest first: the first line may be other text, and so may the last. */
  joins: Excerpt[]
  /** How surely the layout alone says that this is one value. */
  layout: Layout
  leftOut: LeftOut
}

export const isWord = (text: string): boolean =>
  /^(?:EOF|EOT|END|OK)$/.test(text) ||
  (/^[A-Za-z][a-z]{1,20}\.?$/.test(text) && textCost(text) < WORD_RATE * text.length + 4)

const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => Number(new RegExp(DIGIT).test(String.fromCharCode(code))))

/** The run of digits that ends a line, after any `key=`. */
function lastRun(text: string, line: Span): Span | undefined {
  const tail = Math.max(line.start, line.end - 500)
  const ending = ENDING.exec(text.slice(tail, line.end))
  if (!ending) return undefined
  const end = tail + ending.index
  let start = end
  while (start > line.start && DIGITS[codeAt(text, start - 1)] && text[start - 1] !== '=') start--
  // A rule of dashes is no run.
  return /[A-Za-z\d/]/.test(text.slice(start, end)) ? { start, end } : undefined
}

/** The run of digits that starts a line. A quote may stand before it only if one closed the line before. */
function firstRun(text: string, line: Span, ending: string): Span | undefined {
  PIECE.lastIndex = line.start
  const [, quote = '', run] = PIECE.exec(text) ?? []
  if (!run || quote !== (/["']/.exec(ending)?.[0] ?? '') || /=[^=]/.test(run)) return undefined
  return { start: PIECE.lastIndex - run.length, end: PIECE.lastIndex }
}

/** Whether a shorter line is the value's end, and not the next line of other text. */
function isLastPiece(piece: string, after: string, body: string): boolean {
  if (/[.%_-]/.test(piece) && !/[.%_-]/.test(body) && !body.startsWith('ey') && /[+/]/.test(body)) return false
  if (!/[\w=]/.test(piece) || (/^[\da-f]{32}/i.test(body) && /[^\da-f]/i.test(piece))) return false
  if (piece.endsWith('=') || after.trim() === '') return true
  if (/^["'`<),;\]}&|\\│]/.test(after)) return true
  return after.startsWith(' ') && piece.length >= 8 && /[A-Z]/.test(piece.slice(1)) && /[a-z]/.test(piece)
}

function readLines(text: string, firstLine: Span): WrappedLines | undefined {
  const first = lastRun(text, firstLine)
  if (!first) return undefined
  const endingOf = (run: Span, line: Span): string =>
    run.end === line.end ? '' : text.slice(run.end, line.end).replace(/\|.*/, '|').trim()
  const ending = endingOf(first, firstLine)
  const pieces = [first]
  let width = Infinity
  const lines = [firstLine]
  let leftOut: LeftOut
  for (let line = lineAfter(text, firstLine); line; line = lineAfter(text, line)) {
    const run = firstRun(text, line, ending)
    // psql's sign that a cell goes on is a digit too.
    if (run && ending === '+|' && text.startsWith(ending, run.end - 1)) run.end--
    if (!run || lengthOf(run) > width) break
    const [piece, after] = [textOf(text, run), text.slice(run.end, line.end)]
    const followsPadding = text[pieces.at(-1)!.end - 1] === '='
    if (followsPadding && piece !== '=') break
    const isFull =
      endingOf(run, line) === ending && lengthOf(run) >= NARROWEST && (pieces.length === 1 || lengthOf(run) === width)
    if (!isFull) {
      // Where each line has the same ending, the last may lack its sign that the value goes on.
      const rest = ending.endsWith(endingOf(run, line)) ? '' : after
      const body = text.slice(first.start, Math.min(first.start + BODY_SAMPLE, line.start))
      if (isWord(piece) || !isLastPiece(piece, rest, body)) {
        leftOut = isWord(piece) ? (rest ? undefined : 'word') : MAY_BE_PIECE.test(piece) ? 'digits' : undefined
        break
      }
    }
    pieces.push(run)
    lines.push(line)
    if (!isFull) break
    width = lengthOf(run)
    // Shorter than the first, so it was the last.
    if (pieces.length === 2 && width < lengthOf(first) && lengthOf(line) < lengthOf(firstLine)) break
  }
  const found = pieces.length > 1 ? joinsOf(text, withoutContinuationSigns(text, pieces), lines) : undefined
  return found && { ...found, leftOut }
}

/** psql ends each line of a cell but the last with +, which leaves them one digit too long for Base64. */
function withoutContinuationSigns(text: string, pieces: Span[]): Span[] {
  const full = pieces.slice(0, -1)
  const hasSigns = full.every((piece) => text[piece.end - 1] === '+' && CUSTOMARY_WIDTHS.includes(lengthOf(piece) - 1))
  return hasSigns ? [...full.map(({ start, end }) => ({ start, end: end - 1 })), pieces.at(-1)!] : pieces
}

/** In a list of values, some neighbours are as long as each other by chance. */
const isInList = (text: string, lines: Span[]): boolean =>
  [lineBefore(text, lines[0]!), lineAfter(text, lines.at(-1)!)].some((line) => {
    const run =
      line && lastRun(text, { ...line, end: line.start + textOf(text, line).replace(/=?=(["',]{0,2})$/, '').length })
    return (
      run &&
      lengthOf(run) >= NARROWEST / 2 &&
      /^["']?$/.test(text.slice(line.start, run.start).trim()) &&
      !isWord(textOf(text, run))
    )
  })

function layoutOf(text: string, pieces: Span[], lines: Span[]): Layout {
  const width = lengthOf(pieces.at(-2)!)
  const [line, last] = [lines.at(-2)!, pieces.at(-1)!]
  const fillsScreen =
    SCREEN_WIDTHS.includes(lengthOf(line)) && lines.at(-1)!.end - lines.at(-1)!.start <= lengthOf(line) + 1
  const isCustomary =
    (CUSTOMARY_WIDTHS.includes(width) && lengthOf(last) <= width) || (fillsScreen && pieces.length > 2)
  if (isInList(text, lines)) return isCustomary && pieces.length > 2 ? 'likely' : 'possible'
  if (isCustomary) return 'sure'
  const hasShorterEnd = lengthOf(last) < width || text[last.end - 1] === '='
  return (pieces.length > 2 ? hasShorterEnd : lengthOf(line) >= NARROWEST_SCREEN) ? 'likely' : 'possible'
}

function joinsOf(text: string, pieces: Span[], lines: Span[]): Omit<WrappedLines, 'leftOut'> | undefined {
  const [firstWidth, width] = [lengthOf(pieces[0]!), lengthOf(pieces[1]!)]
  const [firstLength, length] = [lengthOf(lines[0]!), lengthOf(lines[1]!)]
  if (pieces.length === 2) {
    const fillsLine = firstLength >= NARROWEST_SCREEN && firstLength >= length - 1
    if ((firstWidth < width && !fillsLine) || WHOLE_TOKEN.test(textOf(text, pieces[0]!))) return undefined
  }
  // A key or a prompt may stand before the first piece, so that its line is as long as the others.
  const starts =
    pieces.length === 2 || firstWidth === width ? [0] : Math.abs(firstLength - length) <= 1 ? [0, 1] : [1, 0]
  return {
    joins: starts.map((start) => new Excerpt(text, pieces.slice(start), 'folds')),
    layout: layoutOf(text, pieces.slice(starts[0]), lines.slice(starts[0])),
  }
}

/** Values that a terminal, a mail program or an encoder broke into lines of one width. */
export function* wrappedLines(text: string): Generator<WrappedLines> {
  const breaks = new RegExp(BREAK)
  for (let found; (found = breaks.exec(text));) {
    const wrapped = readLines(text, lineFrom(text, startOfLine(text, found.index)))
    if (!wrapped) continue
    yield wrapped
    // After a doubtful pair, its second line may start the true value.
    if (wrapped.layout === 'sure' || wrapped.joins[0]!.pieces.length > 2)
      breaks.lastIndex = Math.max(breaks.lastIndex, wrapped.joins[0]!.end + 2)
  }
}

import { cellKindsAt, type CellKind } from './cells'
import { isHeading, isOdOffset, offsetOf, withPlainSpaces, type Offset } from './lines'
import { DumpReader, type Layout } from './reader'

/** What the first lines of a dump show. */
export interface Recognised {
  layout: Layout
  /** The lines above its first row. */
  headings: number
  /** Completes "Repaired: …". */
  repair: string
  /** A whole sentence, if the lines fit another layout just as well. */
  guess?: string
}

export const LINES_JUDGED = 48
const MOST_HEADINGS = 8
/** `od -b` and `od -c` differ only in how they write these. */
const PRINTABLE_IN_OCTAL = /^\d+(?: \d{3}){0,64} (?:0[4-7]|1[0-6])\d\b/
const RADIX_NAMES = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' }

/** Only od counts in octal, and where it and hexdump print alike, hex words are hexdump's habit. */
function radixesOf(offset: Offset, cell: CellKind): Layout['radix'][] {
  if (offset.mark || offset.digits.length < 7 || /^0.{7}/.test(offset.digits)) return [16, 10]
  return cell.radix === 16 && cell.size === 2 ? [16, 8, 10] : [8, 16, 10]
}

/** Words that od, hexdump and debuggers print are numbers, low byte first. Other tools group bytes in their order. */
function ordersOf(line: string, offset: Offset, cell: CellKind): boolean[] {
  if (cell.size === 1 || cell.radix !== 16) return [cell.size > 1]
  const isNumber = isOdOffset(offset) || /^\s*0x/.test(line.slice(offset.end))
  return [isNumber, !isNumber]
}

interface Trial {
  reader: DumpReader
  score: number
  /** The rows as they were read, to tell whether two layouts differ. */
  rows: string
}

function tryLayout(layout: Layout, lines: string[]): Trial {
  let rows = ''
  const reader = new DumpReader(layout, (row, length) => (rows += `${String(row)}:${length};`))
  for (const line of lines) if (!reader.read(line)) break
  const score = reader.lines - reader.flaws.length
  const isDump = reader.confirmations >= Math.max(1, reader.flaws.length / 2 + Number(reader.flaws.length > 1))
  reader.finish()
  return { reader, rows, score: isDump && rows ? score : -Infinity }
}

function guessBetween({ reader }: Trial, rivals: Trial[]): string | undefined {
  const { layout, first } = reader
  const others = rivals.map((rival) => rival.reader.layout).filter(({ cell }) => cell === layout.cell)
  const isOd = isOdOffset(first!.offset)
  if (isOd && others.some(({ radix }) => radix !== layout.radix && radix !== 10))
    return `The offsets were read as ${RADIX_NAMES[layout.radix]}. If they are not, * stands for another number of rows.`
  const isUsualOrder = isOd || (first!.offset.mark !== '' && layout.cell.size === 2)
  if (!isUsualOrder && others.some(({ isLittleEndian }) => isLittleEndian !== layout.isLittleEndian))
    return `Nothing shows the order of the bytes in each group. They were read from the ${layout.isLittleEndian ? 'right' : 'left'}.`
  return undefined
}

function repairOf({ cell, isLittleEndian }: Layout): string {
  const cells =
    cell.radix === 'characters'
      ? cell.radix
      : `${RADIX_NAMES[cell.radix]} ${isLittleEndian ? 'words, low byte first' : 'bytes'}`
  return `read a dump of ${cells}, without its offsets and text`
}

/** Tries each layout that the first row allows, and takes the one that the lines bear out best. */
export function recogniseDump(firstLines: string[]): Recognised | undefined {
  const headings = firstLines.findIndex((line, index) => index === MOST_HEADINGS || !isHeading(line))
  const lines = firstLines.slice(headings, headings + LINES_JUDGED).map(withPlainSpaces)
  const offset = headings < 0 ? undefined : offsetOf(lines[0]!)
  if (!offset) return undefined
  const trials = cellKindsAt(lines[0]!, offset.end, isOdOffset(offset)).flatMap((cell) =>
    ordersOf(lines[0]!, offset, cell).flatMap((isLittleEndian) =>
      radixesOf(offset, cell).map((radix) => tryLayout({ cell, isLittleEndian, radix }, lines)),
    ),
  )
  const most = Math.max(...trials.map(({ score }) => score))
  const isOctal = lines.some((line) => PRINTABLE_IN_OCTAL.test(line))
  const [best, ...equals] = trials.filter(
    ({ score, reader }) => score === most && !(isOctal && reader.layout.cell.radix === 'characters'),
  )
  if (!best || most === -Infinity) return undefined
  const { layout, first } = best.reader
  // Plain hex in groups starts like this too.
  const isLikeCell = /^\s*$/.test(offset.before + offset.mark) && offset.digits.length === 2 * layout.cell.size
  if (isLikeCell && layout.cell.radix === 16 && !first!.text && lines[0]![offset.end + 1] !== ' ') return undefined
  const rivals = equals.filter(({ rows }) => rows !== best.rows)
  return { layout, headings, repair: repairOf(layout), guess: guessBetween(best, rivals) }
}

/** Enough for the lines that are judged, and for a few of the longest. */
export const HEAD_LENGTH = 8192
/** Spares other text the splitting: an offset and a cell, or a heading. */
const OPENING = /^\s{0,200}(?:(?:0x)?[\da-f`]{1,17}(?:h?:| -)?[ \t\u00a0]|[|│┌+]|Path: |Label: |Offset|- offset)/i

/** `isWhole` is false if more follows the text, whose last line may then be cut. */
export function recogniseHead(text: string, isWhole = true): Recognised | undefined {
  if (!OPENING.test(text)) return undefined
  const lines = text.slice(0, HEAD_LENGTH).split(/\r\n?|\n/)
  if (!isWhole || text.length > HEAD_LENGTH) lines.pop()
  return recogniseDump(lines)
}

export const looksLikeDump = (text: string): boolean => recogniseHead(text) !== undefined

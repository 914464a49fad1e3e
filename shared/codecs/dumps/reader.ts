import { cellKindsAt, readCells, type CellKind, type Cells } from './cells'
import {
  isEllipsis,
  isOdOffset,
  isRepeatMark,
  lettersIn,
  lettersOf,
  offsetOf,
  valueOf,
  withPlainSpaces,
  type Offset,
} from './lines'

export interface Layout {
  cell: CellKind
  isLittleEndian: boolean
  /** Of the offsets. */
  radix: 8 | 10 | 16
}

/** Something that keeps the bytes from being whole and sure. */
export interface Flaw {
  kind: 'gap' | 'cut' | 'text'
  /** Counted from 0, among the lines that were read. */
  line: number
  /** Completes "At line 3, …". */
  why: string
}

/** Takes `length` bytes: those of `row`, over and over if need be. */
export type Sink = (row: number[], length: number) => void

export interface Row {
  offset: Offset
  at: number
  bytes: number[]
  /** Where each cell ends. */
  ends: number[]
  text: string
}

export const USUAL_ROW_BYTES = 16
/** Fewer bytes or letters than this agree with an offset or a text by chance. */
const TELLING_LENGTH = 4
/** What a table, or psql, puts at the end of a line. */
const FRAME = /^[+|│#]$/
/** More space before a row's first cell means that cells were blanked, as in an excerpt. */
const WIDEST_MARGIN = 6
const OPENSSL_BLANKS = '<SPACES/NULS>'

/** As in a table of years or line numbers, an offset without leading zeros may be just a number. */
const isPadded = ({ before, digits }: Offset): boolean =>
  /^0./.test(digits) || before.endsWith('x') || digits.length > 7

/** Reads a dump line by line. Offsets and the text column are checked against the bytes, and are never data. */
export class DumpReader {
  readonly flaws: Flaw[] = []
  /** How often an offset or a text column bore the bytes out. */
  confirmations = 0
  lines = 0
  first?: Row
  /** Its last line was the length alone, as od and hexdump print it. */
  isEnded = false
  /** Held back until the next offset says how much of it counts. */
  private last?: Row
  private isRepeating = false
  private hasText?: boolean
  private readonly pending: number[] = []

  constructor(
    readonly layout: Layout,
    private readonly sink: Sink,
  ) {}

  /** False if the line is no part of this dump. */
  read(copied: string): boolean {
    const line = withPlainSpaces(copied)
    const isRead = !this.isEnded && (this.isOtherReading(line) || this.readRow(line) || this.readMark(line))
    if (isRead) this.lines++
    return isRead
  }

  finish(): void {
    const { last, layout } = this
    if (!last || (last.bytes.length === 0 && !this.isRepeating)) return
    this.sink(last.bytes, last.bytes.length)
    const isFull = last.bytes.length >= Math.max(USUAL_ROW_BYTES, this.first!.bytes.length)
    const mayBePadded = (layout.isLittleEndian && last.bytes.at(-1) === 0) || layout.cell.radix === 'characters'
    const line = this.lines - 1
    if (this.isRepeating)
      this.flaws.push({ kind: 'cut', line, why: 'no offset says how often the row before * repeats' })
    else if (isOdOffset(last.offset) && (isFull || mayBePadded))
      this.flaws.push({ kind: 'cut', line, why: 'the dump ends without its length, so it may be cut off' })
  }

  private flaw(kind: Flaw['kind'], why: string): void {
    this.flaws.push({ kind, line: this.lines, why })
  }

  private readMark(line: string): boolean {
    if (!this.last) return false
    if (isRepeatMark(line)) return (this.isRepeating = true)
    if (!isEllipsis(line)) return false
    this.flaw('cut', 'rows were left out')
    return true
  }

  /** od prints a row once for each type that it was given, with the offset only on the first. */
  private isOtherReading(line: string): boolean {
    const { last } = this
    if (!last || !line.startsWith('      ') || !isOdOffset(last.offset)) return false
    const filled = (bytes: number[]): string => String(bytes).replace(/(?:,(?:0|32)){1,16}$/, '')
    const isSame = cellKindsAt(line, last.offset.end, true).some(
      (kind) => filled(readCells(line, last.offset.end, kind, true).bytes) === filled(last.bytes),
    )
    if (isSame) this.confirmations++
    return isSame
  }

  private readRow(line: string): boolean {
    const offset = offsetOf(line)
    const { first, layout } = this
    const at = offset ? valueOf(offset, layout.radix) : NaN
    if (!offset || Number.isNaN(at)) return false
    if (first && (offset.mark !== first.offset.mark || offset.digits.length < first.offset.digits.length)) return false
    const cells = readCells(line, offset.end, layout.cell, layout.isLittleEndian, this.pending)
    if (cells.bytes.length === 0) return this.readEnd(line.slice(offset.end).trim(), offset, at)
    if (!this.advanceTo(at, false)) return false
    const row = (this.last = { offset, at, ...this.withoutText(line, cells, offset) })
    this.first ??= row
    const isMarked = offset.mark !== '' || offset.digits.length > 5 || line.startsWith('  ', offset.end)
    if (!first && at === 0 && isMarked && isPadded(offset) && row.bytes.length >= TELLING_LENGTH) this.confirmations++
    return true
  }

  private readEnd(rest: string, offset: Offset, at: number): boolean {
    if (this.layout.cell.radix === 'characters' && rest === '') {
      // With its trailing spaces lost, a row of spaces looks like the end.
      if (!this.advanceTo(at, false)) return false
      this.last = { offset, at, bytes: [], ends: [], text: '' }
      this.first ??= this.last
      return true
    }
    if (!this.last) return false
    if (rest === OPENSSL_BLANKS) this.flaw('cut', 'spaces or zero bytes at the end were left out')
    else if (/[^\s│┊|]/.test(rest) || !this.advanceTo(at, true)) return false
    else this.last = undefined
    return (this.isEnded = true)
  }

  /** Passes on the last row, now that it is known where the next one starts. False if that lies within it. */
  private advanceTo(at: number, isEnd: boolean): boolean {
    const { last, layout } = this
    if (!last) return true
    const { bytes } = last
    const length = at - last.at
    const missing = length - bytes.length
    // A last word is filled with zeros, and hexdump fills a row of characters with spaces.
    const [filler, room] =
      layout.cell.radix === 'characters' ? [32, USUAL_ROW_BYTES] : [0, isEnd ? layout.cell.size : 0]
    const isPadding = -missing < room && bytes.slice(length).every((byte) => byte === filler)
    if (length <= 0 || (missing < 0 && !isPadding)) return false
    if (layout.cell.radix === 'characters') while (bytes.length < Math.min(length, USUAL_ROW_BYTES)) bytes.push(32)
    const fits = length <= bytes.length || (this.isRepeating && (isEnd || length % bytes.length === 0))
    this.sink(bytes, fits ? length : bytes.length)
    const startsLate = last === this.first && last.ends[0]! - last.offset.end > 2 * layout.cell.size + WIDEST_MARGIN
    if (!fits && startsLate && !layout.cell.pitch) this.flaw('cut', 'the row above leaves out its first bytes')
    else if (!fits)
      this.flaw('gap', `the offset shows that ${missing === 1 ? 'a byte is' : `${missing} bytes are`} missing`)
    else if (isPadded(last.offset) && (bytes.length >= TELLING_LENGTH || isOdOffset(last.offset))) this.confirmations++
    this.isRepeating = false
    return true
  }

  /** A text column may start with what look like cells, so the row ends where the rest of the line spells its bytes. */
  private withoutText(line: string, { bytes, ends, counts }: Cells, offset: Offset): Omit<Row, 'offset' | 'at'> {
    const upTo = (cell: number): Omit<Row, 'offset' | 'at'> => ({
      bytes: bytes.slice(0, counts[cell]),
      ends: ends.slice(0, cell + 1),
      text: line.slice(ends[cell]).trim(),
    })
    const whole = upTo(ends.length - 1)
    if (this.hasText !== true && bytes.length > 1 && FRAME.test(whole.text)) whole.text = ''
    if (!whole.text && (this.hasText === false || this.layout.cell.radix === 'characters')) return whole
    for (let cell = ends.length - 1, row = whole; cell >= 0; row = upTo(--cell)) {
      const letters = lettersOf(row.text)
      if (letters.length > row.bytes.length) break
      const standsApart = this.hasText || row.text.length >= TELLING_LENGTH || /^\s\s/.test(line.slice(ends[cell]))
      if (!row.text || !standsApart || letters !== lettersIn(row.bytes)) continue
      if (letters.length >= TELLING_LENGTH || (isPadded(offset) && offset.digits.length >= 4)) this.confirmations++
      this.hasText = true
      return row
    }

    const width = this.first?.ends.at(-1) ?? Infinity
    const reach = width + offset.end - (this.first?.offset.end ?? 0)
    const row = this.hasText
      ? upTo(
          Math.max(
            0,
            ends.findLastIndex((end) => end <= reach),
          ),
        )
      : whole
    const [shown, letters] = [lettersOf(row.text), lettersIn(row.bytes)]
    if (!letters.startsWith(shown) || (row.text && !this.hasText))
      this.flaw('text', 'the text beside the bytes does not match them')
    else if (this.hasText && !row.text && letters && row.bytes.length < this.first!.bytes.length)
      this.flaw('cut', 'the row stops before its text, so it is cut off')
    if (!row.text && letters) this.hasText ??= false
    return row
  }
}

import { digitsOf, NAMED_BYTES, type CellKind } from '../../../../codecs/dumps/cells'
import { recogniseHead } from '../../../../codecs/dumps/layout'
import { COUNTED_DIGITS, isHeading, isRepeatMark, offsetOf, withPlainSpaces } from '../../../../codecs/dumps/lines'
import { DumpReader, USUAL_ROW_BYTES, type Layout, type Row } from '../../../../codecs/dumps/reader'

/** What the rows of a dump look like. */
interface Model {
  layout: Layout
  first: Row
  /** What stands before each cell of a full row. */
  gaps: string[]
  rowBytes: number
  indent: string
  isUpperCase: { offsets: boolean; cells: boolean }
  hasEnd: boolean
  squeezes: boolean
  /** hexdump fills a short row with spaces. */
  fillsRows: boolean
}

/** Tools differ in these, and the ones that give back the old first row are taken. */
interface TextStyle {
  frame: string
  space: string
  middle: string
}

const TEXT_STYLES: TextStyle[] = ['', '||', '><'].flatMap((frame) =>
  [' ', '.'].flatMap((space) => ['', ' '].map((middle) => ({ frame, space, middle }))),
)
const LINE_END = /\r\n?|\n/
const NAMES = new Map(Object.entries(NAMED_BYTES).map(([name, byte]) => [byte, `\\${name}`]))
const isPrintable = (byte: number): boolean => byte >= 32 && byte < 127

function cellOf(bytes: number[], { radix, size, isSigned, pitch }: CellKind, isLittleEndian: boolean): string {
  const [byte = 0] = bytes
  if (radix === 'characters')
    return NAMES.get(byte) ?? (isPrintable(byte) ? String.fromCharCode(byte) : byte.toString(8).padStart(3, '0'))
  const ordered = isLittleEndian ? bytes.toReversed() : bytes
  if (radix === 16) return ordered.map((each) => each.toString(16).padStart(2, '0')).join('')
  const value = ordered.reduce((sum, each) => sum * 256 + each, 0)
  const digits = (isSigned && value >= 256 ** size / 2 ? value - 256 ** size : value).toString(radix)
  return pitch ? digits : digits.padStart(digitsOf({ radix, size }), '0')
}

function offsetAt(position: number, { first: { offset, at }, layout, isUpperCase, indent }: Model): string {
  const { digits, mark } = offset
  const plain = digits.replace('`', '')
  const counted = (at + position).toString(layout.radix).padStart(Math.min(plain.length, COUNTED_DIGITS), '0')
  const whole = plain.slice(0, -COUNTED_DIGITS) + (isUpperCase.offsets ? counted.toUpperCase() : counted)
  return indent + (plain === digits ? whole : `${whole.slice(0, -8)}\`${whole.slice(-8)}`) + mark
}

function cellsOf(row: number[], { layout: { cell, isLittleEndian }, gaps, isUpperCase, hasEnd }: Model): string {
  let text = ''
  for (let i = 0; i * cell.size < row.length; i++) {
    const bytes = row.slice(i * cell.size, (i + 1) * cell.size)
    while (hasEnd && isLittleEndian && bytes.length < cell.size) bytes.push(0)
    const digits = cellOf(bytes, cell, isLittleEndian)
    if (cell.pitch) text += digits.padStart(cell.pitch)
    else
      text +=
        gaps[i]! + (isUpperCase.cells ? digits.toUpperCase() : digits).padStart(isLittleEndian ? 2 * cell.size : 0)
  }
  return text
}

function textOf(row: number[], { frame, space, middle }: TextStyle): string {
  const shown = row.map((byte) => (byte === 32 ? space : isPrintable(byte) ? String.fromCharCode(byte) : '.')).join('')
  return frame.charAt(0) + shown.slice(0, 8) + (row.length > 8 ? middle : '') + shown.slice(8) + frame.charAt(1)
}

/** A dump of one short row shows only the first gaps, and its tool is told by its marks. */
function gapsOf(line: string, { offset, ends, text }: Row, count: number): string[] {
  const gaps = ends.map((end, i) => /^[^\da-f]*(?:0x)?/i.exec(line.slice(ends[i - 1] ?? offset.end, end))![0])
  const usual = gaps[1] ?? ' '
  const middle = offset.mark === ' -' ? '-' : text.startsWith('|') && !offset.mark ? '  ' : usual
  while (gaps.length < count) gaps.push(gaps.length === 8 ? middle : usual)
  return gaps
}

function readModel(rows: string[], layout: Layout, old: Uint8Array): Model {
  const reader = new DumpReader(layout, () => undefined)
  reader.read(rows[0]!)
  const first = reader.first!
  const last = offsetOf(rows.at(-1)!)
  const hasEnd = last !== undefined && rows.at(-1)!.slice(last.end).trim() === ''
  const isFull = old.length > first.bytes.length && layout.cell.radix !== 'characters'
  const rowBytes = isFull ? first.bytes.length : Math.max(USUAL_ROW_BYTES, first.bytes.length)
  const offsets = rows.map((row) => offsetOf(row)?.digits).join('')
  const cells = rows.slice(0, 64).map((row) => row.slice(first.offset.end, first.ends.at(-1)))
  const repeats = (at: number): boolean =>
    old.subarray(at, at + rowBytes).every((byte, i) => byte === old[at - rowBytes + i])
  const showsRepeats = rows.some((_, i) => i > 0 && (i + 1) * rowBytes <= old.length && repeats(i * rowBytes))
  const isUpperCase = /[A-F]/.test(cells.join('')) && !/[a-f]/.test(cells[0]!)
  return {
    layout,
    first,
    gaps: gapsOf(rows[0]!, first, rowBytes / layout.cell.size),
    rowBytes,
    // The first row has lost its indentation.
    indent: (offsetOf(rows[1] ?? '') ?? first.offset).before,
    // xxd -u leaves its offsets in lower case.
    isUpperCase: { offsets: /[A-F]/.test(offsets) || (isUpperCase && !first.offset.mark), cells: isUpperCase },
    hasEnd,
    fillsRows: rows.some((row) => row.endsWith(' ')) && layout.cell.radix !== 'characters',
    squeezes: rows.some(isRepeatMark) ? hasEnd : hasEnd && !showsRepeats,
  }
}

/** Writes a row as the first line of the old dump is written. */
function rowWriter(line: string, model: Model): (row: number[]) => string {
  const { first } = model
  const width = cellsOf(Array<number>(model.rowBytes).fill(0), model).length
  if (!first.text) return (row) => cellsOf(row, model).padEnd(model.fillsRows ? width : 0)
  const style = TEXT_STYLES.find((each) => textOf(first.bytes, each).trim() === first.text) ?? TEXT_STYLES[0]!
  const isTcpdump = model.indent.endsWith('0x') && first.offset.mark === ':' && model.layout.cell.size === 2
  if (isTcpdump && !first.bytes.includes(32)) return textWriter(line, model, { ...style, space: '.' }, width)
  return textWriter(line, model, style, width)
}

function textWriter(line: string, model: Model, style: TextStyle, width: number): (row: number[]) => string {
  const { first } = model
  const column =
    line.trimEnd().length - first.text.length - textOf(first.bytes, style).search(/\S|$/) - first.offset.end
  return (row) => cellsOf(row, model).padEnd(column > width ? column : width + 2) + textOf(row, style)
}

/** `bytes` as a dump like `source`, which holds `old`. `isAlike` is false if that way does not give the old first row. */
export function writeDump(bytes: Uint8Array, source: string, old: Uint8Array): { text: string; isAlike: boolean } {
  const { layout, headings } = recogniseHead(source)!
  const lines = withPlainSpaces(source).split(LINE_END)
  const end = lines.findLastIndex((line) => !isHeading(line)) + 1
  const rows = lines.slice(headings, end)
  const model = readModel(rows, layout, old)
  const writeRow = rowWriter(rows[0]!, model)
  const written: string[] = []
  for (let at = 0, previous = ''; at < bytes.length; at += model.rowBytes) {
    const row = [...bytes.subarray(at, at + model.rowBytes)]
    if (!model.squeezes || String(row) !== previous) written.push(offsetAt(at, model) + writeRow(row))
    else if (written.at(-1) !== '*') written.push('*')
    previous = String(row)
  }
  if (model.hasEnd) written.push(offsetAt(bytes.length, model))
  const text = [...lines.slice(0, headings), ...written, ...lines.slice(end)].join(LINE_END.exec(source)?.[0] ?? '\n')
  return {
    text: text.trimStart(),
    isAlike: (offsetAt(0, model) + writeRow(model.first.bytes)).trim() === rows[0]!.trim(),
  }
}

import { firstLines, type DocumentKind, type Value } from './document'
import { quoted } from './quoting'

const DELIMITERS = [',', '\t', ';', '|']
const MAX_COLUMNS = 1000
/** A spreadsheet would run this, so in a decoded document it stays encoded. */
const FORMULA = /^\s*[=@]|^\s*[+-](?![\d.,]*$)/

interface Cell {
  text: string
  start: number
  end: number
  row: number
  column: number
}

function endOfQuoted(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1)
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2)
  return quote < 0 ? text.length : quote + 1
}

function* cellsOf(text: string, delimiter: string): Generator<Cell> {
  const boundary = new RegExp(`[${delimiter}]|\r?\n|$`, 'g')
  for (let start = text[0] === '\ufeff' ? 1 : 0, row = 0, column = 0; start < text.length;) {
    boundary.lastIndex = text[start] === '"' ? endOfQuoted(text, start) : start
    const { 0: separator, index: end } = boundary.exec(text)!
    const written = text.slice(start, end)
    const isQuoted = written.length > 1 && written.startsWith('"') && written.endsWith('"')
    yield { text: isQuoted ? written.slice(1, -1).replaceAll('""', '"') : written, start, end, row, column }
    column = separator === delimiter ? column + 1 : 0
    if (column === 0) row++
    start = end + (separator.length || 1)
  }
}

/** The names in the first row, if it has several and the next rows are as wide. */
function readHeader(text: string, delimiter: string): string[] | undefined {
  const rows: string[][] = []
  for (const { text: cell, row, column } of cellsOf(text, delimiter)) {
    if (row > 3 || column > MAX_COLUMNS) break
    ;(rows[row] ??= []).push(cell)
  }
  const [header = [], ...body] = rows.filter((row) => row.length > 1 || row[0])
  const isName = (cell: string): boolean => /^(?:[\w#@\u00c0-\ud7ff][\w .#/()%\u00c0-\ud7ff-]{0,60})?$/.test(cell)
  // An empty last cell at the very end of the text is not counted.
  const isAsWide = (row: string[]): boolean => [0, 1].includes(header.length - row.length)
  // A program's statements end in a semicolon, which makes no second column.
  const hasColumns = header.length > (header.at(-1) ? 1 : 2)
  // A number there counts the lines.
  const isTable = hasColumns && header.every(isName) && !/^\s*\d+$/.test(header[0]!) && body.length > 0
  const isIndented = rows.every(([first]) => !first)
  return isTable && !isIndented && body.every(isAsWide) ? header : undefined
}

function* valuesOf(text: string, delimiter: string, header: string[]): Generator<Value> {
  const needsQuotes = (cell: string): boolean => cell.includes(delimiter) || /["\r\n]/.test(cell)
  const escape = (piece: string): string => piece.replaceAll('"', '""')
  const write = quoted({
    fits: (edited, { written }) => written.startsWith('"') || !needsQuotes(edited),
    escaper: () => escape,
    quote(edited, { written, isDecoded }) {
      if (isDecoded && FORMULA.test(edited)) return undefined
      return needsQuotes(edited) || (!isDecoded && written.startsWith('"')) ? `"${escape(edited)}"` : edited
    },
  })
  for (const { text: cell, start, end, row, column } of cellsOf(text, delimiter)) {
    const key = row > 0 ? header[column] : undefined
    yield { label: () => `${key || `column ${column + 1}`}, row ${row + 1}`, text: cell, start, end, key, write }
  }
}

export const csv: DocumentKind = (text) => {
  const lines = text.includes('\n') ? firstLines(text, 2) : []
  for (const delimiter of DELIMITERS) {
    const header = lines.length === 2 && lines.every((line) => line.includes(delimiter)) && readHeader(text, delimiter)
    if (header)
      return {
        kind: 'csv',
        title: 'CSV',
        mime: 'text/csv',
        extension: 'csv',
        values: valuesOf(text, delimiter, header),
      }
  }
  return undefined
}

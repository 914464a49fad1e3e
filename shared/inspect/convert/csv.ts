import Papa from 'papaparse'
import { counted } from '../model/content'
import { addField, refuse, type Data, type Fields, type Syntax, type Tell } from './data'
import { tableOf } from './table'

const DELIMITERS = [',', '\t', ';', '|']
const QUOTED_OR_CR = /"(?<![^,\t;|\r\n"]")[^"]*"|\r\n?/g
const LONGEST_HEADER = 65_536
/** What a spreadsheet would run, also in full-width signs. A signed number is only a number. */
const FORMULA = /^(?![+-]\d+(?:\.\d+)?(?:e[+-]?\d+)?$)(?:[\t\r]|\s*[=+\-@＝＋－＠])/i

/** The delimiter that splits the header into the most columns. */
function delimiterOf(text: string): string {
  const [header = ''] = text
    .trimStart()
    .slice(0, LONGEST_HEADER)
    .replace(/"[^"]*"/g, '')
    .split('\n', 1)
  const widths = DELIMITERS.map((delimiter) => header.split(delimiter).length)
  return DELIMITERS[widths.indexOf(Math.max(...widths))]!
}

/** CSV has no types, so every cell stays text. */
function read(text: string, tell: Tell): Data {
  // The library takes one kind of line end for a whole file.
  const lines = text.replace(QUOTED_OR_CR, (found) => (found.startsWith('"') ? found : '\n'))
  const { data, errors } = Papa.parse<string[]>(lines, {
    delimiter: delimiterOf(lines),
    newline: '\n',
    skipEmptyLines: true,
  })
  if (errors[0])
    refuse(`The CSV is not valid in row ${(errors[0].row ?? 0) + 1}: a quote is not closed where it should be.`)
  const [header = [], ...rows] = data
  return rows.map((row, index) => {
    if (row.length < header.length)
      tell('remark', 'Some rows have fewer cells than the header, and lack its last names.')
    if (row.length > header.length)
      refuse(`Row ${index + 2} has ${counted(row.length, 'cell')}, and the header has ${header.length}.`)
    const fields: Fields = new Map()
    // A delimiter at the end of each line makes a column with no name and nothing in it.
    for (const [column, cell] of row.entries()) if (cell || header[column]) addField(fields, header[column]!, cell)
    return fields
  })
}

function write(data: Data, tell: Tell): string {
  const defused = (cell: string): string => {
    const safe = FORMULA.test(cell) ? `'${cell}` : cell
    if (safe !== cell) tell('remark', "Cells that a spreadsheet would run as a formula start with an added '.")
    return safe
  }
  const rows = tableOf(data, tell).map((row) => row.map(defused))
  // A row of one empty cell would pass for an empty line, and some spreadsheets split at semicolons and tabs.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell) || (cell === '' && rows[0]!.length === 1)
  return `${Papa.unparse(rows, { newline: '\n', quotes })}\n`
}

export const csv: Syntax = { read, write }

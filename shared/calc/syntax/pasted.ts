import type { DecimalMark } from '../protocol'
import { replacing, type Remarks } from '../remarks'

// All of this blanks or swaps characters one for one, so that offsets still point into the line as typed.

const blank = (found: string): string => ' '.repeat(found.length)

/** A # that touches what is before it is a base, as in 16#ff, and #ff0000 is more likely a colour. */
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:(?<!\S)#(?!define\b|[\da-f]{6}\b)|#(?!\S)|(?<=;\s{0,40}|^\s{0,40})\/\/).*/gi
const PROMPT =
  /^\s*(?:>>> |(?:print|console\.log)(?=\([^=]*$)|return\b(?!\s*=)|(?:what is|what's|how much is|calculate|convert) (?=[^=]*$))/i
const DECLARATION =
  /^\s*(?:(?:export|public|private|static|final|readonly|constexpr|const|let|mut|var|val|auto|double|float|long|unsigned|int|size_t|u?int\d+_t) +)+(?=\w+ *=(?!=))/
const MACRO = /^(\s*#define +)(\w+) /
const LIST_ARGUMENT = /(?<=\w\()\[[^[\]]*\](?=\s*\))/g

const QUOTED_DATE = /(["'])(\d{4}-\d\d-\d\d[^"']{0,40})\1/g
const DOTTED_RANGE = /(?<=\(\w{1,40} ?= ?\w{1,40})\.\.(?=\w)/g

/** Takes off what surrounds an expression in code or in a question. */
export function withoutWrapping(line: string, remarks: Remarks): string {
  if (!/[a-z#;?"']|\/[*/]/i.test(line)) return line
  const declaration = DECLARATION.exec(line)?.[0] ?? ''
  const code = line.replace(COMMENT, blank).trimEnd()
  if (/int|long|size_t|unsigned/.test(declaration) && code.includes('/'))
    remarks.note('The type is left out, so / keeps its fraction.')
  return code
    .replace(/[;?]$/, '')
    .replace(PROMPT, blank)
    .replace(DECLARATION, blank)
    .replace(MACRO, (_, keyword: string, name: string) => `${blank(keyword)}${name}=`)
    .replace(LIST_ARGUMENT, (list) => ` ${list.slice(1, -1).replaceAll(',', list.includes(';') ? ',' : ';')} `)
    .replace(DOTTED_RANGE, '; ')
    .replace(QUOTED_DATE, ' $2 ')
}

const CELL = /^[-+]?[$€£¥₹]?[-+]?[.,]?\d[\d.,_'\u2009 ]*(?:e[-+]?\d+)?[%€]?$/i
const LOOKS_GROUPED = /^\s*[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?\s*$/

/** Only a space before 0 and two more digits is sure to group, as in 1 000. */
const GAP = /(?<=\S)(?! 0\d\d(?!\d))[ \t\r\n]+(?=\S)/g
const LINE_GAP = /(?<=\S) *[\t\r\n]\s*(?=\S)/g

/** Numbers that only white space separates, with a ; in each gap. */
function asColumn(text: string): { text: string; count: number } | undefined {
  if (text.includes(';') || !/\S\s+\S/.test(text)) return undefined
  const separated = text.replace(/[\t\r\n]/.test(text.trim()) ? LINE_GAP : GAP, (gap) => `;${gap.slice(1)}`)
  const cells = separated.split(';').map((cell) => cell.trim())
  // 12 -7 is a subtraction, and 1, 2 has its separators already.
  const isColumn =
    cells.every((cell) => CELL.test(cell) && !/[.,]$/.test(cell)) && cells.slice(1).some((cell) => !/^[-+]/.test(cell))
  return isColumn ? { text: separated, count: cells.length } : undefined
}

/** Between the brackets of sum, max and their like, spaces separate too. `start` is where `body` begins. */
export function separateArguments(body: string, start: number, remarks: Remarks): string {
  const column = asColumn(body)
  if (column && LOOKS_GROUPED.test(body)) {
    const edit = replacing({ start, end: start + body.length }, body.trim().replaceAll(' ', '_'))
    remarks.doubt(`Read as ${column.count} numbers.`, 'one number', edit)
  }
  return column?.text ?? body
}

/** Two numbers on one line are more likely a slip than a column. */
const SHORTEST_COLUMN_ON_A_LINE = 3

/** The line with separators, if all of it is a column of numbers. */
export function wholeLineColumn(text: string, mark: DecimalMark, remarks: Remarks): string | undefined {
  const column = asColumn(text)
  if (!column) return undefined
  if (/[\t\r\n]/.test(text.trim())) return column.text
  if (!LOOKS_GROUPED.test(text))
    return column.count >= SHORTEST_COLUMN_ON_A_LINE && !/(?:^|\s)0\d/.test(text) ? column.text : undefined
  if (/^\s*(?:[1-9]\d\d ){2}/.test(text) && !text.includes(' 0')) {
    const list = text.trim().replaceAll(' ', mark === 'point' ? ', ' : '; ')
    remarks.doubt('Read as one number.', 'their sum', replacing({ start: 0, end: text.length }, `sum(${list})`))
  }
  return undefined
}

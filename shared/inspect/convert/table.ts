import { addField, isScalar, quoted, refuse, scalarText } from './data'
import type { Data, Fields, Scalar, Tell } from './data'

/** Records with no names in common would fill a table that grows with the square of their number. */
const MOST_CELLS = 20_000_000
const NAMESPACE = /^@xmlns(?::|$)/

/** The list inside wrappers that hold nothing else, such as `{ "items": […] }` or an XML root. */
function rowsOf(data: Data, tell: Tell): Data[] {
  if (Array.isArray(data)) return data
  if (isScalar(data)) refuse('CSV needs a list of rows, and this is a single value.')
  const entries = [...data].filter(([name]) => !NAMESPACE.test(name))
  const [name, inner] = entries.find(([, value]) => !isScalar(value)) ?? []
  if (name === undefined) return [data]
  if (entries.length > 1) {
    const [other] = entries.find(([beside]) => beside !== name)!
    refuse(`CSV holds one table, and here ${quoted(name)} has values of its own, with ${quoted(other)} beside it.`)
  }
  tell('remark', `The table is what ${quoted(name)} holds.`)
  return rowsOf(inner!, tell)
}

function flatten(record: Fields, row: number, tell: Tell, prefix = '', cells: Fields = new Map()): Fields {
  for (const [name, value] of record) {
    if (isScalar(value)) addField(cells, prefix + name, value)
    else if (Array.isArray(value))
      refuse(`A CSV cell cannot hold a list, as ${quoted(prefix + name)} does in item ${row}.`)
    else if (value.size === 0) addField(cells, prefix + name, null)
    else {
      tell('remark', 'Nested values are in columns with dotted names.')
      flatten(value, row, tell, `${prefix}${name}.`, cells)
    }
  }
  return cells
}

/** The data as rows of cells. Records get a header, with their names in the order in which they first appear. */
export function tableOf(data: Data, tell: Tell): string[][] {
  const rows = rowsOf(data, tell)
  if (rows.length === 0) refuse('The list is empty, so CSV would have no columns.')
  if (rows.every(isScalar)) return rows.map((cell) => [scalarText(cell)])
  if (rows.every((row) => Array.isArray(row))) {
    return rows.map((row, index) =>
      row.every(isScalar)
        ? row.map(scalarText)
        : refuse(`A CSV cell cannot hold the nested values of item ${index + 1}.`),
    )
  }
  const records = rows.map((row, index) =>
    row instanceof Map
      ? flatten(row, index + 1, tell)
      : refuse(`CSV needs rows of one kind, and item ${index + 1} has no named values.`),
  )
  const header = [...new Set(records.flatMap((record) => [...record.keys()]))]
  if (header.length === 0) refuse('There are no named values, so CSV would have no columns.')
  if (header.length * records.length > MOST_CELLS)
    refuse(`A table is limited to ${MOST_CELLS.toLocaleString('en-US')} cells.`)
  return [header, ...records.map((record) => header.map((name) => scalarText((record.get(name) ?? null) as Scalar)))]
}

/** How a dump writes its bytes: each cell is one byte, or a word of several. */
export interface CellKind {
  /** 'characters' is `od -c`. */
  radix: 2 | 8 | 10 | 16 | 'characters'
  /** Bytes in a cell. */
  size: number
  isSigned?: boolean
  /** The width of a cell that is set flush right. Any other has all its digits. */
  pitch?: number
}

export interface Cells {
  bytes: number[]
  /** For each cell: where it ends in the line, and how many bytes there are up to there. */
  ends: number[]
  counts: number[]
}

/** `od -c` names these, and writes other unprintable bytes in octal. */
export const NAMED_BYTES: Record<string, number> = { 0: 0, a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }

/** openssl and WinDbg put a hyphen in the middle of a row, and hexyl a dotted line. */
const CELL = /(?:[ \t]{1,40}(?:[┊|-] {1,4})?|-)(?:0x)?([\da-f]{1,128})(?![^\s|│+-])/iy
const CHARACTERS: CellKind = { radix: 'characters', size: 1, pitch: 4 }

/** By the number of digits in a cell. */
const WHOLE_CELLS: Record<number, CellKind[]> = {
  3: [{ radix: 8, size: 1 }],
  5: [{ radix: 10, size: 2 }],
  6: [{ radix: 8, size: 2 }],
  8: [{ radix: 2, size: 1 }],
  11: [{ radix: 8, size: 4 }],
}

/** od's -tu1, -td1, -d and -s. */
const DECIMAL_CELLS: CellKind[] = [
  { radix: 10, size: 1, pitch: 4 },
  { radix: 10, size: 1, pitch: 5, isSigned: true },
  { radix: 10, size: 2, pitch: 6 },
  { radix: 10, size: 2, pitch: 7, isSigned: true },
]

/** The kinds that a row's first cell may be, likeliest first. */
export function cellKindsAt(line: string, start: number, mayBeOd: boolean): CellKind[] {
  CELL.lastIndex = start
  const digits = CELL.exec(line)?.[1]?.length ?? 0
  const hex: CellKind[] = digits > 0 && digits % 2 === 0 ? [{ radix: 16, size: digits / 2 }] : []
  const whole = WHOLE_CELLS[digits] ?? []
  if (mayBeOd) return [CHARACTERS, ...whole.filter(({ radix }) => radix !== 2), ...DECIMAL_CELLS, ...hex]
  return [...hex, ...whole.filter(({ radix }) => radix === 2)]
}

export const digitsOf = ({ radix, size }: CellKind): number => (256 ** size - 1).toString(Number(radix)).length

function addCell(cells: Cells, end: number): void {
  cells.ends.push(end)
  cells.counts.push(cells.bytes.length)
}

/** False unless the digits are a number that fits the cell. */
function addNumber(cells: Cells, digits: string, { radix, size, isSigned, pitch }: CellKind): boolean {
  const value = parseInt(digits, Number(radix))
  const least = isSigned ? -(256 ** size) / 2 : 0
  const isExact = value.toString(Number(radix)).padStart(pitch ? 0 : digits.length, '0') === digits
  if (!isExact || value < least || value >= least + 256 ** size) return false
  for (let i = 0; i < size; i++) cells.bytes.push((value >> (8 * i)) & 255)
  return true
}

function addHex(cells: Cells, digits: string, isLittleEndian: boolean): void {
  for (let i = 0; i < digits.length; i += 2) {
    const at = isLittleEndian ? digits.length - 2 - i : i
    cells.bytes.push(parseInt(digits.slice(at, at + 2), 16))
  }
}

/** BSD's od writes a character of UTF-8 in its first byte's cell, and ** in the others, even on the next row. */
function addCharacter(cells: Cells, cell: string, pending: number[]): boolean {
  const text = cell.trimStart() || ' '
  if (text === '**') return pending.length > 0 && cells.bytes.push(pending.shift()!) > 0
  if (text.length === 3) return addNumber(cells, text, { radix: 8, size: 1 })
  const named = text.length === 2 && text[0] === '\\' ? NAMED_BYTES[text[1]!] : undefined
  if (named === undefined && [...text].length > 1) return false
  const [first, ...rest] = named === undefined ? new TextEncoder().encode(text) : [named]
  cells.bytes.push(first!)
  pending.push(...rest)
  return true
}

/** As many cells as follow `start`. The last of them may be the beginning of a text column. */
export function readCells(
  line: string,
  start: number,
  kind: CellKind,
  isLittleEndian: boolean,
  pending: number[] = [],
): Cells {
  const cells: Cells = { bytes: [], ends: [], counts: [] }
  const { radix, size, pitch } = kind
  if (pitch) {
    for (let end = start + pitch; end <= line.length && line[end - pitch] === ' '; end += pitch) {
      const cell = line.slice(end - pitch, end)
      if (!' +'.includes(line.charAt(end))) break
      const isCell =
        radix === 'characters' ? addCharacter(cells, cell, pending) : addNumber(cells, cell.trimStart(), kind)
      if (!isCell) break
      addCell(cells, end)
    }
    return cells
  }
  const length = radix === 16 ? 2 * size : digitsOf(kind)
  CELL.lastIndex = start
  for (let digits; (digits = CELL.exec(line)?.[1]);) {
    if (radix === 16 && digits.length <= length && digits.length % 2 === 0) addHex(cells, digits, isLittleEndian)
    else if (radix === 16 || digits.length !== length || !addNumber(cells, digits, kind)) break
    addCell(cells, CELL.lastIndex)
    if (digits.length < length) break
  }
  return cells
}

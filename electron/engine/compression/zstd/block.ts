import type { ByteBuffer } from '../../../../shared/codecs/stream/byte-buffer'
import { BackwardBits, decodeHuffman, fseTable, need, nextState, readFseTable, readHuffmanTable } from './entropy'
import type { FseTable, HuffmanTable } from './entropy'

// A compressed block, RFC 8878 section 3.1.1.3: literals, then sequences that weave them with earlier output.

/** A little-endian number. */
export function numberAt(bytes: Uint8Array, start: number, length: number): number {
  need(start + length <= bytes.length)
  let value = 0
  for (let index = length - 1; index >= 0; index--) value = value * 256 + bytes[start + index]!
  return value
}

const times = (count: number, value: number): number[] => Array<number>(count).fill(value)

/** A length is its code's base plus that code's count of extra bits. */
function lengthCodes(least: number, extraBits: number[]): { bases: number[]; extraBits: number[] } {
  const bases = [least]
  for (const count of extraBits) bases.push(bases.at(-1)! + (1 << count))
  return { bases, extraBits }
}
const LITERAL_LENGTHS = lengthCodes(0, [
  ...times(16, 0),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  6,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
])
const MATCH_LENGTHS = lengthCodes(3, [
  ...times(32, 0),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
])

/** Literal lengths, offsets and match lengths, in the order of their tables. */
const FIELDS = [
  {
    maxLog: 9,
    symbols: 36,
    usual: fseTable([4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)], 6),
  },
  { maxLog: 8, symbols: 32, usual: fseTable([...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)], 5) },
  { maxLog: 9, symbols: 53, usual: fseTable([1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)], 6) },
]

const [PLAIN, REPEATED_BYTE, WITH_TABLE] = [0, 1, 2]
/** Below this, a loop is faster than a call to copy. */
const SHORT_COPY = 32

/** Decodes the blocks of one frame, which hand on their tables and their latest offsets. */
export class BlockDecoder {
  private huffman?: HuffmanTable
  private tables: FseTable[] = []
  private readonly offsets = [1, 4, 8]
  private rest: Uint8Array = new Uint8Array(0)

  /** `output` ends with the frame's earlier bytes. */
  constructor(
    private readonly output: ByteBuffer,
    private readonly maxSize: number,
  ) {}

  decode(block: Uint8Array): void {
    this.rest = block
    const literals = this.readLiterals()
    const first = this.takeNumber(1)
    const count =
      first < 128 ? first : first < 255 ? (first - 128) * 256 + this.takeNumber(1) : 0x7f00 + this.takeNumber(2)
    if (count) return this.runSequences(count, literals)
    need(this.rest.length === 0)
    this.output.write(literals)
  }

  private take(length: number): Uint8Array {
    need(length <= this.rest.length)
    const taken = this.rest.subarray(0, length)
    this.rest = this.rest.subarray(length)
    return taken
  }

  private takeNumber(length: number): number {
    return numberAt(this.take(length), 0, length)
  }

  private readLiterals(): Uint8Array {
    const first = numberAt(this.rest, 0, 1)
    const [mode, form] = [first & 3, (first >> 2) & 3]
    if (mode === PLAIN || mode === REPEATED_BYTE) {
      const size = form % 2 ? this.takeNumber(form === 1 ? 2 : 3) >> 4 : this.takeNumber(1) >> 3
      need(size <= this.maxSize)
      return mode === PLAIN ? this.take(size) : new Uint8Array(size).fill(this.takeNumber(1))
    }
    const headerLength = Math.max(3, form + 2)
    const sizes = Math.floor(this.takeNumber(headerLength) / 16)
    const scale = 1 << (headerLength * 4 - 2)
    need(sizes % scale <= this.maxSize)
    const literals = new Uint8Array(sizes % scale)
    let coded = this.take(Math.floor(sizes / scale))
    if (mode === WITH_TABLE) {
      const [table, length] = readHuffmanTable(coded)
      this.huffman = table
      coded = coded.subarray(length)
    }
    need(this.huffman)
    // One stream, or four behind the lengths of the first three.
    const streams = form ? 4 : 1
    const share = Math.ceil(literals.length / streams)
    for (let stream = 0, start = 2 * (streams - 1); stream < streams; stream++) {
      const end = stream < streams - 1 ? start + numberAt(coded, 2 * stream, 2) : coded.length
      decodeHuffman(this.huffman, coded.subarray(start, end), literals.subarray(stream * share, (stream + 1) * share))
      start = end
    }
    return literals
  }

  private readTables(): FseTable[] {
    const modes = this.takeNumber(1)
    need(modes % 4 === 0)
    return FIELDS.map(({ maxLog, symbols, usual }, field) => {
      const mode = (modes >> (6 - 2 * field)) & 3
      if (mode === PLAIN) return usual
      if (mode === REPEATED_BYTE) {
        const symbol = this.takeNumber(1)
        need(symbol < symbols)
        return fseTable([...times(symbol, 0), 1], 0)
      }
      const [table, length] = mode === WITH_TABLE ? readFseTable(this.rest, maxLog, symbols) : [this.tables[field], 0]
      need(table)
      this.take(length)
      return table
    })
  }

  /** Values up to 3 choose among the latest offsets. */
  private offsetOf(value: number, hasLiterals: boolean): number {
    const { offsets } = this
    const choice = value > 3 ? 4 : value - Number(hasLiterals)
    const offset = choice === 4 ? value - 3 : choice === 3 ? offsets[0]! - 1 : offsets[choice]!
    if (choice > 1) offsets[2] = offsets[1]!
    if (choice > 0) offsets[1] = offsets[0]!
    return (offsets[0] = offset)
  }

  private runSequences(count: number, literals: Uint8Array): void {
    this.tables = this.readTables()
    const [literalTable, offsetTable, matchTable] = this.tables as [FseTable, FseTable, FseTable]
    const bits = new BackwardBits(this.rest)
    let literalState = bits.read(literalTable.log)
    let offsetState = bits.read(offsetTable.log)
    let matchState = bits.read(matchTable.log)
    const target = this.output.reserve(this.maxSize)
    let to = this.output.length
    let used = 0
    let room = this.maxSize - literals.length
    for (let left = count; left > 0; left--) {
      const offsetCode = offsetTable.symbols[offsetState]!
      const matchCode = matchTable.symbols[matchState]!
      const literalCode = literalTable.symbols[literalState]!
      const offsetValue = ((1 << offsetCode) >>> 0) + bits.read(offsetCode)
      const matchLength = MATCH_LENGTHS.bases[matchCode]! + bits.read(MATCH_LENGTHS.extraBits[matchCode]!)
      const literalLength = LITERAL_LENGTHS.bases[literalCode]! + bits.read(LITERAL_LENGTHS.extraBits[literalCode]!)
      if (left > 1) {
        literalState = nextState(literalTable, literalState, bits)
        matchState = nextState(matchTable, matchState, bits)
        offsetState = nextState(offsetTable, offsetState, bits)
      }
      const offset = this.offsetOf(offsetValue, literalLength > 0)
      room -= matchLength
      need(room >= 0 && used + literalLength <= literals.length && offset > 0 && offset <= to + literalLength)
      for (const end = used + literalLength; used < end;) target[to++] = literals[used++]!
      if (matchLength < SHORT_COPY || offset < matchLength) {
        for (const end = to + matchLength; to < end; to++) target[to] = target[to - offset]!
      } else {
        target.copyWithin(to, to - offset, to - offset + matchLength)
        to += matchLength
      }
    }
    need(bits.left === 0)
    this.output.length = to
    this.output.write(literals.subarray(used))
  }
}

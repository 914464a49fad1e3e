import { CompressionFault } from '../fault'

// The two entropy codes of RFC 8878, section 4: finite state entropy (FSE) and Huffman.

export function need(isSound: unknown): asserts isSound {
  if (!isSound) throw new CompressionFault('damaged')
}

const highBit = (value: number): number => 31 - Math.clz32(value)

/** Up to 24 bits, lowest first. Past the end they are zero. */
function bitsAt(bytes: Uint8Array, position: number, count: number): number {
  const at = position >> 3
  const word =
    at + 3 < bytes.length
      ? bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24)
      : (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16)
  return (word >>> (position & 7)) & ((1 << count) - 1)
}

/** Reads from the end, where the highest set bit marks the start. */
export class BackwardBits {
  /** Negative once more was read than there is. */
  left: number

  constructor(private readonly bytes: Uint8Array) {
    const last = bytes.at(-1)
    need(last)
    this.left = (bytes.length - 1) * 8 + highBit(last)
  }

  peek(count: number): number {
    const { bytes, left } = this
    if (left >= count) return bitsAt(bytes, left - count, count)
    return left > 0 ? bitsAt(bytes, 0, left) << (count - left) : 0
  }

  read(count: number): number {
    if (count > 24) return this.read(count - 16) * 0x10000 + this.read(16)
    const value = this.peek(count)
    this.left -= count
    return value
  }
}

/** For each state: its symbol, and how many bits to add to which base for the next state. */
export interface FseTable {
  log: number
  symbols: Uint8Array
  widths: Uint8Array
  bases: Uint16Array
}

/** `counts` share 2^log states among the symbols; -1 stands for less than one. */
export function fseTable(counts: readonly number[], log: number): FseTable {
  const size = 1 << log
  const symbols = new Uint8Array(size)
  let end = size
  counts.forEach((count, symbol) => count < 0 && (symbols[--end] = symbol))
  let state = 0
  counts.forEach((count, symbol) => {
    for (let placed = 0; placed < count; placed++) {
      symbols[state] = symbol
      do state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1)
      while (state >= end)
    }
  })
  const next = counts.map(Math.abs)
  const table = { log, symbols, widths: new Uint8Array(size), bases: new Uint16Array(size) }
  symbols.forEach((symbol, index) => {
    const rank = next[symbol]!++
    const width = log - highBit(rank)
    table.widths[index] = width
    table.bases[index] = (rank << width) - size
  })
  return table
}

export const nextState = (table: FseTable, state: number, bits: BackwardBits): number =>
  table.bases[state]! + bits.read(table.widths[state]!)

export function readFseTable(bytes: Uint8Array, maxLog: number, symbolCount: number): [FseTable, length: number] {
  const log = bitsAt(bytes, 0, 4) + 5
  need(log <= maxLog)
  const counts: number[] = []
  let position = 4
  for (let left = 1 << log; left > 0;) {
    // The smallest values are written one bit shorter.
    const width = highBit(left + 1)
    const shortValues = (2 << width) - 2 - left
    const short = bitsAt(bytes, position, width)
    const long = bitsAt(bytes, position, width + 1)
    const count = (short < shortValues ? short : long >> width ? long - shortValues : long) - 1
    position += short < shortValues ? width : width + 1
    counts.push(count)
    left -= Math.abs(count)
    for (let zeros = count ? 0 : 3; zeros === 3; position += 2) {
      zeros = bitsAt(bytes, position, 2)
      counts.push(...Array<number>(zeros).fill(0))
    }
    need(counts.length <= symbolCount && position <= bytes.length * 8)
  }
  return [fseTable(counts, log), (position + 7) >> 3]
}

/** Looked up by the next `log` bits. */
export type HuffmanTable = Omit<FseTable, 'bases'>

const MAX_HUFFMAN_LOG = 11

/** Two states take turns, until the bits run out. */
function readCodedWeights(bytes: Uint8Array): number[] {
  const [table, length] = readFseTable(bytes, 6, MAX_HUFFMAN_LOG + 2)
  const bits = new BackwardBits(bytes.subarray(length))
  const weights: number[] = []
  let [state, other] = [bits.read(table.log), bits.read(table.log)]
  need(bits.left >= 0)
  while (bits.left >= 0) {
    need(weights.length < 254)
    weights.push(table.symbols[state]!)
    ;[state, other] = [other, nextState(table, state, bits)]
  }
  return [...weights, table.symbols[state]!]
}

export function readHuffmanTable(bytes: Uint8Array): [HuffmanTable, length: number] {
  const header = bytes[0] ?? 0
  const plainCount = header - 127
  const length = 1 + (plainCount > 0 ? (plainCount + 1) >> 1 : header)
  need(length <= bytes.length)
  const weights =
    plainCount > 0
      ? Array.from({ length: plainCount }, (_, index) => (bytes[1 + (index >> 1)]! >> (index % 2 ? 0 : 4)) & 15)
      : readCodedWeights(bytes.subarray(1, length))
  const used = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0)
  const log = highBit(used) + 1
  // The last weight is not written: it is the one that fills the table.
  const rest = (1 << log) - used
  need(used && log <= MAX_HUFFMAN_LOG && (rest & (rest - 1)) === 0)
  weights.push(highBit(rest) + 1)
  const table = { log, symbols: new Uint8Array(1 << log), widths: new Uint8Array(1 << log) }
  for (let weight = 1, start = 0; weight <= log; weight++) {
    for (let symbol = weights.indexOf(weight); symbol >= 0; symbol = weights.indexOf(weight, symbol + 1)) {
      const end = start + (1 << (weight - 1))
      table.symbols.fill(symbol, start, end)
      table.widths.fill(log + 1 - weight, start, end)
      start = end
    }
  }
  return [table, length]
}

export function decodeHuffman({ log, symbols, widths }: HuffmanTable, bytes: Uint8Array, target: Uint8Array): void {
  const bits = new BackwardBits(bytes)
  for (let index = 0; index < target.length; index++) {
    const code = bits.peek(log)
    target[index] = symbols[code]!
    bits.left -= widths[code]!
  }
  need(bits.left === 0)
}

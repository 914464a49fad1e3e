import { BitReader } from './bit-reader'

// Raw deflate has no marker, and asking zlib about each hash and key would be most of their cost.
// So the start of the first block is checked against RFC 1951 here. Nearly all noise fails within a few bytes.

const SYMBOLS_CHECKED = 24
const END_OF_BLOCK = 256
const LAST_LENGTH_SYMBOL = 285
const LONGEST_MATCH = 258

function fixedSymbol(bits: BitReader): number {
  const seven = bits.code(7)
  if (seven < 24) return END_OF_BLOCK + seven
  const eight = bits.code(1, seven)
  if (eight < 192) return eight - 48
  return eight < 200 ? eight + 88 : bits.code(1, eight) - 256
}

/** No match may reach back past the start of the data. */
function beginsWithFixedCodes(bits: BitReader): boolean {
  let written = 0
  for (let i = 0; i < SYMBOLS_CHECKED; i++) {
    const symbol = fixedSymbol(bits)
    if (bits.isPastEnd || symbol === END_OF_BLOCK) return true
    if (symbol > LAST_LENGTH_SYMBOL) return false
    if (symbol < END_OF_BLOCK) {
      written++
      continue
    }
    const length = symbol === LAST_LENGTH_SYMBOL ? LONGEST_MATCH : 3 + withExtraBits(symbol - 257, 2, bits)
    const distance = 1 + withExtraBits(bits.code(5), 1, bits)
    if (distance > written) return bits.isPastEnd
    written += length
  }
  return true
}

/** Lengths and distances are written like floats: the code holds an exponent and the `kept` highest bits. */
function withExtraBits(code: number, kept: number, bits: BitReader): number {
  const extra = (code >> kept) - 1
  if (extra <= 0) return code
  const highBits = (1 << kept) + (code % (1 << kept))
  return (highBits << extra) + bits.number(extra)
}

/** The code that the block's own codes are written in must use every pattern of bits exactly once. */
function beginsWithOwnCodes(bits: BitReader): boolean {
  if (bits.number(5) >= 30 || bits.number(5) >= 30) return false
  let patterns = 0
  for (let count = 4 + bits.number(4); count > 0; count--) {
    const length = bits.number(3)
    if (length > 0) patterns += 128 >> length
  }
  return patterns === 128
}

export function mayBeDeflate(bytes: Uint8Array): boolean {
  const bits = new BitReader(bytes)
  const isLastBlock = bits.number(1) === 1
  const blockType = bits.number(2)
  if (blockType === 0) return bytes[0]! < 2 && (bytes[1]! ^ bytes[3]!) === 0xff && bytes[2]! <= bytes.length
  if (blockType === 1) return (isLastBlock || bytes.length > 1024) && beginsWithFixedCodes(bits)
  return blockType === 2 && bytes.length > 16 && beginsWithOwnCodes(bits)
}

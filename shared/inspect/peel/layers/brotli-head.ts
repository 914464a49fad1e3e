import { BitReader } from './bit-reader'

// Brotli has no marker either, so the start of its first block is checked against RFC 7932 before zlib is asked.

/** An encoder splits a block into types, each with a code of its own, only where that pays for the codes. */
const LEAST_BYTES_WITH_TYPES = 96
/** Some flush after every few bytes; none writes less of its input than this in a last block. */
const LEAST_LENGTH_RATIO = 0.5
/** A short block has at most eight codes for its literals. */
const MOST_SHORT_CODE_BITS = 2
const CODE_LENGTH_SYMBOLS = 18
const EMPTY_LAST_BLOCK = 3
const WHOLE_CODE = 32

function skipWindowSize(bits: BitReader): boolean {
  return bits.number(1) === 0 || bits.number(3) !== 0 || bits.number(3) !== 1
}

function codeLength(bits: BitReader): number {
  const first = bits.number(2)
  if (first < 3) return [0, 4, 3][first]!
  return bits.number(1) === 0 ? 2 : bits.number(1) === 0 ? 1 : 5
}

/** The code that the literals' code is written in must use every pattern of bits exactly once. */
function beginsWithCode(bits: BitReader): boolean {
  const skipped = bits.number(2)
  if (skipped === 1) return true
  let [patterns, used] = [0, 0]
  for (let i = skipped; i < CODE_LENGTH_SYMBOLS && patterns < WHOLE_CODE; i++) {
    const length = codeLength(bits)
    if (length === 0) continue
    patterns += WHOLE_CODE >> length
    used++
  }
  return patterns === WHOLE_CODE || used === 1
}

/** A short text is written as it is, between a header and an end mark, and all that may be UTF-8 too. */
export function isStoredBrotli(bytes: Uint8Array): boolean {
  const bits = new BitReader(bytes)
  if (bytes.at(-1) !== EMPTY_LAST_BLOCK || !skipWindowSize(bits) || bits.number(3) !== 0) return false
  const length = 1 + bits.number(16)
  return bits.number(1) === 1 && Math.ceil(bits.position / 8) + length + 1 === bytes.length
}

export function mayBeBrotli(bytes: Uint8Array): boolean {
  const bits = new BitReader(bytes)
  if (!skipWindowSize(bits)) return false
  const isLast = bits.number(1) === 1
  if (isLast && bits.number(1) === 1) return false
  const nibbles = 4 + bits.number(2)
  // An empty block of metadata, which a flush before any data writes.
  if (nibbles === 7) return !isLast && bits.number(3) === 0 && bits.number(-bits.position & 7) === 0
  const length = 1 + bits.number(4 * nibbles)
  if (nibbles > 4 && length <= 16 ** (nibbles - 1)) return false
  const isStored = !isLast && bits.number(1) === 1
  if (isStored) return bits.number(-bits.position & 7) === 0 && length < bytes.length
  if (isLast && length < LEAST_LENGTH_RATIO * bytes.length) return false

  const isLong = bytes.length >= LEAST_BYTES_WITH_TYPES
  if (bits.number(3) !== 0) return isLong
  // How distances are written, and the context of literals.
  bits.number(8)
  const hasSeveralCodes = bits.number(1) === 1
  if (hasSeveralCodes) return isLong || bits.number(3) <= MOST_SHORT_CODE_BITS
  return bits.number(1) === 1 || beginsWithCode(bits)
}

import type { Codec } from '../codec'
import { BitDecoder, encodeBits, type Grouping } from '../radix/bit-groups'
import { digitPairs } from '../radix/digit-pairs'
import { DigitReader } from '../repair/digit-reader'
import { REPAIRS } from '../repair/repairs'
import { asciiBytes, DECIMAL, digitValues, UPPER } from '../stream/ascii'
import { viewOf, type ByteBuffer } from '../stream/byte-buffer'
import { scanning } from '../stream/scanner'
import { chain, inGroups } from '../stream/transform'
import { wrapLines } from '../stream/wrap'

const GROUPING: Grouping = { bitsPerDigit: 5, digitsPerGroup: 8 }

/** Below this, making the table of pairs costs more than it saves. */
const SHORTEST_BULK = 4096

/** Takes whole groups, and writes two digits for every ten bits. */
function encodeGroups(bytes: Uint8Array, output: ByteBuffer, pairs: Uint16Array): void {
  const { length } = bytes
  const source = viewOf(bytes)
  const target = viewOf(output.reserve((length / 5) * 8))
  let to = output.length
  for (let from = 0; from < length; from += 5, to += 8) {
    const firstFour = source.getInt32(from)
    const lastFour = source.getInt32(from + 1)
    target.setInt32(to, pairs[firstFour >>> 22]! | (pairs[(firstFour >> 12) & 0x3ff]! << 16), true)
    target.setInt32(to + 4, pairs[(lastFour >> 10) & 0x3ff]! | (pairs[lastFour & 0x3ff]! << 16), true)
  }
  output.length = to
}

function variant(upper: string, whyNot: string): Codec {
  const digits = { upper: asciiBytes(upper), lower: asciiBytes(upper.toLowerCase()) }
  const upperValues = digitValues(upper)
  const allValues = digitValues(upper, upper.toLowerCase())
  return {
    encoder: ({ options }) => {
      const { letterCase = 'upper', pad = true } = options
      let pairs: Uint16Array | undefined
      const encode = inGroups(5, (bytes, output) => {
        const bulk = bytes.length < SHORTEST_BULK ? 0 : bytes.length - (bytes.length % 5)
        if (bulk) encodeGroups(bytes.subarray(0, bulk), output, (pairs ??= digitPairs(digits[letterCase])))
        encodeBits(bytes.subarray(bulk), output, digits[letterCase], GROUPING, pad)
      })
      return chain(encode, wrapLines(options))
    },
    decoder: (context) =>
      scanning(context, (scan) => {
        const bits = new BitDecoder(scan, GROUPING, true)
        let values = upperValues
        return new DigitReader(scan, {
          isDigit: (byte) => allValues[byte]! >= 0,
          run: () => bits.run(values),
          accept(byte) {
            if (values[byte] !== allValues[byte]) {
              scan.repair(REPAIRS.lowerCase)
              values = allValues
            }
            return bits.accept(byte, values)
          },
          explain: (character) => (/[a-z\d]/i.test(character) ? whyNot : undefined),
          finish: (lastDigit) => bits.endPiece(lastDigit),
        })
      }),
  }
}

export const base32 = variant(
  `${UPPER}234567`,
  'Base32 has no 0, 1, 8 or 9; this may be Base32hex, or a misread O, I or B',
)
export const base32hex = variant(DECIMAL + UPPER.slice(0, 22), 'Base32hex ends at V; this may be plain Base32')

import { SHORTEST_BULK, type Codec } from '../codec'
import { BitDecoder, encodeBits, type Grouping } from '../radix/bit-groups'
import { DigitReader } from '../repair/digit-reader'
import { REPAIRS } from '../repair/repairs'
import { asciiBytes, DECIMAL, digitValues, UPPER } from '../stream/ascii'
import { scanning } from '../stream/scanner'
import { chain, inGroups } from '../stream/transform'
import { wrapLines } from '../stream/wrap'

const GROUPING: Grouping = { bitsPerDigit: 5, digitsPerGroup: 8 }

function variant(upper: string, whyNot: string): Codec {
  const digits = { upper: asciiBytes(upper), lower: asciiBytes(upper.toLowerCase()) }
  const upperValues = digitValues(upper)
  const allValues = digitValues(upper, upper.toLowerCase())
  return {
    encoder: ({ options, kernel }) => {
      const { letterCase = 'upper', pad = true } = options
      const alphabet = digits[letterCase]
      const encode = inGroups(5, (bytes, output) => {
        const whole = bytes.subarray(0, bytes.length - (bytes.length % 5))
        const isDone = whole.length >= SHORTEST_BULK && kernel?.encodeGroups?.(whole, alphabet, output)
        encodeBits(isDone ? bytes.subarray(whole.length) : bytes, output, alphabet, GROUPING, pad)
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

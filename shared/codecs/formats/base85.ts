import type { Codec } from '../codec'
import { Radix85Decoder, radix85Encoder } from '../radix/radix85'
import { DigitReader } from '../repair/digit-reader'
import { applyRepair, REPAIRS } from '../repair/repairs'
import { asciiBytes, DECIMAL, digitValues, LOWER, UPPER } from '../stream/ascii'
import { scanning } from '../stream/scanner'
import { chain, type Transform } from '../stream/transform'
import { wrapLines } from '../stream/wrap'

export const BASE85_ALPHABET = `${DECIMAL}${UPPER}${LOWER}!#$%&()*+-;<=>?@^_\`{|}~`
export const Z85_ALPHABET = `${DECIMAL}${LOWER}${UPPER}.-:+=^!/*?&<>()[]{}@%$#`

function variant(alphabet: string, { wantsWholeGroups }: { wantsWholeGroups: boolean }): Codec {
  const digits = asciiBytes(alphabet)
  const values = digitValues(alphabet)
  return {
    encoder({ options, report }) {
      let length = 0
      const checkLength: Transform = (chunk, last) => {
        length += chunk.length
        if (last && wantsWholeGroups && length % 4) {
          report.notes.add('ZeroMQ itself reads only multiples of 4 bytes; the last group here is shorter.')
        }
        return chunk
      }
      return chain(checkLength, radix85Encoder(digits), wrapLines(options))
    },
    decoder: (context) =>
      scanning(context, (scan) => {
        const groups = new Radix85Decoder(scan, values)
        return new DigitReader(scan, {
          isDigit: (byte) => values[byte]! >= 0,
          run: () => groups.run(),
          explain: (character) =>
            /[!-~]/.test(character)
              ? 'it is not in this alphabet; Ascii85, Base85 and Z85 each have their own'
              : undefined,
          finish(lastDigit) {
            if (wantsWholeGroups && groups.digitsInGroup > 1) applyRepair(context, REPAIRS.shortGroup, () => lastDigit)
            groups.endGroup(lastDigit)
          },
        })
      }),
  }
}

export const base85 = variant(BASE85_ALPHABET, { wantsWholeGroups: false })
export const z85 = variant(Z85_ALPHABET, { wantsWholeGroups: true })

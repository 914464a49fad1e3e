import type { Codec } from '../codec'
import { noteFinalLineBreak, REPAIRS } from '../repair/repairs'
import { asciiBytes, code, DECIMAL, digitValues, HEX_DIGITS, hexPair, LOWER, SPACE, UPPER } from '../stream/ascii'
import { ByteBuffer } from '../stream/byte-buffer'
import { scanning, skipBom, type Reader, type Scanner } from '../stream/scanner'
import type { Transform } from '../stream/transform'

const UNRESERVED = `${UPPER}${LOWER}${DECIMAL}-._~`
/** RFC 3986's reserved characters. */
export const RESERVED = ":/?#[]@!$&'()*+,;="
/** Unescaping one of these would change how an address splits into parts. */
export const DELIMITERS = ';/?:@&=+$,#'

const PERCENT = code('%')
const PLUS = code('+')
const DIGITS = { lower: asciiBytes(HEX_DIGITS.lower), upper: asciiBytes(HEX_DIGITS.upper) }

interface Dialect {
  /** Written as they are. */
  literal: Int8Array
  /** Taken unescaped by strict mode. */
  allowed: Int8Array
  /** Left escaped when decoding. */
  kept?: Int8Array
  spaceIsPlus?: boolean
}

export const COMPONENT: Dialect = { literal: digitValues(UNRESERVED), allowed: digitValues(UNRESERVED) }
const ADDRESS: Dialect = {
  literal: digitValues(UNRESERVED + RESERVED),
  allowed: digitValues(UNRESERVED + RESERVED),
  kept: digitValues(DELIMITERS),
}
const FORM: Dialect = { literal: COMPONENT.literal, allowed: digitValues(`${UNRESERVED}*+&=`), spaceIsPlus: true }
export const URI_DATA: Dialect = { literal: COMPONENT.literal, allowed: ADDRESS.allowed }

export function percentEncoder({ literal, spaceIsPlus }: Dialect, letterCase: 'lower' | 'upper' = 'upper'): Transform {
  const digits = DIGITS[letterCase]
  const output = new ByteBuffer()
  return (chunk) => {
    const target = output.reserve(chunk.length * 3)
    let to = 0
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index]!
      if (literal[byte]! >= 0) target[to++] = byte
      else if (byte === SPACE && spaceIsPlus) target[to++] = PLUS
      else {
        target[to++] = PERCENT
        target[to++] = digits[byte >> 4]!
        target[to++] = digits[byte & 15]!
      }
    }
    output.length = to
    return output.take()
  }
}

/** Decodes the next escape or literal byte. */
export function readPercent(scan: Scanner, { allowed, kept, spaceIsPlus }: Dialect): void {
  const byte = scan.byte()!
  const escaped = byte === PERCENT ? hexPair(scan.byte(1), scan.byte(2)) : -1
  if (escaped >= 0) {
    if (kept && kept[escaped]! >= 0) {
      scan.context.report.notes.add('Escapes of delimiters such as %2F are kept, so that the address keeps its parts.')
      scan.output.writeAscii(scan.peek(3))
    } else scan.output.push(escaped)
    return scan.skipAscii(3)
  }
  if (byte === PERCENT) scan.repair(REPAIRS.lonePercent)
  else if (allowed[byte]! < 0 && scan.context.options.strict) scan.refuseCharacter('strict mode takes it only escaped')
  scan.output.push(byte === PLUS && spaceIsPlus ? SPACE : byte)
  scan.skip(1)
}

function reader(scan: Scanner, dialect: Dialect): Reader {
  return {
    step() {
      if (skipBom(scan)) return
      if (!scan.atFinalLineBreak()) return readPercent(scan, dialect)
      // An encoder would have escaped it, so it came from echo or an editor.
      noteFinalLineBreak(scan.context)
      scan.skip(scan.lineBreak())
    },
  }
}

const variant = (dialect: Dialect): Codec => ({
  encoder: ({ options }) => percentEncoder(dialect, options.letterCase),
  decoder: (context) => scanning(context, (scan) => reader(scan, dialect)),
})

export const url = variant(COMPONENT)
export const uri = variant(ADDRESS)
export const form = variant(FORM)

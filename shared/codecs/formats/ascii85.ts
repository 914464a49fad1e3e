import type { Codec, Context } from '../codec'
import { Radix85Decoder, radix85Encoder } from '../radix/radix85'
import { DigitReader, type Digits } from '../repair/digit-reader'
import { applyRepair, REPAIRS } from '../repair/repairs'
import type { Place } from '../result'
import { asciiBytes, code, digitValues } from '../stream/ascii'
import { scanning, type Scanner } from '../stream/scanner'
import { chain, surround, type Transform } from '../stream/transform'
import { lineBreakOf, wrapLines } from '../stream/wrap'

const ALPHABET = String.fromCharCode(...Array.from({ length: 85 }, (_, value) => code('!') + value))
const DIGITS = asciiBytes(ALPHABET)
const VALUES = digitValues(ALPHABET)
const ZERO_GROUP = code('z')

function encoder({ options }: Context): Transform {
  const encode = radix85Encoder(DIGITS, ZERO_GROUP)
  if (!options.delimiters) return chain(encode, wrapLines(options))
  // Neither delimiter may be split over two lines.
  const width = options.wrap ? Math.max(2, options.wrap) : 0
  const open = chain(encode, surround('<~'))
  const wrap = wrapLines({ ...options, wrap: width })
  let length = 0
  return (chunk, last) => {
    const digits = open(chunk, last)
    length += digits.length
    if (!last) return wrap(digits, false)
    const fits = !width || ((length - 1) % width) + 3 <= width
    return surround('', fits ? '~>' : `${lineBreakOf(options)}~>`)(wrap(digits, true), true)
  }
}

/** Straight quotes are digits here, so they count as quotes only outside <~ and ~>. */
class Ascii85Digits implements Digits {
  private readonly groups: Radix85Decoder
  private isOpen = false
  private isClosed = false
  private openingQuote: number | undefined
  private lastByte: number | undefined

  constructor(private readonly scan: Scanner) {
    this.groups = new Radix85Decoder(scan, VALUES, true)
  }

  isDigit(byte: number): boolean {
    return VALUES[byte]! >= 0
  }

  run(): void {
    const { scan } = this
    const start = scan.index
    if (!this.isClosed) this.groups.run()
    if (scan.index > start) this.lastByte = scan.byte(-1)
  }

  accept(byte: number): boolean {
    if (byte !== ZERO_GROUP || this.isClosed) return false
    if (this.groups.digitsInGroup) this.scan.refuseCharacter('z stands for a whole group, so a character is missing')
    this.scan.output.writeAscii('\0\0\0\0')
    return true
  }

  mark(isStart: boolean): boolean {
    const { scan } = this
    if (this.isClosed) return false
    const opening = isStart && !this.isOpen && /^(b?["'`])?<~/.exec(scan.peek(4))
    if (opening) {
      if (opening[1]) scan.repair(REPAIRS.quotes, opening[1].length)
      this.isOpen = true
      scan.skipAscii(2)
      return true
    }
    const quote = isStart && !this.isOpen && /^b?(["'])/.exec(scan.peek(2))?.[1]
    if (quote) this.openingQuote = code(quote)
    const closing = scan.byte() === code('~') && /^~\s*>/.exec(scan.peek(8))
    if (!closing) return false
    this.isClosed = true
    if (closing[0].length > 2) scan.repair(REPAIRS.lineBreaks)
    scan.skip(closing[0].length)
    return true
  }

  explain(character: string): string | undefined {
    if (this.isClosed) return 'more follows the closing ~>'
    return /[v-~]/.test(character) ? 'Ascii85 ends at u; this may be Base85 or Z85' : undefined
  }

  finish(lastDigit: Place): void {
    this.groups.endGroup(lastDigit)
    if (this.openingQuote && this.openingQuote === this.lastByte) {
      this.scan.context.report.notes.add('The quotes at both ends are digits of Ascii85, and were decoded as data.')
    }
    // PDF streams have only the closing delimiter.
    if (this.isOpen && !this.isClosed) applyRepair(this.scan.context, REPAIRS.unclosed, () => lastDigit)
  }
}

export const ascii85: Codec = {
  encoder,
  decoder: (context) => scanning(context, (scan) => new DigitReader(scan, new Ascii85Digits(scan))),
}

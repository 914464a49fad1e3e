import { SHORTEST_BULK, type Codec, type Context } from '../codec'
import { BulkDecoder } from '../radix/base64-bulk'
import { BitDecoder, encodeBits, type Grouping } from '../radix/bit-groups'
import { Armour } from '../repair/armour'
import { DigitReader, type Digits } from '../repair/digit-reader'
import { REPAIRS } from '../repair/repairs'
import { refuseAt, type Place } from '../result'
import { asciiBytes, code, DECIMAL, digitValues, LOWER, SPACE, UPPER } from '../stream/ascii'
import type { ByteBuffer } from '../stream/byte-buffer'
import { scanning, type Scanner } from '../stream/scanner'
import { chain, inGroups, type Transform } from '../stream/transform'
import { lineBreakOf, wrapLines } from '../stream/wrap'
import { readDataUriHeader } from './data-uri-header'

const GROUPING: Grouping = { bitsPerDigit: 6, digitsPerGroup: 4 }
const COMMON = UPPER + LOWER + DECIMAL

interface Alphabet {
  digits: Uint8Array
  values: Int8Array
  /** The digits that belong only to another alphabet. */
  foreign: string
}

const alphabet = (own: string, foreign: string): Alphabet => ({
  digits: asciiBytes(COMMON + own),
  values: digitValues(COMMON + own),
  foreign,
})
const STANDARD = alphabet('+/', '-_')
const URL_SAFE = alphabet('-_', '+/')
const UNDECIDED = alphabet('', '+/-_')

/** A line is held back until it is whole. */
const LONGEST_KERNEL_LINE = 4096

export function base64Encoder({ kernel, options }: Context, urlSafe = false): Transform {
  const { digits: alphabet } = urlSafe ? URL_SAFE : STANDARD
  const { pad = true, wrap = 0 } = options
  const kernelWraps = kernel && wrap > 0 && wrap % 4 === 0 && wrap <= LONGEST_KERNEL_LINE
  const bytesPerLine = kernelWraps ? (wrap / 4) * 3 : 3
  const lineBreak = kernelWraps ? lineBreakOf(options) : ''
  let hasStarted = false

  function writePlainly(bytes: Uint8Array, output: ByteBuffer): void {
    const step = kernelWraps ? bytesPerLine : bytes.length
    for (let start = 0; start < bytes.length; start += step) {
      if (hasStarted) output.writeAscii(lineBreak)
      hasStarted = true
      encodeBits(bytes.subarray(start, start + step), output, alphabet, GROUPING, pad)
    }
  }

  const encode = inGroups(bytesPerLine, (bytes, output) => {
    if (!kernel || bytes.length < SHORTEST_BULK) return writePlainly(bytes, output)
    // The kernel takes neither the first line, which follows no break, nor a short last one.
    const start = hasStarted ? 0 : bytesPerLine
    const end = Math.max(start, bytes.length - (bytes.length % bytesPerLine))
    writePlainly(bytes.subarray(0, start), output)
    const isDone = kernel.encode(bytes.subarray(start, end), { alphabet, bytesPerLine, lineBreak }, output)
    writePlainly(bytes.subarray(isDone ? end : start), output)
  })
  return kernelWraps ? encode : chain(encode, wrapLines(options))
}

/** Takes either alphabet, but only one of them: the first of + / - _ decides. */
export class Base64Digits implements Digits {
  private alphabet = UNDECIDED
  private readonly bits: BitDecoder
  private readonly armour: Armour
  private readonly bulk: BulkDecoder | undefined

  constructor(
    protected readonly scan: Scanner,
    private readonly urlSafe = false,
  ) {
    const { kernel } = scan.context
    this.bits = new BitDecoder(scan, GROUPING, !urlSafe)
    this.armour = new Armour(scan, () => {
      this.bits.endPiece(scan.place())
      this.alphabet = UNDECIDED
    })
    this.bulk = kernel && new BulkDecoder(scan, kernel)
  }

  isDigit(byte: number): boolean {
    return STANDARD.values[byte]! >= 0 || URL_SAFE.values[byte]! >= 0
  }

  run(): void {
    const { scan, bits, bulk, alphabet } = this
    if (this.armour.mayHoldHeader || alphabet.values[scan.byte()!]! < 0) return
    if (!bulk) return bits.run(alphabet.values)
    if (bits.atGroupStart && bulk.run(alphabet.foreign)) return
    // Stops at the end of a group, where the kernel can take over again.
    bits.run(alphabet.values, Math.min(scan.limit, scan.index + 256 + bits.digitsToGroupEnd))
  }

  accept(byte: number): boolean {
    const { scan } = this
    if (byte === SPACE && scan.context.options.plusAsSpace) {
      scan.repair(REPAIRS.spacesAsPlus)
      return this.accept(code('+'))
    }
    if (this.isDigit(byte) && this.alphabet.values[byte]! < 0) {
      if (this.alphabet !== UNDECIDED) scan.refuseCharacter('two alphabets are mixed (+ and / with - and _)')
      this.alphabet = URL_SAFE.values[byte]! >= 0 ? URL_SAFE : STANDARD
      if (this.alphabet === URL_SAFE && !this.urlSafe) scan.repair(REPAIRS.urlAlphabet)
      if (this.alphabet === STANDARD && this.urlSafe) scan.repair(REPAIRS.standardAlphabet)
    }
    return this.bits.accept(byte, this.alphabet.values)
  }

  mark(isStart: boolean): boolean {
    if (isStart) this.refuseScheme()
    const header = isStart && readDataUriHeader(this.scan)
    if (!header || !header.isBase64) return this.armour.skip()
    this.scan.repair(REPAIRS.dataUriPrefix, header.length)
    Object.assign(this.scan.context.report, header.declared)
    return true
  }

  explain(character: string): string | undefined {
    if (character === '.') return 'Base64 has no dot; a JWT has three parts, which the Inspector reads one by one'
    if (character === ':') return 'Base64 has no colon; a label may come before the value'
    return 'it is not a digit of Base64'
  }

  finish(lastDigit: Place): void {
    this.bits.endPiece(lastDigit)
    this.armour.finish(lastDigit)
  }

  /** Its letters are digits, and would shift all that follows. */
  protected refuseScheme(): void {
    const scheme = /^(?:Basic|Bearer)(?= )/.exec(this.scan.peek(7))?.[0]
    if (!scheme) return
    const advice = scheme === 'Basic' ? 'remove it, or decode as Basic auth' : 'the token alone may be Base64'
    refuseAt(this.scan.place(scheme.length), `The word "${scheme}"`, `it names an HTTP scheme; ${advice}`)
  }
}

const variant = (urlSafe: boolean): Codec => ({
  encoder: (context) => base64Encoder(context, urlSafe),
  decoder: (context) => scanning(context, (scan) => new DigitReader(scan, new Base64Digits(scan, urlSafe))),
})

export const base64 = variant(false)
export const base64url = variant(true)

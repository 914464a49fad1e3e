import type { Codec } from '../codec'
import { DUMP_HEAD_BYTES, dumpDecoder } from '../dumps/decoder'
import { DigitReader, type Digits } from '../repair/digit-reader'
import { applyRepair, REPAIRS } from '../repair/repairs'
import { refuseAt, type Place } from '../result'
import { asciiBytes, code, HEX_VALUES, hexPair } from '../stream/ascii'
import { scanning, type Scanner } from '../stream/scanner'
import { afterHead } from '../stream/transform'
import { hexEncoder } from './hex-encoder'

/** A row of a dump that is too short to be recognised as one: its offset is set apart from its bytes. */
const DUMP_OFFSET =
  /^(?:0{7,8}(?=(?:: | {2})[\da-f]{2})|[\da-f]{4,8}(?=: +[\da-f]{2}| {2,}[\da-f]{2} )|0{6}(?= [\da-f]{2} ))/i
const SEPARATORS = new Set(asciiBytes(':,;-'))

/**
 * An item is a run of digits between separators. One digit is a whole byte only where a prefix or punctuation
 * says so; guessing anywhere else would shift every later byte by half.
 */
class HexDigits implements Digits {
  private highDigit = -1
  private itemLength = 0
  private isMarkedItem = false
  private openBrackets = 0
  private hasPrefixes = false
  private hasDigits = false

  constructor(private readonly scan: Scanner) {}

  isDigit(byte: number): boolean {
    return HEX_VALUES[byte]! >= 0
  }

  run(): void {
    if (this.highDigit >= 0) return
    const { bytes, limit, output, index: start } = this.scan
    const target = output.reserve(limit - start)
    let index = start
    for (; index < limit; index += 2) {
      const byte = hexPair(bytes[index], bytes[index + 1])
      if (byte < 0) break
      target[output.length++] = byte
    }
    this.itemLength += index - start
    if (index > start) this.scan.skipAscii(index - start)
  }

  accept(byte: number): boolean {
    const value = HEX_VALUES[byte]!
    if (value < 0) return false
    if (this.highDigit >= 0) this.scan.output.push((this.highDigit << 4) | value)
    this.highDigit = this.highDigit < 0 ? value : -1
    this.itemLength++
    return true
  }

  mark(isStart: boolean): boolean {
    const { scan } = this
    const byte = scan.byte()!
    const offset = isStart && DUMP_OFFSET.exec(scan.peek(16))?.[0]
    if (offset) {
      refuseAt(
        scan.place(offset.length),
        'An offset column',
        'this is a hex dump; paste only its bytes, as "xxd -p" prints them',
      )
    }
    const prefixLength = this.prefixLength()
    if (prefixLength === 2 && byte === code('0') && !this.hasPrefixes && this.hasDigits) {
      refuseAt(scan.place(2), 'The first 0x', 'the digits before it have none, so they may be a word or an offset')
    }
    this.hasPrefixes ||= prefixLength > 0
    if (prefixLength || (SEPARATORS.has(byte) && !isStart)) {
      scan.repair(prefixLength ? REPAIRS.hexPrefixes : REPAIRS.hexSeparators)
      this.isMarkedItem ||= !prefixLength
      this.endItem(scan.place())
      this.isMarkedItem = true
      scan.skipAscii(prefixLength || 1)
      return true
    }
    const opens = isStart && (byte === code('[') || byte === code('{'))
    const closes = this.openBrackets > 0 && (byte === code(']') || byte === code('}'))
    if (!opens && !closes) return false
    this.openBrackets += opens ? 1 : -1
    scan.repair(REPAIRS.brackets, 1)
    return true
  }

  gap(isLineBreak: boolean): void {
    if (this.itemLength === 0) return
    if (this.highDigit < 0) return this.endItem(this.scan.place())
    if (this.itemLength > 1) return
    const nextItem = /^\s*(?!0x)([\da-f]*)/i.exec(this.scan.peek(16).replace(/^[^!-~]+/, ''))?.[1] ?? ''
    if (this.isMarkedItem && !nextItem) return this.endItem(this.scan.place())
    const continuesByte = !this.isMarkedItem && (isLineBreak || nextItem.length > 2 || !nextItem)
    if (!continuesByte) {
      refuseAt(
        this.scan.place(),
        'A lone digit ends',
        'it may be a byte or half of one; write two digits for each byte',
      )
    }
  }

  explain(character: string): string {
    return `hex has only 0 to 9 and a to f${/[oli]/i.test(character) ? '; it may be a misread 0 or 1' : ''}`
  }

  finish(lastDigit: Place): void {
    this.endItem(lastDigit)
  }

  private prefixLength(): number {
    const first = this.scan.byte()
    if (first === code('%')) return hexPair(this.scan.byte(1), this.scan.byte(2)) < 0 ? 0 : 1
    const isX = ((this.scan.byte(1) ?? 0) | 0x20) === code('x')
    return isX && (first === code('0') || first === code('\\')) && this.isDigit(this.scan.byte(2) ?? 0) ? 2 : 0
  }

  private endItem(place: Place): void {
    if (this.highDigit >= 0) {
      if (this.itemLength > 1 || !this.isMarkedItem) {
        refuseAt(place, 'An odd number of hex digits ends', 'the data is truncated, or a leading zero is missing')
      }
      applyRepair(this.scan.context, REPAIRS.oneDigitBytes, () => place)
      this.scan.output.push(this.highDigit)
    }
    this.hasDigits ||= this.itemLength > 0
    this.highDigit = -1
    this.itemLength = 0
    this.isMarkedItem = false
  }
}

export const hex: Codec = {
  encoder: hexEncoder,
  decoder: (context) =>
    afterHead(
      DUMP_HEAD_BYTES,
      (head) => dumpDecoder(head, context) ?? scanning(context, (scan) => new DigitReader(scan, new HexDigits(scan))),
    ),
}

import { applyRepair, REPAIRS } from '../repair/repairs'
import { refuseAt, type Place } from '../result'
import { code } from '../stream/ascii'
import type { ByteBuffer } from '../stream/byte-buffer'
import type { Scanner } from '../stream/scanner'

// RFC 4648: bytes regrouped into digits of 5 or 6 bits, with = filling up the last group.

const PAD = code('=')

export interface Grouping {
  bitsPerDigit: number
  digitsPerGroup: number
}

export function encodeBits(
  bytes: Uint8Array,
  output: ByteBuffer,
  alphabet: Uint8Array,
  { bitsPerDigit, digitsPerGroup }: Grouping,
  pad: boolean,
): void {
  const target = output.reserve(Math.ceil((bytes.length * 8) / bitsPerDigit) + digitsPerGroup)
  const mask = (1 << bitsPerDigit) - 1
  let to = output.length
  let bits = 0
  let count = 0
  for (let index = 0; index < bytes.length; index++) {
    bits = (bits << 8) | bytes[index]!
    for (count += 8; count >= bitsPerDigit; count -= bitsPerDigit) {
      target[to++] = alphabet[(bits >> (count - bitsPerDigit)) & mask]!
    }
  }
  if (count) target[to++] = alphabet[(bits << (bitsPerDigit - count)) & mask]!
  while (pad && (to - output.length) % digitsPerGroup) target[to++] = PAD
  output.length = to
}

/** Turns digits back into bytes, and checks the padding of each piece. */
export class BitDecoder {
  private bits = 0
  private bitCount = 0
  private digitsInGroup = 0
  private pads = 0
  private hasDigits = false

  constructor(
    private readonly scan: Scanner,
    private readonly grouping: Grouping,
    private readonly wantsPadding: boolean,
  ) {}

  get atGroupStart(): boolean {
    return this.hasDigits && this.digitsInGroup === 0 && this.pads === 0
  }

  /** Decodes the digits that lie before `limit`. */
  run(values: Int8Array, limit = this.scan.limit): void {
    const { scan } = this
    const { bytes, output, index: start } = scan
    if (this.pads || values[bytes[start]!]! < 0) return
    const { bitsPerDigit, digitsPerGroup } = this.grouping
    const target = output.reserve(limit - start)
    let { bits, bitCount } = this
    let to = output.length
    let index = start
    for (; index < limit; index++) {
      const value = values[bytes[index]!]!
      if (value < 0) break
      bits = (bits << bitsPerDigit) | value
      bitCount += bitsPerDigit
      if (bitCount >= 8) target[to++] = bits >> (bitCount -= 8)
    }
    this.bits = bits
    this.bitCount = bitCount
    this.digitsInGroup = (this.digitsInGroup + index - start) % digitsPerGroup
    this.hasDigits = true
    output.length = to
    scan.skipAscii(index - start)
  }

  /** Takes a pad, or a digit that `values` knows. */
  accept(byte: number, values: Int8Array): boolean {
    const value = values[byte]!
    if (byte === PAD) this.addPad()
    else if (value >= 0) this.addDigit(value)
    return byte === PAD || value >= 0
  }

  endPiece(end: Place): void {
    const { context } = this.scan
    if (!this.pads) this.checkLastDigit(end)
    if (this.pads < this.digitsToGroupEnd && (this.wantsPadding || this.pads)) {
      applyRepair(context, REPAIRS.missingPadding, () => end)
    }
    this.bitCount = this.digitsInGroup = this.pads = 0
  }

  get digitsToGroupEnd(): number {
    return this.digitsInGroup && this.grouping.digitsPerGroup - this.digitsInGroup
  }

  private addPad(): void {
    const { scan } = this
    if (!this.hasDigits) scan.refuseCharacter('padding comes after the data, so the start may be missing')
    if (!this.pads) this.checkLastDigit(scan.place())
    if (++this.pads > this.digitsToGroupEnd || !this.wantsPadding) scan.repair(REPAIRS.extraPadding)
  }

  private addDigit(value: number): void {
    const { scan } = this
    if (this.pads) {
      // Anything less than a rightly padded piece is more likely "name=value".
      if (!this.digitsToGroupEnd || this.pads < this.digitsToGroupEnd) {
        scan.refuseCharacter('it follows an = that is not proper padding; a name= may come before the value')
      }
      scan.repair(REPAIRS.pieces)
      this.endPiece(scan.place())
    }
    this.bits = (this.bits << this.grouping.bitsPerDigit) | value
    this.bitCount += this.grouping.bitsPerDigit
    if (this.bitCount >= 8) scan.output.push(this.bits >> (this.bitCount -= 8))
    this.digitsInGroup = (this.digitsInGroup + 1) % this.grouping.digitsPerGroup
    this.hasDigits = true
  }

  private checkLastDigit(place: Place): void {
    if (this.bitCount >= this.grouping.bitsPerDigit) refuseIncomplete(place)
    if (this.bits & ((1 << this.bitCount) - 1)) applyRepair(this.scan.context, REPAIRS.spareBits, () => place)
  }
}

export function refuseIncomplete(place: Place): never {
  refuseAt(place, 'The data ends in the middle of a byte', 'it is truncated, or a character is missing or extra')
}

import { MAX_FIELD_DEPTH, MAX_FIELDS } from '../../model/structure'

/** Why a reader did not get to the end. */
export interface Stop {
  reason: 'cut' | 'invalid' | 'too deep' | 'too many'
  at: number
}

export const isLimit = (stop: Stop | undefined): boolean => stop?.reason === 'too deep' || stop?.reason === 'too many'

/** One pass over a stretch of bytes. Nothing here throws: most bytes that are tried are noise, and must fail cheaply. */
export class Scan {
  /** Bits that tags, lengths and numbers save over noise. */
  framingBits = 0
  /** Bits that the strings save, which they would in any other format too. */
  textBits = 0
  stop?: Stop

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
    readonly end = bytes.length,
    private readonly allowance = { fields: MAX_FIELDS, skipped: 0 },
  ) {}

  get evidence(): number {
    return this.framingBits + this.textBits
  }

  get left(): number {
    return this.end - this.at
  }

  get goesOn(): boolean {
    return !this.stop && this.at < this.end
  }

  /** How many fields were passed over, here and in the scans that share this one's limits. */
  get skipped(): number {
    return this.allowance.skipped
  }

  skip(fields: number): void {
    this.allowance.skipped += fields
  }

  halt(reason: Stop['reason'], at = this.at): undefined {
    this.stop ??= { reason, at }
    return undefined
  }

  /** Whether so many bytes are left. If not, the scan stops. */
  has(count: number): boolean {
    if (count > this.left) this.halt('cut')
    return !this.stop
  }

  /** Whether the limits allow another field. If not, the scan stops. */
  allowsField(depth: number): boolean {
    if (depth > MAX_FIELD_DEPTH) this.halt('too deep')
    else if (--this.allowance.fields < 0) this.halt('too many')
    return !this.stop
  }

  byte(): number {
    return this.bytes[this.at++]!
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += count))
  }

  /** Highest byte first. Exact up to 2^53, which is past any length. */
  number(size: number): number {
    let value = 0
    for (let i = 0; i < size; i++) value = value * 256 + this.byte()
    return value
  }

  /** Highest byte first. */
  integer(size: number): bigint {
    if (size <= 6) return BigInt(this.number(size))
    let value = 0n
    for (let i = 0; i < size; i++) value = (value << 8n) | BigInt(this.byte())
    return value
  }

  /** A scan of some of these bytes, which shares this one's limits. */
  between(start: number, end: number): Scan {
    return new Scan(this.bytes, start, end, this.allowance)
  }

  /** A scan of the next bytes, or of as many as there are. */
  inside(length: number): Scan {
    return this.between(this.at, Math.min(this.end, this.at + length))
  }

  /** Takes over the evidence of an inner scan, and any limit that it met. */
  adopt(inner: Scan): void {
    this.framingBits += inner.framingBits
    this.textBits += inner.textBits
    if (isLimit(inner.stop)) this.stop ??= inner.stop
  }
}

export class BitReader {
  position = 0

  constructor(private readonly bytes: Uint8Array) {}

  get isPastEnd(): boolean {
    return this.position > 8 * this.bytes.length
  }

  /** Lowest bit first. */
  number(count: number): number {
    let value = 0
    for (let i = 0; i < count; i++) value |= this.bit() << i
    return value
  }

  /** Highest bit first, going on from the bits in `code`. */
  code(count: number, code = 0): number {
    for (let i = 0; i < count; i++) code = (code << 1) | this.bit()
    return code
  }

  private bit(): number {
    const { position } = this
    this.position++
    return ((this.bytes[position >> 3] ?? 0) >> (position & 7)) & 1
  }
}

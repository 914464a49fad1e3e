export const NO_BYTES: Uint8Array = new Uint8Array(0)

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** A buffer that grows and is then reused, so that a stream of any length runs in constant memory. */
export class ByteBuffer {
  bytes = NO_BYTES
  length = 0

  /** Makes room for `count` more bytes. Hot loops write into the result and then set `length`. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const grown = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2, 64))
      if (this.length) grown.set(this.view())
      this.bytes = grown
    }
    return this.bytes
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte
  }

  write(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length)
    this.length += bytes.length
  }

  writeAscii(text: string): void {
    const bytes = this.reserve(text.length)
    for (let index = 0; index < text.length; index++) bytes[this.length++] = text.charCodeAt(index)
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length)
  }

  /** Empties the buffer. The result holds until the next write. */
  take(): Uint8Array {
    const bytes = this.view()
    this.length = 0
    return bytes
  }
}

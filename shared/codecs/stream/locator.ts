import { codeAt } from '../../base/code-at'
import type { Place } from '../result'
import { CR, LF } from './ascii'

/** Follows a reader through its input, so that an error can say where it is. */
export class Locator {
  column = 1
  private afterCr = false

  constructor(
    public line = 1,
    public offset = 0,
  ) {}

  /** Moves past printable ASCII without looking at it. */
  passAscii(count: number): void {
    this.column += count
    this.offset += count
    this.afterCr = false
  }

  /** Moves past `length` ASCII characters that hold `breaks` line breaks, the last followed by `tail` characters. */
  passLines(length: number, breaks: number, tail: number): void {
    this.passAscii(length)
    this.line += breaks
    if (breaks) this.column = tail + 1
  }

  passUtf8(bytes: Uint8Array, start: number, end: number): void {
    for (let index = start; index < end; index++) {
      const byte = bytes[index]!
      const continues = (byte & 0xc0) === 0x80
      if (!continues) this.pass(byte, byte >= 0xf0 ? 2 : 1)
    }
  }

  passText(text: string, end = text.length): void {
    for (let index = 0; index < end; index++) {
      const unit = codeAt(text, index)
      const isPair = unit >= 0xd800 && text.codePointAt(index)! > 0xffff
      this.pass(unit, isPair ? 2 : 1)
      if (isPair) index++
    }
  }

  /** The next `length` UTF-16 units. */
  place(length = 1): Place {
    return { line: this.line, column: this.column, start: this.offset, end: this.offset + length }
  }

  private pass(first: number, units: number): void {
    this.offset += units
    if (first === CR || (first === LF && !this.afterCr)) this.line++
    this.column = first === CR || first === LF ? 1 : this.column + 1
    this.afterCr = first === CR
  }
}

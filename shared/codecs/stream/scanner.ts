import { decodeUtf8Loosely } from '../charsets/utf8'
import type { Context } from '../codec'
import { applyRepair, REPAIRS, type Repair } from '../repair/repairs'
import { nameCharacter, refuseAt, type Place } from '../result'
import { CR, hexOf, LF } from './ascii'
import { ByteBuffer, NO_BYTES } from './byte-buffer'
import type { Transform } from './transform'

/** No rule looks further ahead, and this much is always in sight: so where a chunk ends cannot matter. */
export const LOOKAHEAD = 1024

export interface Reader {
  /** Consumes at least one byte. */
  step: () => void
  finish?: () => void
}

/** A reader's view of the input, and its output. */
export class Scanner {
  bytes = NO_BYTES
  index = 0
  /** A step starts before this index. */
  limit = 0
  readonly output = new ByteBuffer()

  constructor(readonly context: Context) {}

  byte(ahead = 0): number | undefined {
    return this.bytes[this.index + ahead]
  }

  /** The next bytes, one character each. */
  peek(length: number): string {
    const end = Math.min(this.index + length, this.bytes.length)
    let text = ''
    for (let index = this.index; index < end; index++) text += String.fromCharCode(this.bytes[index]!)
    return text
  }

  /** The next character; U+FFFD where the bytes are not UTF-8. */
  character(): string {
    const first = this.byte() ?? 0
    if (first < 0x80) return String.fromCharCode(first)
    return String.fromCodePoint(decodeUtf8Loosely(this.bytes.subarray(this.index, this.index + 4)).codePointAt(0)!)
  }

  /** The length of the LF or CRLF at that distance, or 0. */
  lineBreak(ahead = 0): number {
    if (this.byte(ahead) === LF) return 1
    return this.byte(ahead) === CR && this.byte(ahead + 1) === LF ? 2 : 0
  }

  endsAfter(length: number): boolean {
    return this.index + length === this.bytes.length
  }

  atFinalLineBreak(): boolean {
    return this.lineBreak() > 0 && this.endsAfter(this.lineBreak())
  }

  skip(count: number): void {
    this.context.locator.passUtf8(this.bytes, this.index, this.index + count)
    this.index += count
  }

  skipAscii(count: number): void {
    this.context.locator.passAscii(count)
    this.index += count
  }

  place(length = 1): Place {
    return this.context.locator.place(length)
  }

  /** Makes the repair and moves past its `count` bytes; strict mode refuses here. */
  repair(repair: Repair, count = 0): void {
    applyRepair(this.context, repair, () => this.place())
    this.skip(count)
  }

  refuseCharacter(why: string): never {
    const character = this.character()
    const isBroken = character === '\ufffd' && this.peek(3) !== '\xef\xbf\xbd'
    if (isBroken) refuseAt(this.place(), `Unexpected byte 0x${hexOf(this.byte()!, 2)}`, 'the input is not UTF-8 text')
    refuseAt(this.place(character.length), `Unexpected ${nameCharacter(character)}`, why)
  }
}

export function scanning(context: Context, startReader: (scan: Scanner) => Reader): Transform {
  const scan = new Scanner(context)
  const reader = startReader(scan)
  const held = new ByteBuffer()
  return (chunk, last) => {
    const isHeld = held.length > 0
    if (isHeld) held.write(chunk)
    scan.bytes = isHeld ? held.take() : chunk
    scan.index = 0
    scan.limit = scan.bytes.length - (last ? 0 : LOOKAHEAD)
    while (scan.index < scan.limit) reader.step()
    if (last) reader.finish?.()
    else held.write(scan.bytes.subarray(scan.index))
    return scan.output.take()
  }
}

/** Passes over a byte-order mark at the very start. */
export function skipBom(scan: Scanner): boolean {
  const isBom = scan.context.locator.offset === 0 && scan.peek(3) === '\xef\xbb\xbf'
  if (isBom) scan.repair(REPAIRS.bom, 3)
  return isBom
}

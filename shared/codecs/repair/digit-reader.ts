import type { Place } from '../result'
import { code, CR, hexPair, LF, SPACE, TAB } from '../stream/ascii'
import type { Reader, Scanner } from '../stream/scanner'
import { FORMAT_BY_ID } from '../tables/formats'
import { REPAIRS, type Repair } from './repairs'

/** The strict part of a decoder: it knows its digits and its own marks, and nothing of what surrounds them. */
export interface Digits {
  isDigit: (byte: number) => boolean
  /** Decodes as many plain digits as it can, for speed. */
  run: () => void
  /** Takes one digit or pad, perhaps written as an escape. The caller moves past it. */
  accept?: (byte: number) => boolean
  /** Consumes a mark of the format's own. It is asked before the first digit, and wherever `run` stops. */
  mark?: (isStart: boolean) => boolean
  /** Told of white space before it is removed. */
  gap?: (isLineBreak: boolean) => void
  /** Why this character may be here, if there is more to say than that it is no digit. */
  explain?: (character: string) => string | undefined
  finish: (lastDigit: Place) => void
}

const QUOTE = /^["'`«»‘’‚‛“”„‟‹›]$/
const UNUSUAL_SPACE = /^[\p{Z}\u0085]$/u
const INVISIBLE = /^[\u00ad\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]$/
const OPENING = /^(?:(?<bytes>b(?=["']))|(?<url>url\())/
/** What may follow a closing quote: more of them, then the end of the line. */
const CLOSING = /^(?:["'`\\ \t),;]|\xc2[\xa0\xab\xbb]|\xe2\x80[\x8b\x98-\x9f\xb9\xba])*(?:[\r\n]|$)/
const ESCAPE = /^(?:(?<control>\\{1,4}[nrt])|\\+(?<plain>[/=+"'])|\\u00(?<hex>[0-7][0-9a-fA-F])|\\(?=[\r\n]))/

/** Repairs what lies around and between the digits of pasted text, and refuses anything else. */
export class DigitReader implements Reader {
  private lastDigit: Place | undefined
  private isClosed = false
  private isEnded = false

  constructor(
    private readonly scan: Scanner,
    private readonly digits: Digits,
    private inCssUrl = false,
  ) {}

  step(): void {
    const { scan, digits } = this
    const isStart = !this.lastDigit
    if (isStart && (this.opening() || digits.mark?.(true))) return
    const start = scan.index
    if (!this.isEnded) digits.run()
    if (scan.index > start) return this.sawDigit()
    if (!this.isEnded) {
      if (!isStart && digits.mark?.(false)) return
      if (digits.accept?.(scan.byte()!)) {
        scan.skipAscii(1)
        return this.sawDigit()
      }
    }
    if (!this.whiteSpace() && !this.escape() && !this.surroundings()) this.refuse()
  }

  finish(): void {
    this.digits.finish(this.lastDigit ?? this.scan.place(0))
  }

  private sawDigit(): void {
    const { line, column, offset } = this.scan.context.locator
    this.lastDigit = { line, column: column - 1, start: offset - 1, end: offset }
    this.isClosed = false
  }

  private opening(): boolean {
    const match = OPENING.exec(this.scan.peek(4))
    // In the Base85 alphabets these may be data.
    if (!match || this.digits.isDigit(code(match.groups?.url ? '(' : "'"))) return false
    if (match.groups?.url) this.inCssUrl = true
    this.scan.repair(match.groups?.url ? REPAIRS.cssUrl : REPAIRS.bytesLiteral, match[0].length)
    return true
  }

  private whiteSpace(): boolean {
    const { scan } = this
    const byte = scan.byte()!
    if (byte === LF || byte === CR) {
      this.digits.gap?.(true)
      // Any program's output may end with one.
      if (scan.atFinalLineBreak()) scan.skip(scan.lineBreak())
      else scan.repair(REPAIRS.lineBreaks, 1)
      return true
    }
    if (byte === SPACE || (byte >= TAB && byte < CR)) return this.removeSpace(REPAIRS.spaces, 1)
    if (byte < 0x80) return false
    const character = scan.character()
    if (UNUSUAL_SPACE.test(character)) return this.removeSpace(REPAIRS.unusualSpaces, utf8Length(character))
    if (!INVISIBLE.test(character)) return false
    scan.repair(character === '\ufeff' && !this.lastDigit ? REPAIRS.bom : REPAIRS.invisible, utf8Length(character))
    return true
  }

  private removeSpace(repair: Repair, count: number): true {
    this.digits.gap?.(false)
    this.scan.repair(repair, count)
    return true
  }

  private escape(): boolean {
    const { scan } = this
    if (scan.byte() === code('%')) {
      // Text that went through two URL encoders has %253D for =.
      const isDouble = scan.peek(3) === '%25'
      const byte = isDouble ? hexPair(scan.byte(3), scan.byte(4)) : hexPair(scan.byte(1), scan.byte(2))
      return this.unescape(byte, REPAIRS.percentEscapes, isDouble ? 5 : 3)
    }
    const match = scan.byte() === code('\\') && ESCAPE.exec(scan.peek(8))
    if (!match) return false
    const { control, plain, hex } = match.groups!
    if (control) return this.unescape(LF, REPAIRS.escapedBreaks, control.length)
    if (hex) return this.unescape(parseInt(hex, 16), REPAIRS.backslashEscapes, match[0].length)
    if (plain && !QUOTE.test(plain)) return this.unescape(code(plain), REPAIRS.backslashEscapes, match[0].length)
    scan.repair(plain ? REPAIRS.quotes : REPAIRS.continuations, match[0].length - (plain?.length ?? 0))
    return true
  }

  private unescape(byte: number, repair: Repair, count: number): boolean {
    const isSpace = byte === SPACE || (byte >= TAB && byte <= CR)
    const isDigit = byte > 0 && !this.isEnded && this.digits.accept?.(byte)
    if (!isDigit && !isSpace) return false
    if (!isDigit) this.digits.gap?.(byte !== SPACE)
    this.scan.repair(repair, count)
    if (isDigit) this.sawDigit()
    return true
  }

  /** Quotes count as surrounding only at either end of a line: one between digits is foreign. */
  private surroundings(): boolean {
    const { scan } = this
    const character = scan.character()
    if (QUOTE.test(character)) {
      const closes = this.lastDigit?.line === scan.context.locator.line
      if (closes && !CLOSING.test(scan.peek(32))) return false
      this.isClosed = closes
      scan.repair(REPAIRS.quotes, utf8Length(character))
      return true
    }
    const endsUrl = character === ')' && this.inCssUrl
    const endsValue = (character === ',' || character === ';') && (this.isEnded || this.isClosed)
    if (!endsUrl && !endsValue) return false
    this.isEnded = true
    scan.repair(endsUrl ? REPAIRS.cssUrl : REPAIRS.trailingPunctuation, 1)
    return true
  }

  private refuse(): never {
    const { scan } = this
    if (this.isEnded) scan.refuseCharacter('more follows the end of the value; convert one value at a time')
    const character = scan.character()
    const isEllipsis = character === '…' || scan.peek(3) === '...'
    if (isEllipsis) scan.refuseCharacter('the text was truncated where it was shown')
    const { label } = FORMAT_BY_ID[scan.context.options.format]
    return scan.refuseCharacter(this.digits.explain?.(character) ?? `it is not a digit of ${label}`)
  }
}

const utf8Length = (character: string): number => (code(character) < 0x80 ? 1 : code(character) < 0x800 ? 2 : 3)

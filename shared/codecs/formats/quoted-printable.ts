import type { Codec } from '../codec'
import { REPAIRS } from '../repair/repairs'
import { code, hexOf, hexPair, SPACE, TAB } from '../stream/ascii'
import { scanning, skipBom, type Reader, type Scanner } from '../stream/scanner'
import { lineBreakOf } from '../stream/wrap'

// RFC 2045, section 6.7. LF and CRLF are written as they are, so that decoding gives the same bytes back.

const EQUALS = code('=')
const LONGEST_LINE = 76
const ESCAPES = Array.from({ length: 256 }, (_, byte) => `=${hexOf(byte, 2)}`)

const isBlank = (byte: number | undefined): boolean => byte === SPACE || byte === TAB
const endsLine = (scan: Scanner, ahead: number): boolean => scan.lineBreak(ahead) > 0 || scan.endsAfter(ahead)

function isLiteral(scan: Scanner): boolean {
  const byte = scan.byte()!
  return isBlank(byte) ? !endsLine(scan, 1) : byte > SPACE && byte < 0x7f && byte !== EQUALS
}

function copyLineBreak(scan: Scanner): boolean {
  const length = scan.lineBreak()
  if (!length) return false
  scan.output.writeAscii(scan.peek(length))
  scan.skip(length)
  return true
}

function encoder(scan: Scanner): Reader {
  const { options, report } = scan.context
  // A line needs room for one escape and the = of its soft break.
  const width = options.wrap ? Math.max(4, options.wrap) : Infinity
  let column = 0
  return {
    step() {
      if (copyLineBreak(scan)) {
        column = 0
        return
      }
      const byte = scan.byte()!
      const length = isLiteral(scan) ? 1 : 3
      if (column + length > (endsLine(scan, 1) ? width : width - 1)) {
        scan.output.writeAscii(`=${lineBreakOf(options)}`)
        column = 0
      }
      if (length === 1) scan.output.push(byte)
      else scan.output.writeAscii(ESCAPES[byte]!)
      if (column <= LONGEST_LINE && column + length > LONGEST_LINE) {
        report.notes.add(`Mail allows lines of ${LONGEST_LINE} characters; wrap at ${LONGEST_LINE} to keep to that.`)
      }
      column += length
      scan.index++
    },
  }
}

function readEquals(scan: Scanner): void {
  const escaped = hexPair(scan.byte(1), scan.byte(2))
  if (escaped >= 0) {
    if (scan.peek(3) !== ESCAPES[escaped]) scan.repair(REPAIRS.lowerCase)
    scan.output.push(escaped)
    return scan.skipAscii(3)
  }
  let length = 1
  while (length < LONGEST_LINE && isBlank(scan.byte(length))) length++
  if (endsLine(scan, length)) {
    if (length > 1) scan.repair(REPAIRS.spaces)
    if (scan.endsAfter(length)) scan.repair(REPAIRS.finalSoftBreak)
    return scan.skip(length + scan.lineBreak(length))
  }
  scan.output.push(EQUALS)
  scan.repair(REPAIRS.loneEquals, 1)
}

function decoder(scan: Scanner): Reader {
  return {
    step() {
      if (scan.byte() === EQUALS) return readEquals(scan)
      if (skipBom(scan) || copyLineBreak(scan)) return
      if (scan.context.options.strict && !isLiteral(scan)) scan.refuseCharacter('strict mode takes it only escaped')
      scan.output.push(scan.byte()!)
      scan.skip(1)
    },
  }
}

export const quotedPrintable: Codec = {
  encoder: (context) => scanning(context, encoder),
  decoder: (context) => scanning(context, decoder),
}

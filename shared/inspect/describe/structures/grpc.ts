import { integerBits } from './evidence'
import type { Field } from './field'
import type { StructureKind } from './kind'
import { NAMES_UNKNOWN, readDelimited } from './protobuf'
import type { Scan } from './scan'

const HEADER_BYTES = 5
/** By a frame's first byte. The last two are those of Connect and gRPC-Web. */
const FRAMES: Record<number, string | undefined> = {
  0: 'message',
  1: 'compressed message',
  2: 'end of stream',
  0x80: 'trailers',
}
const FLAG_BITS = 2
/** Many formats put a length before their bytes, so a frame counts only with something likely in it. */
const UNLIKELY_CONTENT_BITS = 32

function readFrame(scan: Scan, number: number): Field | undefined {
  const start = scan.at
  if (!scan.has(HEADER_BYTES)) return undefined
  const flag = scan.byte()
  const length = scan.number(4)
  if (!FRAMES[flag]) return scan.halt('invalid', start)
  const isCompressed = scan.bytes[scan.at] === 0x1f || scan.bytes[scan.at] === 0x28
  const body = readDelimited(scan, length, 0)
  if (!body) return undefined
  const isLikely = flag === 1 ? isCompressed : body.type === 'message' || (body.type === 'string' && length > 1)
  scan.framingBits += 8 * HEADER_BYTES - FLAG_BITS - integerBits(length)
  if (!isLikely) scan.framingBits -= UNLIKELY_CONTENT_BITS + Number(length === 0) * 4
  return { ...body, name: `frame ${number}`, type: FRAMES[flag], start, end: scan.stop ? scan.end : scan.at }
}

export const grpc: StructureKind = {
  step: 'grpc',
  title: 'gRPC frames',
  mime: 'application/grpc',
  extension: 'bin',
  mayStart: (bytes) => FRAMES[bytes[0]!] !== undefined && bytes[1]! < 4,
  read(scan) {
    const children: Field[] = []
    while (scan.goesOn && scan.allowsField(0)) {
      const frame = readFrame(scan, children.length + 1)
      if (frame) children.push(frame)
    }
    return { name: '', type: 'frames', start: 0, end: scan.end, children, layout: 'list' }
  },
  interpret: ({ children }) => ({ notes: children!.some((frame) => frame.children) ? [NAMES_UNKNOWN] : [] }),
}

import { encodeUtf8 } from '../charsets/utf8'
import { REPAIRS } from '../repair/repairs'
import { code, hexPair } from '../stream/ascii'
import { ByteBuffer } from '../stream/byte-buffer'
import type { Header, Span } from './header'

/** The bytes of a value in which `mark` and two hex digits stand for one. */
export function unescapeBytes(value: string, mark: '%' | '=', header: Header, span: Span): Uint8Array {
  const source = encodeUtf8(value)
  const output = new ByteBuffer()
  for (let index = 0; index < source.length; index++) {
    const isMark = source[index] === code(mark)
    const escaped = isMark ? hexPair(source[index + 1], source[index + 2]) : -1
    if (isMark && escaped < 0) header.repair(mark === '%' ? REPAIRS.lonePercent : REPAIRS.loneEquals, span)
    output.push(escaped < 0 ? source[index]! : escaped)
    if (escaped >= 0) index += 2
  }
  return output.take()
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const joined = new ByteBuffer()
  for (const part of parts) joined.write(part)
  return joined.take()
}

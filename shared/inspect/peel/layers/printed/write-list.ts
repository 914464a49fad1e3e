import type { List } from './list-syntax'

const COMMENT = /[ \t]{0,80}(?:\/\*[^*\n]{0,200}\*\/|\/\/[^\r\n]*|#\s[^\r\n]*)/g
const SIGNED_TYPE = /\b(?:Int8|sbyte|i8|int8|byteArrayOf)/

/** Spells a byte as the list spells its own. */
function itemWriter(source: string, { items, radix, isHex, isSigned }: List): (byte: number, index: number) => string {
  const head = source.slice(0, items[0]!.start)
  const written = items.map(({ start, end }) => source.slice(start, end))
  const all = written.join(' ')
  const cast = /\([a-z\d_]+\) ?/.exec(all)?.[0]
  const suffix = /(?:_?[ui]8|\.toByte\(\)|u)(?= |$)/.exec(all)?.[0] ?? ''
  const isAlways = (mark: string): boolean => written.every((item) => item.includes(mark))
  const index = /^"0": ?/.exec(all)?.[0]
  const quote = all.startsWith("'") ? "'" : ''
  const prefix = /0[xX]|0b(?=[01]{8})/.exec(all)?.[0] ?? ''
  const width =
    prefix === '0b' || radix === 2 ? 8 : radix === 8 ? 3 : isHex && !/x[\da-f](?![\da-f])/i.test(all) ? 2 : 1
  const isUpperCase = /x\d?[A-F]/i.test(all) && !/x\d?[a-f]/.test(all)
  const goesNegative = isSigned || (SIGNED_TYPE.test(head) && !suffix && !cast)
  // Java has no bytes above 127 and C# none below 0, and both take a cast.
  const needsCast = /\bbyte ?\[/.test(head) && !written.some((item) => Number(item) > 127)
  return (byte, position) => {
    const isHigh = byte > 127
    const value = isHigh && goesNegative ? 256 - byte : byte
    const digits = value.toString(prefix === '0b' ? 2 : isHex ? 16 : radix).padStart(width, '0')
    const number = (isHigh && goesNegative ? '-' : '') + prefix + (isUpperCase ? digits.toUpperCase() : digits)
    const isCast = cast && isAlways(cast) ? true : isHigh && !goesNegative && (cast ?? needsCast)
    const hasSuffix = isAlways(suffix) || (suffix.startsWith('.') ? isHigh : position === 0)
    return (
      (index?.replace('0', String(position)) ?? '') +
      (isCast ? (cast ?? '(byte) ') : '') +
      quote +
      number +
      quote +
      (hasSuffix ? suffix : '')
    )
  }
}

/** `bytes` in the place of the list's items, with its separators and lines, and with any count of them put right. */
export function writeList(bytes: Uint8Array, source: string, list: List): string {
  const { items, lastEnd } = list
  const gaps = items.slice(1).map(({ start }, i) => source.slice(items[i]!.end, start).replace(COMMENT, ''))
  const breaks = gaps.flatMap((gap, i) => (gap.includes('\n') ? [i + 1] : []))
  const perLine = breaks[0] ?? Infinity
  const inline =
    gaps.filter((gap) => !gap.includes('\n')).sort((a, b) => a.length - b.length)[0] ??
    (source.startsWith('<B') ? ' ' : ', ')
  const writeItem = itemWriter(source, list)
  const body = Array.from(
    bytes,
    (byte, i) => (i === 0 ? '' : i % perLine ? inline : gaps[perLine - 1]) + writeItem(byte, i),
  )
  const count = new RegExp(String.raw`(?<=[[(]|[;,] ?|_len = |_LEN = )${list.bytes.length}(?=[\])>;])`, 'g')
  const recounted = (text: string): string => text.replace(COMMENT, '').replace(count, String(bytes.length))
  return recounted(source.slice(0, items[0]!.start)) + body.join('') + recounted(source.slice(lastEnd))
}

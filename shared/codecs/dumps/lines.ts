/** The start of a row, or the length that ends a dump. */
export interface Offset {
  /** Indentation, a frame and 0x. */
  before: string
  digits: string
  /** A colon, a hyphen or a frame. */
  mark: string
  /** Where the cells start. */
  end: number
}

/** More than xxd's widest row. */
export const LONGEST_LINE = 2048

/** WinDbg splits an address with a backtick, and gdb names it after a symbol. */
const OFFSET =
  /^([ \t]{0,80}[|│]?(?:0x)?)((?:[\da-f]{8}`)?[\da-f]{1,16})(?: <[^>]{1,200}>)?(h?:|[|│]| -(?= [\da-f<][\da-fS])|)(?=\s|$)/i
/** What Format-Hex, Netty and hex editors print above and below their rows. */
const HEADING =
  /^(?:[\s+|─┬┴┌┐└┘-]*|\s*(?:Path|Label): .*|\s*Offset +Bytes +Ascii\s*|\s*(?:- offset -|Offset(?:\(h\)|:)?|\|)?\s{1,80}0?0 {1,2}0?1 {1,2}0?2 .*0?f\b.*)$/i

export function offsetOf(line: string): Offset | undefined {
  const match = line.length <= LONGEST_LINE && !line.includes('\r') && OFFSET.exec(line)
  if (!match) return undefined
  const [{ length: end }, before = '', digits = '', mark = ''] = match
  return mark || digits.length >= 4 ? { before, digits, mark, end } : undefined
}

/** The high digits of an address are left out: a number would round them, and they do not change. */
export const COUNTED_DIGITS = 8 + 4

/** NaN if the digits are not of this radix. */
export function valueOf({ digits }: Offset, radix: number): number {
  const counted = digits.replace('`', '').slice(-COUNTED_DIGITS)
  return radix === 16 || !(radix === 8 ? /[^0-7]/ : /\D/).test(counted) ? parseInt(counted, radix) : NaN
}

/** A ruler that starts the text has lost its indentation. */
export const isHeading = (line: string): boolean => line.length <= LONGEST_LINE && HEADING.test(` ${line}`)
export const isRepeatMark = (line: string): boolean => /^[\s│]*\*[\s│┊|+]*$/.test(line)
export const isEllipsis = (line: string): boolean => /^\s*[[(]?(?:\.{3,8}|…)[\])]?\s*$/.test(line)

/** Tools differ in what they show for spaces, signs and unprintable bytes, so only letters and digits are compared. */
export const lettersOf = (text: string): string => text.replace(/[^A-Za-z\d]+/g, '')

export function lettersIn(bytes: number[]): string {
  return lettersOf(String.fromCharCode(...bytes))
}

/** od and hexdump write six or seven digits and no mark. */
export const isOdOffset = ({ before, digits, mark }: Offset): boolean =>
  !mark && !before.endsWith('x') && (digits.length === 6 || digits.length === 7)

/** A web page keeps columns apart with no-break spaces. */
export const withPlainSpaces = (text: string): string => text.replaceAll('\u00a0', ' ')

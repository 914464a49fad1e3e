import type { Context } from '../codec'
import { applyRepair, REPAIRS } from '../repair/repairs'
import { nameCharacter, refuse } from '../result'
import { Locator } from '../stream/locator'
import { afterHead, unchanged, whole, type Transform } from '../stream/transform'
import { charsetLabel } from '../tables/charsets'
import { textReader, textWriter, type ReaderOptions } from './charsets'
import { bomCharset, detectText } from './detect'
import { encodeUtf8 } from './utf8'

const SNIFFED_BYTES = 256

/** UTF-16 as a file has it: with a byte-order mark, or with the zero bytes that ASCII characters leave. */
function sniffUtf16(head: Uint8Array): string | undefined {
  const marked = bomCharset(head)
  if (marked) return marked === 'utf-8' ? undefined : marked
  let little = 0
  let big = 0
  for (let index = 0; index + 1 < head.length; index += 2) {
    if (head[index] && !head[index + 1]) little++
    if (!head[index] && head[index + 1]) big++
  }
  if (Math.max(little, big) < Math.max(2, head.length / 4)) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

/** From a charset to UTF-8. With `onBom`, a byte-order mark is dropped and told of. */
export function toUtf8(charset: string, options: ReaderOptions & { onBom?: () => void } = {}): Transform {
  const read = textReader(charset, options)
  let atStart = true
  return (chunk, last) => {
    const text = read(chunk, last)
    const dropsBom = atStart && options.onBom && text.startsWith('\ufeff')
    if (dropsBom) options.onBom?.()
    atStart &&= text === ''
    return encodeUtf8(dropsBom ? text.slice(1) : text)
  }
}

/** Makes UTF-8 of encoded input that was saved as UTF-16. */
export const readEncodedInput = (context: Context): Transform =>
  afterHead(SNIFFED_BYTES, (head) => {
    const charset = sniffUtf16(head)
    if (!charset) return unchanged
    applyRepair(context, REPAIRS.utf16, () => context.locator.place())
    return toUtf8(charset, { isInput: true, onBom: () => {} })
  })

/** Makes UTF-8 of plain input that is read as text: from UTF-16 if it looks so, else from `charset` if there is one. */
export const readPlainInput = ({ report }: Context, charset: string | undefined): Transform =>
  afterHead(SNIFFED_BYTES, (head) => {
    const utf16 = sniffUtf16(head)
    const isText = utf16 && (bomCharset(head) || detectText(head, { legacy: false, isHead: true }))
    if (isText) report.notes.add(`The input was read as ${charsetLabel(utf16)} text.`)
    const onBom = (): unknown => report.notes.add("The input's byte-order mark is left out.")
    const source = isText ? utf16 : bomCharset(head) === 'utf-8' ? 'utf-8' : charset
    return source ? toUtf8(source, { isInput: true, onBom }) : unchanged
  })

/** The WHATWG encoders for Japanese write these as the characters that look like them. */
const LOOK_ALIKES: Record<string, RegExp> = {
  shift_jis: /[¥‾−]/,
  'euc-jp': /[¥‾−]/,
  'iso-2022-jp': /[−\uff61-\uff9f]/,
}

export function fromUtf8(charset: string, { locator, report }: Context): Transform {
  if (charset === 'utf-8') return unchanged
  const read = textReader('utf-8', { isInput: true, from: locator })
  const write = textWriter(charset, new Locator(locator.line, locator.offset))
  const convert: Transform = (chunk, last) => {
    const text = read(chunk, last)
    const changed = LOOK_ALIKES[charset]?.exec(text)?.[0]
    if (changed) {
      report.notes.add(`${charsetLabel(charset)} writes ${nameCharacter(changed)} as a character that resembles it.`)
    }
    return write(text)
  }
  // Its encoder has a state, which the library does not carry from one call to the next.
  return charset === 'iso-2022-jp' ? whole('ISO-2022-JP', (bytes) => convert(bytes, true)) : convert
}

/** To UTF-8 from the charset that the data declares or clearly is in. */
export const fromDetectedCharset = ({ report, options, locator }: Context): Transform =>
  whole('Finding the charset', (bytes) => {
    const found = detectText(bytes, { declared: report.charset })
    if (!found?.clear) {
      const guess = found ? `; it may be ${charsetLabel(found.charset)}` : ', and may be binary'
      const where = options.lines ? ` of line ${locator.line}` : ''
      refuse(`The decoded data${where} is not clearly text in any charset${guess}.`)
    }
    if (found.charset !== 'utf-8') report.notes.add(`The text was read as ${charsetLabel(found.charset)}.`)
    return encodeUtf8(found.text)
  })

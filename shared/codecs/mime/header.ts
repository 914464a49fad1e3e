import { decodeText, resolveCharset } from '../charsets/charsets'
import type { Context } from '../codec'
import { applyRepair, type Repair } from '../repair/repairs'
import { quoteInput, refuseAt, type Place } from '../result'
import { Locator } from '../stream/locator'
import { charsetLabel } from '../tables/charsets'

export interface Span {
  start: number
  end: number
}

/** Decoded text that takes the place of a span of the header. */
export interface Edit extends Span {
  text: string
}

export const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length })

/** The header being decoded, with what its parts need to report a fault. */
export class Header {
  constructor(
    readonly text: string,
    readonly context: Context,
  ) {}

  refuse(span: Span, what: string, why: string): never {
    refuseAt(this.place(span), what, why)
  }

  repair(repair: Repair, span: Span): void {
    applyRepair(this.context, repair, () => this.place(span))
  }

  /** A charset that the user chose wins over the declared one, which is sometimes wrong. */
  charset(label: string, span: Span): string {
    const charset = this.context.options.charset ?? resolveCharset(label || 'utf-8')
    if (!charset) this.refuse(span, `Unknown charset ${quoteInput(label)}`, 'choose the charset yourself')
    return (this.context.report.charset = charset)
  }

  read(bytes: Uint8Array, charset: string, span: Span): string {
    const result = decodeText(bytes, charset)
    if (result.ok) return result.text
    this.refuse(
      span,
      `Bytes that are not ${charsetLabel(charset)}`,
      'the value is truncated or names the wrong charset',
    )
  }

  private place({ start, end }: Span): Place {
    const locator = new Locator(this.context.locator.line, this.context.locator.offset)
    locator.passText(this.text, start)
    return locator.place(end - start)
  }
}

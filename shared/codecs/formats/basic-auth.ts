import type { Codec, Context } from '../codec'
import { DigitReader } from '../repair/digit-reader'
import { applyRepair, REPAIRS } from '../repair/repairs'
import type { Place } from '../result'
import { code, LF } from '../stream/ascii'
import { scanning, type Scanner } from '../stream/scanner'
import { chain, surround, type Transform } from '../stream/transform'
import { Base64Digits, base64Encoder } from './base64'

export const ENDS_WITH_LINE_BREAK = 'The password ends with a line break, which is encoded too.'

/** Passes credentials through, and points out the two usual slips. */
function checkCredentials({ report, options }: Context): Transform {
  let hasColon = false
  let lastByte: number | undefined
  return (chunk, last) => {
    hasColon ||= chunk.includes(code(':'))
    lastByte = chunk.at(-1) ?? lastByte
    if (!last || lastByte === undefined) return chunk
    if (!hasColon) report.notes.add('There is no colon: credentials have the form user:password.')
    if (lastByte === LF && options.direction === 'encode') report.notes.add(ENDS_WITH_LINE_BREAK)
    return chunk
  }
}

class CredentialDigits extends Base64Digits {
  private hasScheme = false

  override mark(isStart: boolean): boolean {
    const { scan } = this
    const match = isStart && /^((?:proxy-)?authorization:\s*)?basic(?: |(?=\s))/i.exec(scan.peek(48))
    if (isStart && !match) this.refuseScheme()
    if (!match || this.hasScheme) return false
    if (match[1]) scan.repair(REPAIRS.headerName)
    scan.skip(match[0].length)
    return (this.hasScheme = true)
  }

  override finish(lastDigit: Place): void {
    super.finish(lastDigit)
    if (!this.hasScheme && lastDigit.end) applyRepair(this.scan.context, REPAIRS.missingScheme, () => lastDigit)
  }
}

const reader = (scan: Scanner): DigitReader => new DigitReader(scan, new CredentialDigits(scan))

export const basicAuth: Codec = {
  encoder: (context) => chain(checkCredentials(context), base64Encoder(context), surround('Basic ')),
  decoder: (context) => chain(scanning(context, reader), checkCredentials(context)),
}

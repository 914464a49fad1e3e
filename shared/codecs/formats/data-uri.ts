import { KIB } from '../../base/limits'
import { detectText } from '../charsets/detect'
import type { Codec, Context } from '../codec'
import { fileTypeOf } from '../file-type'
import { DigitReader } from '../repair/digit-reader'
import { REPAIRS } from '../repair/repairs'
import { quoteInput, refuse, refuseAt } from '../result'
import { code, CR, LF, TAB } from '../stream/ascii'
import { scanning, skipBom, type Reader, type Scanner } from '../stream/scanner'
import { afterHead, chain, surround, type Transform } from '../stream/transform'
import { Base64Digits, base64Encoder } from './base64'
import { atDataScheme, isWritableMediaType, readDataUriHeader } from './data-uri-header'
import { percentEncoder, readPercent, URI_DATA } from './percent'

const HEAD_SIZE = 64 * KIB

function textTypeOf(text: string): string {
  if (/^\s*<(?:!doctype html|html)[\s>]/i.test(text)) return 'text/html'
  if (/^\s*<\?xml\s/.test(text)) return 'application/xml'
  return /^\s*(?:\{\s*"(?:[^"\\]|\\.)*"\s*:|\[\s*[{"])/.test(text) ? 'application/json' : 'text/plain'
}

function mediaTypeOf(head: Uint8Array, charset: string | undefined): string {
  if (charset && charset !== 'utf-8') return `text/plain;charset=${charset === 'ascii' ? 'us-ascii' : charset}`
  const file = fileTypeOf(head)
  if (file) return file.mime
  const found = detectText(head, { isHead: head.length === HEAD_SIZE })
  if (!found?.clear) return 'application/octet-stream'
  const type = textTypeOf(found.text)
  // Without a charset a browser reads text as Windows-1252; JSON is always UTF-8.
  return type === 'application/json' && found.charset === 'utf-8' ? type : `${type};charset=${found.charset}`
}

function encoder(context: Context): Transform {
  const { mediaType, style, charset } = context.options
  if (mediaType && !isWritableMediaType(mediaType)) {
    refuse(`${quoteInput(mediaType)} is not a media type such as text/css or text/plain;charset=utf-8.`)
  }
  return afterHead(HEAD_SIZE, (head) => {
    const type = (context.report.mime = mediaType || mediaTypeOf(head, charset))
    if (style === 'percent') return chain(percentEncoder(URI_DATA), surround(`data:${type},`))
    return chain(base64Encoder(context), surround(`data:${type};base64,`))
  })
}

/** What stands before "data:" where a URI was copied from CSS, HTML or code, and what then ends it. */
const OPENING = /^(?:(?<url>url\()|(?<quote>b?["'`]|\xe2\x80[\x98\x9c])|\s|\xc2\xa0)/
const CLOSING = {
  quote: /^(?:["'`]|\xe2\x80[\x99\x9d])(?:\s*(?:\)[;,]?|[;,]))?\s*$/,
  url: /^\)[;,]?\s*$/,
}

class DataUriReader implements Reader {
  private opening: keyof typeof CLOSING | undefined
  private inCssUrl = false
  private inFragment = false
  private body: Reader | undefined

  constructor(private readonly scan: Scanner) {}

  step(): void {
    const { scan } = this
    if (this.inFragment) scan.skip(scan.limit - scan.index)
    else if (!this.body) this.readStart()
    else if (scan.byte() === code('#')) {
      this.inFragment = true
      scan.repair(REPAIRS.fragment, 1)
    } else this.body.step()
  }

  finish(): void {
    if (this.body) this.body.finish?.()
    else if (this.scan.context.locator.offset) refuse('There is no data URI here: it starts with "data:".')
  }

  private readStart(): void {
    const { scan } = this
    if (skipBom(scan)) return
    const opening = OPENING.exec(scan.peek(4))
    if (opening) {
      const { url, quote } = opening.groups!
      this.inCssUrl ||= Boolean(url)
      this.opening = url ? 'url' : quote ? 'quote' : this.opening
      return scan.repair(url ? REPAIRS.cssUrl : quote ? REPAIRS.quotes : REPAIRS.spaces, opening[0].length)
    }
    if (!atDataScheme(scan)) scan.refuseCharacter('a data URI starts with "data:"')
    const header = readDataUriHeader(scan)
    if (!header) refuseAt(scan.place(5), 'A data URI with no comma', 'it may be truncated before its data')
    if (!header.hasValidType) scan.repair(REPAIRS.badMediaType)
    scan.skip(header.length)
    Object.assign(scan.context.report, header.declared)
    this.body = header.isBase64
      ? new DigitReader(scan, new Base64Digits(scan), this.inCssUrl)
      : { step: () => this.readPercentData() }
  }

  private readPercentData(): void {
    const { scan } = this
    const byte = scan.byte()
    const rest = scan.bytes.length - scan.index
    if (this.opening && rest <= 16 && CLOSING[this.opening].test(scan.peek(rest))) scan.skip(rest)
    else if (scan.atFinalLineBreak()) scan.skip(rest)
    else if (byte === LF || byte === CR) scan.repair(REPAIRS.lineBreaks, 1)
    else if (byte === TAB) scan.repair(REPAIRS.spaces, 1)
    else readPercent(scan, URI_DATA)
  }
}

export const dataUri: Codec = {
  encoder,
  decoder: (context) => scanning(context, (scan) => new DataUriReader(scan)),
}

import type { Codec } from './codec'
import { ascii85 } from './formats/ascii85'
import { base32, base32hex } from './formats/base32'
import { base58 } from './formats/base58'
import { base64, base64url } from './formats/base64'
import { base85, z85 } from './formats/base85'
import { basicAuth } from './formats/basic-auth'
import { dataUri } from './formats/data-uri'
import { hex } from './formats/hex'
import { html } from './formats/html'
import { mimeHeader } from './formats/mime-header'
import { form, uri, url } from './formats/percent'
import { quotedPrintable } from './formats/quoted-printable'
import { unicodeEscape } from './formats/unicode-escape'
import type { FormatId } from './tables/formats'

export const CODECS: Record<FormatId, Codec> = {
  base64,
  base64url,
  base32,
  base32hex,
  hex,
  ascii85,
  base85,
  z85,
  base58,
  url,
  uri,
  form,
  html,
  'quoted-printable': quotedPrintable,
  'unicode-escape': unicodeEscape,
  'data-uri': dataUri,
  'basic-auth': basicAuth,
  'mime-header': mimeHeader,
}

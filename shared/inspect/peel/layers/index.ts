import { charsetLabel } from '../../../codecs/tables/charsets'
import { FORMATS } from '../../../codecs/tables/formats'
import { authorization } from './authorization'
import { base32 } from './base32'
import { base58 } from './base58'
import { base64 } from './base64'
import { base85 } from './base85'
import { charsets } from './charsets'
import { compression } from './compression'
import { dataUri } from './data-uri'
import { hex } from './hex'
import { html } from './html'
import { jsonString } from './json-string'
import { jwt } from './jwt'
import type { Layer } from './layer'
import { mimeHeader } from './mime-header'
import { pem } from './pem'
import { percent } from './percent'
import { PRINTED_LAYERS } from './printed'
import { quotedPrintable } from './quoted-printable'
import { signedCookie } from './signed-cookie'
import { SPECIAL_LAYERS } from './special'
import { structures } from './structures'
import { unicodeEscape } from './unicode-escape'

export const TEXT_LAYERS: Layer[] = [
  base64,
  base32,
  hex,
  base58,
  base85,
  percent,
  html,
  quotedPrintable,
  unicodeEscape,
  mimeHeader,
  dataUri,
  jsonString,
  authorization,
  jwt,
  signedCookie,
  pem,
  ...PRINTED_LAYERS,
  ...SPECIAL_LAYERS,
]

export const BYTE_LAYERS: Layer<Uint8Array>[] = [compression, charsets, structures]

/** Every step but the charsets, with its title. */
export const STEP_TITLES = new Map([
  ...FORMATS.map(({ id, label }): [string, string] => [id, label]),
  ...[...TEXT_LAYERS, ...BYTE_LAYERS].flatMap(({ steps }) => Object.entries(steps)),
])

export const titleOfStep = (step: string): string => STEP_TITLES.get(step) ?? charsetLabel(step)

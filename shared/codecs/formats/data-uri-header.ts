import { resolveCharset } from '../charsets/labels'
import { LOOKAHEAD, type Scanner } from '../stream/scanner'

const TOKEN = "[\\w!#$%&'*+.^`|~-]+"
const ESSENCE = new RegExp(`^${TOKEN}/${TOKEN}$`)

export interface DataUriHeader {
  /** In bytes, up to and with the comma. */
  length: number
  isBase64: boolean
  hasValidType: boolean
  declared: { mime: string; charset?: string }
}

export const atDataScheme = (scan: Scanner): boolean => scan.peek(5).toLowerCase() === 'data:'

/** Reads "data:TYPE;base64," as the Fetch standard does, without moving past it. */
export function readDataUriHeader(scan: Scanner): DataUriHeader | undefined {
  const match = atDataScheme(scan) && /^data:([^,]*),/i.exec(scan.peek(LOOKAHEAD))
  if (!match) return undefined
  const mediaType = match[1]!.trim()
  const essence = mediaType.split(';')[0]!.trim().toLowerCase()
  const isNamed = ESSENCE.test(essence)
  const charset = resolveCharset(/;\s*charset="?([^";]+)/i.exec(mediaType)?.[1] ?? '')
  return {
    length: match[0].length,
    isBase64: /; *base64$/i.test(mediaType),
    hasValidType: isNamed || essence === '',
    declared: { mime: isNamed ? essence : 'text/plain', ...(charset && { charset }) },
  }
}

const PARAMETER_PART = '[\\w!$&*+.^~-]+'
const WRITABLE_TYPE = new RegExp(`^${PARAMETER_PART}/${PARAMETER_PART}(?:;${PARAMETER_PART}=${PARAMETER_PART})*$`)

/** Whether a media type can stand in a data URI, and that URI between quotes, without any escaping. */
export const isWritableMediaType = (mediaType: string): boolean => WRITABLE_TYPE.test(mediaType)

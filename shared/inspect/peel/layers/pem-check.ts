import { base64 } from '@scure/base'

/** What a block's own content says of its length. */
export type Completeness = 'whole' | 'short' | 'damaged' | 'unknown'

const HOLDS_DER =
  /^(?:(?:X509 |TRUSTED |ATTRIBUTE )?CERTIFICATE|(?:NEW )?CERTIFICATE REQUEST|X509 CRL|PKCS7|CMS|(?:RSA |DSA |EC |ENCRYPTED )?(?:PRIVATE|PUBLIC) KEY)$/
const SEQUENCE = 0x30
const LONG_FORM = 0x80
const CRC24 = { start: 0xb704ce, polynomial: 0x1864cfb, overflow: 0x1000000 }

/** The line that ends OpenPGP's armour, without its =. RFC 4880, section 6.1. */
export function pgpChecksum(bytes: Uint8Array): string {
  let crc = CRC24.start
  for (const byte of bytes) {
    crc ^= byte << 16
    for (let bit = 0; bit < 8; bit++) if ((crc <<= 1) & CRC24.overflow) crc ^= CRC24.polynomial
  }
  return base64.encode(Uint8Array.of(crc >> 16, crc >> 8, crc))
}

/** DER gives its length first. OpenSSL puts a second sequence after a trusted certificate. */
export function checkDerLength(label: string, bytes: Uint8Array): Completeness {
  if (!HOLDS_DER.test(label)) return 'unknown'
  let end = 0
  while (end < bytes.length) {
    if (bytes[end] !== SEQUENCE) return 'damaged'
    const first = bytes[end + 1] ?? 0
    if (first === LONG_FORM) return 'unknown'
    const count = first > LONG_FORM ? first - LONG_FORM : 0
    const length = count ? bytes.subarray(end + 2, end + 2 + count).reduce((sum, byte) => sum * 256 + byte, 0) : first
    if (end + 2 + count + length > bytes.length) return end === 0 ? 'short' : 'damaged'
    end += 2 + count + length
  }
  return 'whole'
}

import { hex } from '@scure/base'
import type { Fact } from '../model/finding'
import type { Certificate, Key, Platform } from '../platform'
import { expiryFact, startFact } from './moments'
import { PRIVATE_KEY_NOTE, type Identity } from './identity'

const SEQUENCE = 0x30

/** One ASN.1 sequence that spans all the bytes, which spares the platform nearly all noise. */
function isOneSequence(bytes: Uint8Array): boolean {
  const [tag, first = 0] = bytes
  if (tag !== SEQUENCE || bytes.length < 32 || first > 0x83) return false
  const lengthBytes = first > 0x80 ? first - 0x80 : 0
  const length = lengthBytes ? bytes.subarray(2, 2 + lengthBytes).reduce((sum, byte) => sum * 256 + byte, 0) : first
  return 2 + lengthBytes + length === bytes.length
}

function describeCertificate(certificate: Certificate, der: Uint8Array, platform: Platform): Identity {
  const { subject, issuer, names, notBefore, notAfter, serial, key, isAuthority } = certificate
  const fingerprint = hex
    .encode(platform.sha256(der))
    .toUpperCase()
    .replace(/..(?!$)/g, '$&:')
  const facts: Fact[] = [
    { name: 'Subject', value: subject },
    { name: 'Issuer', value: issuer, ...(issuer === subject && { remark: 'self-issued' }) },
    { name: 'Names', value: names.join(', ') },
    ...startFact(notBefore, platform.now()),
    ...expiryFact(notAfter, platform.now()),
    { name: 'Key', value: key },
    { name: 'Role', value: isAuthority ? 'certificate authority' : '' },
    { name: 'Serial', value: serial },
    { name: 'SHA-256 fingerprint', value: fingerprint },
    { name: 'Trust', value: 'not checked' },
  ]
  return {
    title: 'Certificate',
    mime: 'application/pkix-cert',
    extension: 'cer',
    facts: facts.filter(({ value }) => value),
  }
}

function describeKey({ role, kind }: Key): Identity {
  return {
    title: `${role.charAt(0).toUpperCase()}${role.slice(1)} key`,
    mime: 'application/octet-stream',
    extension: 'der',
    facts: kind ? [{ name: 'Key', value: kind }] : [],
    notes: role === 'private' ? [PRIVATE_KEY_NOTE] : [],
  }
}

export function describeDer(bytes: Uint8Array, platform: Platform): Identity | undefined {
  if (!isOneSequence(bytes)) return undefined
  const certificate = platform.readCertificate(bytes)
  if (certificate) return describeCertificate(certificate, bytes, platform)
  const key = platform.readKey(bytes)
  if (key) return describeKey(key)
  // A length of two bytes that comes out right is no accident.
  return bytes[1]! > 0x81
    ? { title: 'ASN.1 data', mime: 'application/octet-stream', extension: 'der', facts: [] }
    : undefined
}

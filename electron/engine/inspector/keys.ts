import { createPrivateKey, createPublicKey, X509Certificate, type KeyObject } from 'node:crypto'
import type { Certificate, Key } from '../../../shared/inspect/platform'

const CURVES: Record<string, string> = { prime256v1: 'P-256', secp384r1: 'P-384', secp521r1: 'P-521' }
/** The object identifiers of PKCS #5's and PKCS #12's password-based schemes begin so. */
const PASSWORD_SCHEME = /^30.{2,6}30.{2,4}060[9a]2a864886f70d010[5c]/

export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** "RSA, 2048 bits", "EC, P-256", "Ed25519" */
export function kindOf({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): string {
  const name = type?.toUpperCase().replace(/^ED/, 'Ed') ?? 'unknown'
  if (details?.namedCurve) return `${name}, ${CURVES[details.namedCurve] ?? details.namedCurve}`
  return details?.modulusLength ? `${name}, ${details.modulusLength} bits` : name
}

export function keyOfDer(der: Uint8Array): KeyObject | undefined {
  const source = { key: Buffer.from(der), format: 'der' } as const
  // Private forms go first, for `createPublicKey` takes those too.
  const readers = [
    ...(['pkcs8', 'pkcs1', 'sec1'] as const).map((type) => () => createPrivateKey({ ...source, type })),
    ...(['spki', 'pkcs1'] as const).map((type) => () => createPublicKey({ ...source, type })),
  ]
  return readers.reduce<KeyObject | undefined>((key, reader) => key ?? attempt(reader), undefined)
}

export function readKey(der: Uint8Array): Key | undefined {
  if (PASSWORD_SCHEME.test(Buffer.from(der.subarray(0, 24)).toString('hex'))) return { role: 'encrypted private' }
  const key = keyOfDer(der)
  return key && { role: key.type === 'private' ? 'private' : 'public', kind: kindOf(key) }
}

const oneLine = (name: string | undefined): string => name?.split('\n').join(', ') ?? ''

export function readCertificate(der: Uint8Array): Certificate | undefined {
  const certificate = attempt(() => new X509Certificate(der))
  if (!certificate) return undefined
  return {
    subject: oneLine(certificate.subject),
    issuer: oneLine(certificate.issuer),
    names: certificate.subjectAltName?.split(', ').map((name) => name.replace(/^(DNS|IP Address):/, '')) ?? [],
    notBefore: Date.parse(certificate.validFrom),
    notAfter: Date.parse(certificate.validTo),
    serial: certificate.serialNumber,
    isAuthority: certificate.ca,
    key: attempt(() => kindOf(certificate.publicKey)) ?? '',
  }
}

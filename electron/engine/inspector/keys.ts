import { constants, createPrivateKey, createPublicKey, verify, X509Certificate, type KeyObject } from 'node:crypto'
import { keyKindText } from '../../../shared/inspect/describe/key-kind'
import type { Certificate, DerSignature, Key, KeyKind } from '../../../shared/inspect/platform'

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

export function keyKindOf({ asymmetricKeyType: family, asymmetricKeyDetails: details }: KeyObject): KeyKind {
  const curve = details?.namedCurve
  return { family: family ?? 'unknown', bits: details?.modulusLength, curve: curve && (CURVES[curve] ?? curve) }
}

export const kindOf = (key: KeyObject): string => keyKindText(keyKindOf(key))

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
  return key && { role: key.type === 'private' ? 'private' : 'public', kind: keyKindOf(key) }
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
    key: attempt(() => keyKindOf(certificate.publicKey)),
  }
}

const publicKeyOf = (der: Uint8Array): KeyObject =>
  createPublicKey({ key: Buffer.from(der), format: 'der', type: 'spki' })

export const verifyDer = (signed: DerSignature, publicKey: Uint8Array): boolean | undefined =>
  attempt(() => {
    const { families, hash, saltLength, message, signature } = signed
    const key = publicKeyOf(publicKey)
    if (!key.asymmetricKeyType) return undefined
    const padding = saltLength === undefined ? {} : { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength }
    return families.includes(key.asymmetricKeyType) && verify(hash, message, { key, ...padding }, signature)
  })

export const isKeyPair = (privateKey: Uint8Array, publicKey: Uint8Array): boolean | undefined =>
  attempt(() => {
    const [own, given] = [createPublicKey(keyOfDer(privateKey)!), publicKeyOf(publicKey)]
    // Comparing keys of two families leaves an error in OpenSSL's queue, which a later call would throw.
    return own.asymmetricKeyType === given.asymmetricKeyType && own.equals(given)
  })

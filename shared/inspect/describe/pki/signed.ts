import type { DerSignature, Platform } from '../../platform'
import { TAG, type Element } from '../structures/der'
import { numberOf } from '../structures/field'
import { at, childrenOf, oidOf, startsWith, tagged, wholeBytes } from './elements'

type Scheme = Pick<DerSignature, 'families' | 'hash' | 'saltLength'>

const RSA_PSS = '1.2.840.113549.1.1.10'
const USUAL_SALT_LENGTH = 20
const HASHES: Record<string, string | undefined> = {
  '1.3.14.3.2.26': 'sha1',
  '2.16.840.1.101.3.4.2.1': 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
  '2.16.840.1.101.3.4.2.4': 'sha224',
}
const SCHEMES: Record<string, [family: string, hash?: string] | undefined> = {
  '1.2.840.113549.1.1.4': ['rsa', 'md5'],
  '1.2.840.113549.1.1.5': ['rsa', 'sha1'],
  '1.3.14.3.2.29': ['rsa', 'sha1'],
  '1.2.840.113549.1.1.11': ['rsa', 'sha256'],
  '1.2.840.113549.1.1.12': ['rsa', 'sha384'],
  '1.2.840.113549.1.1.13': ['rsa', 'sha512'],
  '1.2.840.113549.1.1.14': ['rsa', 'sha224'],
  '1.2.840.10045.4.1': ['ec', 'sha1'],
  '1.2.840.10045.4.3.1': ['ec', 'sha224'],
  '1.2.840.10045.4.3.2': ['ec', 'sha256'],
  '1.2.840.10045.4.3.3': ['ec', 'sha384'],
  '1.2.840.10045.4.3.4': ['ec', 'sha512'],
  '1.2.840.10040.4.3': ['dsa', 'sha1'],
  '2.16.840.1.101.3.4.3.1': ['dsa', 'sha224'],
  '2.16.840.1.101.3.4.3.2': ['dsa', 'sha256'],
  '1.3.101.112': ['ed25519'],
  '1.3.101.113': ['ed448'],
}

function pssScheme(parameters: Element | undefined): Scheme | undefined {
  const [digest, mask, salt] = [0, 1, 2].map((number) => tagged(parameters, TAG.explicit + number))
  const hash = digest ? HASHES[oidOf(at(digest, 0, 0)) ?? ''] : 'sha1'
  const maskHash = mask ? HASHES[oidOf(at(mask, 0, 1, 0)) ?? ''] : 'sha1'
  // The platform takes one hash for both.
  if (!hash || hash !== maskHash) return undefined
  return { families: ['rsa', 'rsa-pss'], hash, saltLength: numberOf(at(salt, 0)) ?? USUAL_SALT_LENGTH }
}

function schemeOf(algorithm: Element | undefined): Scheme | undefined {
  const oid = oidOf(at(algorithm, 0)) ?? ''
  if (oid === RSA_PSS) return pssScheme(at(algorithm, 1))
  const [family, hash] = SCHEMES[oid] ?? []
  return family ? { families: [family], hash } : undefined
}

/** The part that is signed, in a certificate, a request or a revocation list. */
export const signedPartOf = (root: Element): Element | undefined =>
  childrenOf(root).length === 3 && startsWith(root, TAG.sequence, TAG.sequence, TAG.bits) ? at(root, 0) : undefined

/** Whether the key made the signature. Undefined if the algorithm is one that cannot be checked here. */
export function isSignedWith(
  root: Element,
  bytes: Uint8Array,
  key: Uint8Array,
  platform: Platform,
): boolean | undefined {
  const scheme = schemeOf(at(root, 1))
  const [message, signature] = [wholeBytes(at(root, 0)!, bytes), at(root, 2)!.content.subarray(1)]
  return scheme && platform.verifyDer({ ...scheme, message, signature }, key)
}

import * as crypto from 'node:crypto'
import type { VerifyingKey } from '../../../shared/inspect/platform'
import { failed, succeeded, type Outcome } from '../../../shared/base/outcome'
import { attempt, keyOfDer, kindOf } from './keys'

interface Algorithm {
  /** Matches the start of `kindOf` for a key that may serve it; absent for HMAC. */
  kind?: RegExp
  hash: string | null
  options?: crypto.SigningOptions
}

const PSS = { padding: crypto.constants.RSA_PKCS1_PSS_PADDING, saltLength: crypto.constants.RSA_PSS_SALTLEN_DIGEST }
const ECDSA = { dsaEncoding: 'ieee-p1363' } as const

const ALGORITHMS = new Map<string, Algorithm>([
  ...[256, 384, 512].flatMap((bits): [string, Algorithm][] => [
    [`HS${bits}`, { hash: `sha${bits}` }],
    [`RS${bits}`, { hash: `sha${bits}`, kind: /^RSA,/ }],
    [`PS${bits}`, { hash: `sha${bits}`, kind: /^RSA/, options: PSS }],
  ]),
  ['ES256', { hash: 'sha256', kind: /^EC, P-256/, options: ECDSA }],
  ['ES384', { hash: 'sha384', kind: /^EC, P-384/, options: ECDSA }],
  ['ES512', { hash: 'sha512', kind: /^EC, P-521/, options: ECDSA }],
  ['ES256K', { hash: 'sha256', kind: /^EC, secp256k1/, options: ECDSA }],
  ['EdDSA', { hash: null, kind: /^Ed/ }],
  ['Ed25519', { hash: null, kind: /^Ed25519/ }],
  ['Ed448', { hash: null, kind: /^Ed448/ }],
])

function load(key: VerifyingKey): crypto.KeyObject {
  switch (key.form) {
    case 'secret':
      return crypto.createSecretKey(key.bytes)
    case 'pem':
      return crypto.createPublicKey(key.text)
    case 'der':
      return keyOfDer(key.bytes) ?? new crypto.X509Certificate(key.bytes).publicKey
    case 'jwk':
      if (key.jwk.kty === 'oct' && typeof key.jwk.k === 'string') return crypto.createSecretKey(key.jwk.k, 'base64url')
      return crypto.createPublicKey({ key: key.jwk as crypto.JsonWebKey, format: 'jwk' })
  }
}

export function verify(
  name: string,
  given: VerifyingKey,
  message: Uint8Array,
  signature: Uint8Array,
): Outcome<boolean> {
  const algorithm = ALGORITHMS.get(name)
  if (!algorithm) return failed(`The algorithm ${name} is not one that Nibble can check.`)
  const key = attempt(() => load(given))
  if (!key)
    return failed(`The key cannot be read: it is a damaged, encrypted or unsupported ${given.form.toUpperCase()}.`)
  const { kind, hash, options } = algorithm

  if (!kind) {
    if (key.type !== 'secret')
      return failed(`${name} needs a shared secret. A public key is never taken as one: that is how tokens are forged.`)
    const expected = crypto.createHmac(hash!, key).update(message).digest()
    return succeeded(expected.length === signature.length && crypto.timingSafeEqual(expected, signature))
  }
  if (key.type === 'secret') return failed(`${name} needs a public key, as PEM, JWK or JWKS, and this is a secret.`)
  if (!kind.test(kindOf(key))) return failed(`This key (${kindOf(key)}) is not of the kind that ${name} needs.`)
  return succeeded(attempt(() => crypto.verify(hash, message, { key, ...options }, signature)) ?? false)
}

import * as crypto from 'node:crypto'
import type { VerifyingKey } from '../../../shared/inspect/platform'
import { failed, succeeded, type Outcome } from '../../../shared/base/outcome'
import { ALGORITHMS } from './jws-algorithms'
import { attempt, keyKindOf, keyOfDer, kindOf } from './keys'

export function loadKey(key: VerifyingKey): crypto.KeyObject {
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
  const key = attempt(() => loadKey(given))
  if (!key)
    return failed(`The key cannot be read: it is a damaged, encrypted or unsupported ${given.form.toUpperCase()}.`)
  const { takes, hash, options } = algorithm

  if (!takes) {
    if (key.type !== 'secret')
      return failed(`${name} needs a shared secret. A public key is never taken as one: that is how tokens are forged.`)
    const expected = crypto.createHmac(hash!, key).update(message).digest()
    return succeeded(expected.length === signature.length && crypto.timingSafeEqual(expected, signature))
  }
  if (key.type === 'secret') return failed(`${name} needs a public key, as PEM, JWK or JWKS, and this is a secret.`)
  if (!takes(keyKindOf(key))) return failed(`This key (${kindOf(key)}) is not of the kind that ${name} needs.`)
  return succeeded(attempt(() => crypto.verify(hash, message, { key, ...options }, signature)) ?? false)
}

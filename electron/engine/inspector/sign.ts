import * as crypto from 'node:crypto'
import type { VerifyingKey } from '../../../shared/inspect/platform'
import type { Sign } from '../../../shared/inspect/signatures/token'
import { failed, succeeded } from '../../../shared/base/outcome'
import { ALGORITHMS } from './jws-algorithms'
import { attempt, keyKindOf, kindOf } from './keys'
import { loadKey } from './verify'

function loadPrivateKey(key: VerifyingKey): crypto.KeyObject | undefined {
  // With no passphrase at all, OpenSSL would ask the terminal for one.
  if (key.form === 'pem') return crypto.createPrivateKey({ key: key.text, passphrase: '' })
  return key.form === 'jwk' ? crypto.createPrivateKey({ key: key.jwk as crypto.JsonWebKey, format: 'jwk' }) : undefined
}

export const sign: Sign = (name, given, message) => {
  const algorithm = ALGORITHMS.get(name)
  if (!algorithm) return failed(`The algorithm ${name} is not one that Nibble can sign with.`)
  const key = attempt(() => loadPrivateKey(given)) ?? attempt(() => loadKey(given))
  if (!key)
    return failed(`The key cannot be read: it is a damaged, encrypted or unsupported ${given.form.toUpperCase()}.`)
  const { takes, hash, options } = algorithm

  if (!takes) {
    if (key.type !== 'secret') return failed(`${name} needs a shared secret, and this is a ${key.type} key.`)
    return succeeded(crypto.createHmac(hash!, key).update(message).digest())
  }
  if (key.type !== 'private')
    return failed(`${name} needs a private key, and this is a ${key.type === 'secret' ? 'secret' : 'public key'}.`)
  const signature = takes(keyKindOf(key)) && attempt(() => crypto.sign(hash, message, { key, ...options }))
  return signature ? succeeded(signature) : failed(`This key (${kindOf(key)}) is not of the kind that ${name} needs.`)
}

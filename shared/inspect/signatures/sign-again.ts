import { decode } from '../../codecs/convert'
import { failed, succeeded, type Outcome } from '../../base/outcome'
import { bytesOf, type Content } from '../model/content'
import { note } from '../model/notes'
import type { WriteContext } from '../peel/layers/layer'
import type { Platform, VerifyingKey } from '../platform'
import { algorithmOf, signedBytesOf, type Token } from './token'
import { readVerifyingKeys } from './verifying-keys'

function madeSignature(key: VerifyingKey, token: Token, { verify }: Platform): boolean {
  const signature = decode('base64url', token.parts[2] ?? '')
  const verdict = signature.ok && verify(algorithmOf(token), key, signedBytesOf(token), signature.bytes)
  return verdict && verdict.ok && verdict.value
}

/** A secret may be meant as text, Base64 or hex, and a set has many keys. The one that signed before goes first. */
function signWith(given: Content, old: Token, token: Token, context: WriteContext): Outcome<Uint8Array> {
  const keys = readVerifyingKeys(given, token.header, context.platform)
  if (!keys.ok) return keys
  const algorithm = algorithmOf(token)
  const signer = keys.value.find(({ key }) => madeSignature(key, old, context.platform))
  let refusal = ''
  for (const candidate of signer ? [signer, ...keys.value] : keys.value) {
    const signature = context.sign(algorithm, candidate.key, signedBytesOf(token))
    if (signature.ok) {
      const isOtherKey = !signer && algorithm === algorithmOf(old)
      context.warn(
        note(
          'remark',
          `Signed again with ${algorithm}${isOtherKey ? ', but not with the key that signed it before' : ''}.`,
        ),
      )
      return succeeded(signature.value)
    }
    refusal ||= signature.message
  }
  return failed(refusal)
}

/** The signature of an edited token. Undefined where the old one has to stay. */
export function signAgain(old: Token, token: Token, context: WriteContext): Uint8Array | undefined {
  if (algorithmOf(token) === 'none') {
    context.warn(note('remark', 'The token is unsigned (alg: none).'))
    return bytesOf('')
  }
  const isDetached = !old.parts[1] && !token.parts[1]
  const signature = isDetached
    ? failed('Its payload is detached, so it cannot be signed again.')
    : context.key === undefined
      ? failed('Give a key to sign it again.')
      : signWith(context.key, old, token, context)
  if (signature.ok) return signature.value
  context.breakSignature(`The token's signature no longer holds. ${signature.message}`)
  return undefined
}

import { readText } from '../../../codecs/charsets/detect'
import { decode, encode } from '../../../codecs/convert'
import { failed, succeeded, type Outcome } from '../../../base/outcome'
import { bytesOf, type Content } from '../../model/content'
import type { VerifyingKey } from '../../platform'
import type { Sender, Signature } from './senders'

export interface Secret {
  algorithm: Signature['algorithm']
  keys: VerifyingKey[]
  /** Without spaces or quotes around it. */
  text: string
}

function readEncoded(text: string): Outcome<Secret> {
  const [prefix = ''] = /^wh(?:sec|pk|sk)_/.exec(text) ?? []
  if (prefix === 'whsk_') return failed('This is the private key. Give the public one, which starts with whpk_.')
  const decoded = decode('base64', text.slice(prefix.length))
  if (!decoded.ok || decoded.bytes.length === 0) return failed('The secret should be whsec_ and then Base64.')
  if (prefix !== 'whpk_')
    return succeeded({ algorithm: 'HS256', keys: [{ form: 'secret', bytes: decoded.bytes }], text })
  const x = encode('base64url', decoded.bytes)
  const jwk = { kty: 'OKP', crv: 'Ed25519', x: x.ok && x.text }
  return succeeded({ algorithm: 'Ed25519', keys: [{ form: 'jwk', jwk }], text })
}

/** What the user gave, as this sender's keys. A file's last line break is no part of a secret, unless only that fits. */
export function readSecret(given: Content, { hasEncodedSecret }: Sender): Outcome<Secret> {
  const read = typeof given === 'string' ? undefined : readText(given)
  const written = typeof given === 'string' ? given : read?.ok ? read.text : ''
  const text = written.trim().replace(/^(["'])(.*)\1$/s, '$2')
  if (hasEncodedSecret) return readEncoded(text)
  const forms = [...new Set([written.replace(/\r?\n$/, ''), text, given])].filter(({ length }) => length > 0)
  if (forms.length === 0) return failed('The key is empty.')
  return succeeded({ algorithm: 'HS256', keys: forms.map((form) => ({ form: 'secret', bytes: bytesOf(form) })), text })
}

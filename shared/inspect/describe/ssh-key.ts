import { base64nopad } from '@scure/base'
import { utf8TextOf } from '../model/content'
import type { Fact } from '../model/finding'
import { note } from '../model/notes'
import type { Platform } from '../platform'
import { PRIVATE_KEY_NOTE, type Identity } from './identity'
import { bitLength } from './key-kind'

const PRIVATE_MAGIC = 'openssh-key-v1\0'
const KEY_TYPE = /^(sk-)?(ssh-(?:rsa|dss|ed25519|ed448)|ecdsa-sha2-nistp\d+)(-cert-v01)?(?:@openssh\.com)?$/

/** The first length-prefixed fields of the SSH wire format; fewer if the bytes run out. */
function readFields(bytes: Uint8Array, count: number): Uint8Array[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const fields: Uint8Array[] = []
  for (let at = 0; fields.length < count && at + 4 <= bytes.length;) {
    const end = at + 4 + view.getUint32(at)
    if (end > bytes.length) break
    fields.push(bytes.subarray(at + 4, end))
    at = end
  }
  return fields
}

function describePublicKey(blob: Uint8Array, platform: Platform): Identity | undefined {
  const [name, ...fields] = readFields(blob, 4)
  const [type, onToken, algorithm = '', isCertificate] = KEY_TYPE.exec((name && utf8TextOf(name)) ?? '') ?? []
  if (!type) return undefined
  const [first, second] = fields.slice(isCertificate ? 1 : 0)
  const kinds: Record<string, string | undefined> = {
    'ssh-rsa': second && `RSA, ${bitLength(second)} bits`,
    'ssh-dss': first && `DSA, ${bitLength(first)} bits`,
    'ssh-ed25519': first && 'Ed25519',
    'ssh-ed448': first && 'Ed448',
  }
  const kind = algorithm.startsWith('ecdsa') ? second && `ECDSA, P-${algorithm.slice(-3)}` : kinds[algorithm]
  const facts: Fact[] = [{ name: 'Type', value: type }]
  if (kind) facts.push({ name: 'Key', value: `${kind}${onToken ? ', on a security key' : ''}` })
  if (kind && !isCertificate)
    facts.push({ name: 'Fingerprint', value: `SHA256:${base64nopad.encode(platform.sha256(blob))}` })
  const title = isCertificate ? 'SSH certificate' : 'SSH public key'
  return {
    title,
    mime: 'application/octet-stream',
    extension: 'bin',
    facts,
    notes: kind ? [] : [note('partial', 'The key is truncated.')],
  }
}

export function describeSshKey(bytes: Uint8Array, platform: Platform): Identity | undefined {
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0) return describePublicKey(bytes, platform)
  if (bytes[0] !== 0x6f || utf8TextOf(bytes.subarray(0, PRIVATE_MAGIC.length)) !== PRIVATE_MAGIC) return undefined
  const settings = readFields(bytes.subarray(PRIVATE_MAGIC.length), 3)
  // After the cipher, the key derivation and its options come the number of keys and the first public key.
  const keysStart = settings.reduce((at, field) => at + 4 + field.length, PRIVATE_MAGIC.length) + 4
  const [blob] = readFields(bytes.subarray(keysStart), 1)
  const publicKey = blob && describePublicKey(blob, platform)
  if (!publicKey) return undefined
  const passphrase = { name: 'Passphrase', value: utf8TextOf(settings[0]!) === 'none' ? 'none' : 'needed' }
  return { ...publicKey, title: 'SSH private key', facts: [...publicKey.facts, passphrase], notes: [PRIVATE_KEY_NOTE] }
}

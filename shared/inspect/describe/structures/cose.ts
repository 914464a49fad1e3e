import { hex } from '@scure/base'
import type { Fact } from '../../model/finding'
import { noteIf } from '../../model/notes'
import { bitLength } from '../key-kind'
import { factsOf, NOT_CHECKED, PRIVATE_KEY_NOTE } from '../identity'
import { readCbor } from './cbor-items'
import { cleanTextOf } from './evidence'
import { bytesIn, entryOf, numberOf, type Field } from './field'
import type { Interpretation } from './kind'
import { Scan } from './scan'

// RFC 9052 and RFC 9053.

type Names = Record<string, string | undefined>

// prettier-ignore
const ALGORITHMS: Names = {
  '-7': 'ES256', '-35': 'ES384', '-36': 'ES512', '-47': 'ES256K', '-8': 'EdDSA', '-37': 'PS256', '-38': 'PS384',
  '-39': 'PS512', '-257': 'RS256', '-258': 'RS384', '-259': 'RS512', '-65535': 'RS1', 1: 'A128GCM', 2: 'A192GCM',
  3: 'A256GCM', 4: 'HMAC 256/64', 5: 'HMAC 256/256', 6: 'HMAC 384/384', 7: 'HMAC 512/512', 10: 'AES-CCM-16-64-128',
  24: 'ChaCha20/Poly1305', '-6': 'direct', '-25': 'ECDH-ES + HKDF-256',
}
// prettier-ignore
const CURVES: Names = { 1: 'P-256', 2: 'P-384', 3: 'P-521', 4: 'X25519', 5: 'X448', 6: 'Ed25519', 7: 'Ed448', 8: 'secp256k1' }
const KEY_LABELS: Names = { 1: 'kty', 2: 'kid', 3: 'alg', 4: 'key_ops', 5: 'Base IV' }
// prettier-ignore
const HEADER_LABELS: Names = { 1: 'alg', 2: 'crit', 3: 'content type', 4: 'kid', 5: 'IV', 6: 'Partial IV', 33: 'x5chain' }

interface KeyType {
  name: string
  /** They count down from -1. */
  labels: string[]
}

/** By `kty`. */
const KEY_TYPES: Record<number, KeyType | undefined> = {
  1: { name: 'OKP', labels: ['crv', 'x', '', 'd'] },
  2: { name: 'EC2', labels: ['crv', 'x', 'y', 'd'] },
  3: { name: 'RSA', labels: ['n', 'e', 'd', 'p', 'q', 'dP', 'dQ', 'qInv'] },
}

/** By tag: what follows the two headers. */
const MESSAGE_PARTS: Record<string, string[] | undefined> = {
  'tag 16': ['ciphertext'],
  'tag 17': ['payload', 'tag'],
  'tag 18': ['payload', 'signature'],
  'tag 96': ['ciphertext', 'recipients'],
  'tag 97': ['payload', 'tag', 'recipients'],
  'tag 98': ['payload', 'signatures'],
}

function nameLabels(map: Field, nameOf: (label: number) => string | undefined): void {
  for (const entry of map.children ?? []) {
    const name = typeof entry.key === 'bigint' && nameOf(Number(entry.key))
    if (name) entry.name = `${entry.name} (${name})`
  }
}

/** Gives the algorithm that a field's number stands for, and puts that beside the number. */
export function nameAlgorithm(field: Field | undefined): string | undefined {
  const number = numberOf(field)
  if (number === undefined) return undefined
  field!.meaning = ALGORITHMS[number]
  return field!.meaning ?? String(number)
}

function keyIdOf(field: Field | undefined): string | undefined {
  const bytes = bytesIn(field)
  return bytes && (cleanTextOf(bytes) ?? hex.encode(bytes))
}

function keyOf(map: Field): { type: KeyType; modulus?: Uint8Array; curve?: string } | undefined {
  const [type, first] = [KEY_TYPES[numberOf(entryOf(map, 1n)) ?? 0], entryOf(map, -1n)]
  const modulus = type?.name === 'RSA' ? bytesIn(first) : undefined
  const curve = type?.name === 'RSA' ? undefined : CURVES[numberOf(first) ?? 0]
  return type && (modulus ?? curve) && bytesIn(entryOf(map, -2n)) ? { type, modulus, curve } : undefined
}

/** The names of what follows its two headers. Without its tag, a message is taken for COSE_Sign1. */
function partsOf(message: Field): string[] | undefined {
  const parts = MESSAGE_PARTS[message.type === 'array' ? 'tag 18' : message.type]
  const [guarded, open] = message.children ?? []
  return parts && message.children?.length === 2 + parts.length && bytesIn(guarded) && open?.type === 'map'
    ? parts
    : undefined
}

export const hasShapeOfCose = (root: Field): boolean => (keyOf(root) ?? partsOf(root)) !== undefined

/** Names the fields of a COSE key. Undefined for any other map. */
export function interpretKey(map: Field): (Interpretation & { facts: Fact[] }) | undefined {
  const found = keyOf(map)
  if (!found) return undefined
  const { type, modulus, curve } = found
  entryOf(map, 1n)!.meaning = type.name
  entryOf(map, -1n)!.meaning = curve
  nameLabels(map, (label) => KEY_LABELS[label] ?? type.labels[-1 - label])
  const isPrivate = entryOf(map, BigInt(-1 - type.labels.indexOf('d'))) !== undefined
  const key = modulus ? `RSA, ${bitLength(modulus)} bits` : type.name === 'EC2' ? `EC, ${curve}` : curve
  return {
    title: isPrivate ? 'COSE private key' : 'COSE public key',
    mime: 'application/cose-key',
    facts: factsOf({ Key: key, Algorithm: nameAlgorithm(entryOf(map, 3n)), 'Key ID': keyIdOf(entryOf(map, 2n)) }),
    notes: isPrivate ? [PRIVATE_KEY_NOTE] : [],
    inner: [],
  }
}

/** Shows a field's bytes as the fields that they hold, if `read` uses them all. */
export function openBytes(
  field: Field | undefined,
  bytes: Uint8Array,
  read: (scan: Scan) => Field | undefined,
): Field | undefined {
  const held = bytesIn(field)
  // Bytes that were written in pieces have no one place.
  if (!field || !held || held.buffer !== bytes.buffer) return undefined
  const scan = new Scan(bytes, field.end - held.length, field.end)
  const inner = read(scan)
  if (!inner?.children || scan.stop || scan.left > 0) return undefined
  return Object.assign(field, { children: inner.children, layout: inner.layout })
}

/** A signed, authenticated or encrypted message. Without its tag, only COSE_Sign1 is known, by its algorithm. */
export function interpretMessage(root: Field, bytes: Uint8Array): Interpretation | undefined {
  const message = root.type === 'tag 61' ? (root.children?.[0] ?? root) : root
  const parts = partsOf(message)
  if (!parts) return undefined
  const [guarded, open] = message.children!
  const headers = [openBytes(guarded, bytes, readCbor), open]
  const header = (label: bigint): Field | undefined => entryOf(headers[0], label) ?? entryOf(open, label)
  if (!message.isTagged && !((numberOf(header(1n)) ?? 0) < 0)) return undefined

  for (const map of headers) if (map) nameLabels(map, (label) => HEADER_LABELS[label])
  for (const [index, name] of ['protected', 'unprotected', ...parts].entries()) message.children![index]!.name = name
  const isEncrypted = parts[0] === 'ciphertext'
  return {
    title: `${message.meaning ?? 'COSE_Sign1'} message`,
    mime: 'application/cose',
    facts: [
      ...factsOf({ Algorithm: nameAlgorithm(header(1n)), 'Key ID': keyIdOf(header(4n)) }),
      ...(isEncrypted ? [] : [NOT_CHECKED]),
    ],
    notes: noteIf(isEncrypted, 'remark', 'The content is encrypted: only the headers can be read.'),
  }
}

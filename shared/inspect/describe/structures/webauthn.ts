import { base64urlnopad, hex } from '@scure/base'
import type { Fact } from '../../model/finding'
import { factsOf, NOT_CHECKED } from '../identity'
import { readCbor } from './cbor-items'
import { interpretKey, nameAlgorithm, openBytes } from './cose'
import { integerBits } from './evidence'
import { bytesIn, entryOf, numberOf, textOf, type Field } from './field'
import type { Interpretation, StructureKind } from './kind'
import { innerValuesOf } from './present'
import type { Scan } from './scan'

const HASH_BYTES = 32
const LEAST_BYTES = HASH_BYTES + 5
const AAGUID_BYTES = 16
/** From the lowest bit up. Two are reserved. */
// prettier-ignore
const FLAGS = ['user present', '', 'user verified', 'backup eligible', 'backed up', '', 'attested credential', 'extensions']
const [RESERVED, HAS_CREDENTIAL, HAS_EXTENSIONS] = [0x22, 0x40, 0x80]
const FLAG_SAVINGS = 3
/** A hash has nearly as many different bytes as it has bytes. Other records with a counter at that place do not. */
const LEAST_VARIETY = 25

const flagNames = (flags: number): string =>
  FLAGS.filter((name, bit) => name && flags & (1 << bit)).join(', ') || 'none'

function readData(scan: Scan): Field {
  const children: Field[] = []
  const root = { name: '', type: 'authenticator data', start: scan.at, end: scan.end, children }
  const add = (name: string, type: 'bytes' | 'integer', size: number): number => {
    const start = scan.at
    if (!scan.has(size)) return 0
    const value = type === 'bytes' ? scan.take(size) : scan.integer(size)
    children.push({ name, type, start, end: scan.at, value })
    return type === 'integer' ? Number(value) : 0
  }
  const addMap = (name: string): void => {
    const map = readCbor(scan, name)
    if (map?.type === 'map') children.push(map)
    else scan.halt('invalid', map?.start)
  }

  add('rpIdHash', 'bytes', HASH_BYTES)
  const flags = add('flags', 'integer', 1)
  if (!scan.stop) children[1]!.meaning = flagNames(flags)
  scan.framingBits += FLAG_SAVINGS + 32 - integerBits(add('signCount', 'integer', 4))
  if (flags & HAS_CREDENTIAL) {
    add('aaguid', 'bytes', AAGUID_BYTES)
    add('credentialId', 'bytes', add('credentialIdLength', 'integer', 2))
    addMap('credentialPublicKey')
  }
  if (flags & HAS_EXTENSIONS) addMap('extensions')
  // Its start is too bare to know a piece of it by.
  if (scan.stop?.reason === 'cut') scan.framingBits = 0
  if (scan.left > 0) scan.halt('invalid')
  return root
}

function factsOfData({ children = [] }: Field): Fact[] {
  const named = (name: string): Field | undefined => children.find((child) => child.name === name)
  const [aaguid, id, key] = [bytesIn(named('aaguid')), bytesIn(named('credentialId')), named('credentialPublicKey')]
  return [
    ...factsOf({
      'Relying party hash': hex.encode(bytesIn(named('rpIdHash'))!),
      Flags: named('flags')!.meaning,
      Counter: String(numberOf(named('signCount'))),
      AAGUID: aaguid && hex.encode(aaguid).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
      'Credential ID': id && base64urlnopad.encode(id),
    }),
    ...((key && interpretKey(key)?.facts) ?? []),
  ]
}

export function interpretAttestation(root: Field, bytes: Uint8Array): Interpretation | undefined {
  const [format, statement] = [textOf(entryOf(root, 'fmt')), entryOf(root, 'attStmt')]
  const data = format && statement ? openBytes(entryOf(root, 'authData'), bytes, readData) : undefined
  if (!data) return undefined
  nameAlgorithm(entryOf(statement, 'alg'))
  return {
    title: 'WebAuthn attestation',
    facts: [...factsOf({ Format: format }), ...factsOfData(data), ...(format === 'none' ? [] : [NOT_CHECKED])],
    inner: innerValuesOf({ ...root, children: [statement!] }),
  }
}

function mayStart(bytes: Uint8Array): boolean {
  const flags = bytes[HASH_BYTES]!
  if (bytes.length < LEAST_BYTES || flags & RESERVED) return false
  // A credential's ID is at most 1,023 bytes long, and extensions are a small map.
  const goesOnRight =
    flags & HAS_CREDENTIAL
      ? bytes[LEAST_BYTES + AAGUID_BYTES]! < 4
      : flags & HAS_EXTENSIONS
        ? bytes[LEAST_BYTES]! >> 4 === 0xa
        : bytes.length === LEAST_BYTES
  return goesOnRight && new Set(bytes.subarray(0, HASH_BYTES)).size >= LEAST_VARIETY
}

export const authenticatorData: StructureKind = {
  step: 'webauthn',
  title: 'WebAuthn authenticator data',
  mime: 'application/octet-stream',
  extension: 'bin',
  mayStart,
  read: readData,
  interpret: (root) => ({ facts: factsOfData(root), inner: [] }),
}

import * as crypto from 'node:crypto'
import type { KeyKind } from '../../../shared/inspect/platform'

interface Algorithm {
  /** Whether a key of this kind may serve it; absent for HMAC. */
  takes?: (kind: KeyKind) => boolean
  hash: string | null
  options?: crypto.SigningOptions
}

const PSS = { padding: crypto.constants.RSA_PKCS1_PSS_PADDING, saltLength: crypto.constants.RSA_PSS_SALTLEN_DIGEST }
const ECDSA = { dsaEncoding: 'ieee-p1363' } as const

const ofFamily =
  (...families: string[]) =>
  ({ family }: KeyKind): boolean =>
    families.includes(family)
const onCurve =
  (name: string) =>
  ({ family, curve }: KeyKind): boolean =>
    family === 'ec' && curve === name

export const ALGORITHMS = new Map<string, Algorithm>([
  ...[256, 384, 512].flatMap((bits): [string, Algorithm][] => [
    [`HS${bits}`, { hash: `sha${bits}` }],
    [`RS${bits}`, { hash: `sha${bits}`, takes: ofFamily('rsa') }],
    [`PS${bits}`, { hash: `sha${bits}`, takes: ofFamily('rsa', 'rsa-pss'), options: PSS }],
  ]),
  ['ES256', { hash: 'sha256', takes: onCurve('P-256'), options: ECDSA }],
  ['ES384', { hash: 'sha384', takes: onCurve('P-384'), options: ECDSA }],
  ['ES512', { hash: 'sha512', takes: onCurve('P-521'), options: ECDSA }],
  ['ES256K', { hash: 'sha256', takes: onCurve('secp256k1'), options: ECDSA }],
  ['EdDSA', { hash: null, takes: ofFamily('ed25519', 'ed448') }],
  ['Ed25519', { hash: null, takes: ofFamily('ed25519') }],
  ['Ed448', { hash: null, takes: ofFamily('ed448') }],
])

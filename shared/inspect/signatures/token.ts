import type { Outcome } from '../../base/outcome'
import { bytesOf } from '../model/content'
import type { VerifyingKey } from '../platform'

export type Header = Record<string, unknown>

/** A JWS or a JWE in its compact form. */
export interface Token {
  /** As they stand between the dots. */
  parts: string[]
  header: Header
  headerText: string
}

/** The platform's part in signing. Fails when the key is public, cannot be read, or does not suit the JWS algorithm. */
export type Sign = (algorithm: string, key: VerifyingKey, message: Uint8Array) => Outcome<Uint8Array>

/** "none" in any case, and for a header that names no algorithm. */
export const algorithmOf = ({ header: { alg } }: Token): string =>
  typeof alg === 'string' && alg.toLowerCase() !== 'none' ? alg : 'none'

export const signedBytesOf = ({ parts: [head = '', payload = ''] }: Token): Uint8Array => bytesOf(`${head}.${payload}`)

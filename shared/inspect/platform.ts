import type { Outcome } from '../base/outcome'

export type Compression = 'gzip' | 'zlib' | 'deflate'

export type Inflated =
  | { status: 'whole' | 'truncated'; bytes: Uint8Array; bytesRead: number }
  | { status: 'too large' }
  | { status: 'damaged'; cause: string }

export interface Certificate {
  subject: string
  issuer: string
  names: string[]
  /** Milliseconds since 1970. */
  notBefore: number
  notAfter: number
  serial: string
  isAuthority: boolean
  /** "RSA, 2048 bits" */
  key: string
}

export interface Key {
  role: 'public' | 'private' | 'encrypted private'
  /** "EC, P-256"; absent when the key is encrypted. */
  kind?: string
}

/** A key as the user gave it. Its form, never the token, decides which algorithms it can serve. */
export type VerifyingKey =
  | { form: 'secret'; bytes: Uint8Array }
  | { form: 'pem'; text: string }
  | { form: 'der'; bytes: Uint8Array }
  | { form: 'jwk'; jwk: Record<string, unknown> }

/** What the Inspector needs of its context. */
export interface Platform {
  /** Milliseconds since 1970. */
  now: () => number
  /** Undefined unless the text is exactly what an encoder writes. */
  decodeTidy: (format: 'base64' | 'base64url' | 'hex', text: string) => Uint8Array | undefined
  inflate: (compression: Compression, bytes: Uint8Array, maxBytes: number) => Inflated
  sha256: (bytes: Uint8Array) => Uint8Array
  readCertificate: (der: Uint8Array) => Certificate | undefined
  readKey: (der: Uint8Array) => Key | undefined
  /** Fails when the key cannot be read or does not suit the JWS algorithm, so that nothing was checked. */
  verify: (algorithm: string, key: VerifyingKey, message: Uint8Array, signature: Uint8Array) => Outcome<boolean>
}

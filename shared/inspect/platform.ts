import type { Outcome } from '../base/outcome'

export type Compression = 'gzip' | 'zlib' | 'deflate' | 'brotli' | 'zstd'

export type Inflated =
  | { status: 'whole' | 'truncated'; bytes: Uint8Array; trailingBytes: number | 'some' }
  | { status: 'too large' }
  | { status: 'damaged'; cause: string }

export interface KeyKind {
  /** As Node names it: "rsa", "rsa-pss", "dsa", "ec", "ed25519". */
  family: string
  bits?: number
  /** "P-256" */
  curve?: string
}

export interface Certificate {
  subject: string
  issuer: string
  names: string[]
  /** Milliseconds since 1970. */
  notBefore: number
  notAfter: number
  serial: string
  isAuthority: boolean
  /** Absent for a kind that the platform does not know. */
  key?: KeyKind
}

export interface Key {
  role: 'public' | 'private' | 'encrypted private'
  /** Absent when the key is encrypted. */
  kind?: KeyKind
}

/** A signature as X.509 makes them. */
export interface DerSignature {
  /** The families of key that can make it. */
  families: string[]
  /** Absent where the algorithm has its own. */
  hash?: string
  /** Only for RSA-PSS. */
  saltLength?: number
  message: Uint8Array
  signature: Uint8Array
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
  /** `level` is zlib's, from 1 to 9. */
  compress: (compression: Compression, bytes: Uint8Array, level?: number) => Uint8Array
  sha256: (bytes: Uint8Array) => Uint8Array
  readCertificate: (der: Uint8Array) => Certificate | undefined
  readKey: (der: Uint8Array) => Key | undefined
  /** Public keys are SubjectPublicKeyInfo. Both give undefined where the platform lacks the algorithm. */
  verifyDer: (signed: DerSignature, publicKey: Uint8Array) => boolean | undefined
  isKeyPair: (privateKey: Uint8Array, publicKey: Uint8Array) => boolean | undefined
  /** Fails when the key cannot be read or does not suit the JWS algorithm, so that nothing was checked. */
  verify: (algorithm: string, key: VerifyingKey, message: Uint8Array, signature: Uint8Array) => Outcome<boolean>
}

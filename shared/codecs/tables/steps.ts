import { FORMATS, type Format, type FormatId } from './formats'

export interface Compression<Id extends string = CompressionId> extends Format<Id> {
  levels: { least: number; usual: number; most: number }
}

const ZLIB_LEVELS = { least: 1, usual: 6, most: 9 }

const COMPRESSION_ROWS = [
  { id: 'gzip', label: 'gzip', summary: '.gz files and HTTP bodies', levels: ZLIB_LEVELS },
  { id: 'zlib', label: 'zlib', summary: 'Deflate with a short header, as in Git and PDF', levels: ZLIB_LEVELS },
  { id: 'deflate', label: 'Raw deflate', summary: 'No header, as in SAML and ZIP', levels: ZLIB_LEVELS },
  // Brotli's own default, 11, takes seconds for each megabyte.
  { id: 'brotli', label: 'Brotli', summary: '.br files and HTTP bodies', levels: { least: 1, usual: 5, most: 11 } },
  { id: 'zstd', label: 'Zstandard', summary: '.zst files', levels: { least: 1, usual: 3, most: 19 } },
] as const

export type CompressionId = (typeof COMPRESSION_ROWS)[number]['id']
export const COMPRESSIONS: readonly Compression[] = COMPRESSION_ROWS.map((row) => ({ ...row, options: ['level'] }))

export interface Digest<Id extends string = DigestId> extends Format<Id> {
  bytes: number
  isKeyed?: boolean
  /** Two inputs with one digest can be made at will. */
  isWeak?: boolean
}

const INTEGRITY_STYLES = [
  { id: 'hex', label: 'Hex' },
  { id: 'integrity', label: 'Integrity value' },
]

const DIGEST_ROWS = [
  { id: 'md5', label: 'MD5', summary: 'Unfit for security', bytes: 16, isWeak: true },
  { id: 'sha1', label: 'SHA-1', summary: 'Unfit for security', bytes: 20, isWeak: true },
  { id: 'sha256', label: 'SHA-256', summary: 'The usual hash of a download', bytes: 32, styles: INTEGRITY_STYLES },
  { id: 'sha384', label: 'SHA-384', summary: 'A SHA-2 hash of 48 bytes', bytes: 48, styles: INTEGRITY_STYLES },
  { id: 'sha512', label: 'SHA-512', summary: 'A SHA-2 hash of 64 bytes', bytes: 64, styles: INTEGRITY_STYLES },
  { id: 'sha3-256', label: 'SHA3-256', summary: 'The hash of FIPS 202', bytes: 32 },
  { id: 'crc32', label: 'CRC-32', summary: 'The checksum of ZIP and PNG; unfit for security', bytes: 4, isWeak: true },
  { id: 'hmac-sha1', label: 'HMAC-SHA1', summary: 'Signs with a key', bytes: 20, isKeyed: true },
  { id: 'hmac-sha256', label: 'HMAC-SHA256', summary: 'Signs with a key, as webhooks do', bytes: 32, isKeyed: true },
  { id: 'hmac-sha512', label: 'HMAC-SHA512', summary: 'Signs with a key', bytes: 64, isKeyed: true },
] as const

export type DigestId = (typeof DIGEST_ROWS)[number]['id']
export const DIGESTS: readonly Digest[] = DIGEST_ROWS.map((row) => ({
  ...row,
  options: 'styles' in row ? ['letterCase', 'style'] : ['letterCase'],
  letterCase: 'lower',
}))
export const DIGEST_BY_ID = Object.fromEntries(DIGESTS.map((row) => [row.id, row])) as Record<DigestId, Digest>

export const COMMON_DIGESTS: DigestId[] = ['md5', 'sha1', 'sha256', 'sha384', 'sha512', 'crc32']
export const ALL_DIGESTS: Format<'digests'> = {
  id: 'digests',
  label: 'All digests',
  summary: 'The common hashes together, in one reading',
  options: ['letterCase'],
  letterCase: 'lower',
}

export type StepId = FormatId | CompressionId | DigestId | typeof ALL_DIGESTS.id

/** Anything that can be a step of a chain. */
export type StepKind = Format<StepId> & Partial<Pick<Compression, 'levels'> & Pick<Digest, 'isKeyed' | 'isWeak'>>

export const STEP_GROUPS: readonly { title: string; kinds: readonly StepKind[]; isOneWay?: boolean }[] = [
  { title: 'Formats', kinds: FORMATS },
  { title: 'Compression', kinds: COMPRESSIONS },
  { title: 'Digests', kinds: [ALL_DIGESTS, ...DIGESTS], isOneWay: true },
]
export const STEPS = STEP_GROUPS.flatMap(({ kinds }) => kinds)
export const STEP_BY_ID = Object.fromEntries(STEPS.map((kind) => [kind.id, kind])) as Record<StepId, StepKind>

export const isCompression = (id: StepId): id is CompressionId => COMPRESSIONS.some((row) => row.id === id)
export const isDigest = (id: StepId): id is DigestId | typeof ALL_DIGESTS.id =>
  id === ALL_DIGESTS.id || id in DIGEST_BY_ID
export const isFormat = (id: StepId): id is FormatId => !isCompression(id) && !isDigest(id)

export const hasDigest = (steps: readonly { format: StepId }[]): boolean => steps.some(({ format }) => isDigest(format))
export const needsKey = (steps: readonly { format: StepId }[]): boolean =>
  steps.some(({ format }) => STEP_BY_ID[format].isKeyed)

export const MAX_STEPS = 16

export const KEY_FORMATS = ['text', 'hex', 'base64'] as const

import type { ChainPlatform, Hasher } from '../../../shared/codecs/chain/platform'
import { nativeBase64 } from './native-base64'
import { encodeGroups } from './vector-groups'

async function startCrc32(): Promise<Hasher> {
  const { crc32 } = await import('node:zlib')
  let value = 0
  return {
    // Given no bytes, zlib starts again from zero.
    update: (bytes) => bytes.length && (value = crc32(bytes, value)),
    digest: () => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value),
  }
}

/** Each part is loaded on use, so that a command waits only for what it needs. */
export const platform: ChainPlatform = {
  kernel: { ...nativeBase64, encodeGroups },
  async *compress(...job) {
    yield* (await import('../compression/streams')).compress(...job)
  },
  async *decompress(...job) {
    yield* (await import('../compression/streams')).decompress(...job)
  },
  async startDigest(id, key) {
    if (id === 'crc32') return startCrc32()
    const { createHash, createHmac, getHashes } = await import('node:crypto')
    if (id.startsWith('hmac-')) return createHmac(id.slice('hmac-'.length), key!)
    // Electron's BoringSSL has no SHA-3.
    if (id === 'sha3-256' && !getHashes().includes(id)) return (await import('@noble/hashes/sha3.js')).sha3_256.create()
    return createHash(id)
  },
}

import { latin1toString } from '@exodus/bytes/single-byte.js'
import { imageMeta } from 'image-meta'
import { KIB } from '../base/limits'
import type { FileType } from './answers'
import { SIGNATURES } from './file-signatures'

export type { FileType }

/** Most bytes are no file, and one pattern says so many times quicker than all in turn. */
const ANY_SIGNATURE = new RegExp(`^(?:${SIGNATURES.map(({ pattern }) => pattern.source).join('|')})`, 's')

function dimensionsOf(bytes: Uint8Array): { width: number; height: number } | undefined {
  try {
    const { width, height } = imageMeta(bytes)
    return width > 0 && height > 0 ? { width, height } : undefined
  } catch {
    // A damaged image still has its type.
    return undefined
  }
}

/** By signature. Plain text, JSON and XML have none. */
export function fileTypeOf(bytes: Uint8Array): FileType | undefined {
  const head = latin1toString(bytes.subarray(0, 8 * KIB))
  const signature = ANY_SIGNATURE.test(head) && SIGNATURES.find(({ pattern }) => pattern.test(head))
  if (!signature) return undefined
  const { mime, name, extension } = signature
  if (!mime.startsWith('image/')) return { mime, name, extension }
  return { mime, name, extension, ...dimensionsOf(extension === 'svg' ? bytes.subarray(0, 16 * KIB) : bytes) }
}

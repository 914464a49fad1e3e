import { fileTypeOf } from '../../codecs/file-type'
import type { Platform } from '../platform'
import { describeDer } from './der'
import { describeSshKey } from './ssh-key'
import type { Identity } from './identity'

function describeFile(bytes: Uint8Array): Identity | undefined {
  const type = bytes.length >= 8 ? fileTypeOf(bytes) : undefined
  if (!type) return undefined
  const { name, mime, extension, width, height } = type
  const facts = width && height ? [{ name: 'Dimensions', value: `${width} × ${height}` }] : []
  return { title: name, mime, extension, facts, isText: mime === 'image/svg+xml' }
}

export const identifyBytes = (bytes: Uint8Array, platform: Platform): Identity | undefined =>
  describeDer(bytes, platform) ?? describeSshKey(bytes, platform) ?? describeFile(bytes)

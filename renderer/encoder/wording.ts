import type { FileType, Size } from '../../shared/codecs/answers'
import type { SavedStep } from '../../shared/codecs/protocol'
import { charsetLabel } from '../../shared/codecs/tables/charsets'
import { STEP_BY_ID } from '../../shared/codecs/tables/steps'
import { counted } from '../ui/wording'

export const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ')

export const describeSize = ({ characters, bytes }: Size): string =>
  joined(characters !== undefined && counted(characters, 'character'), counted(bytes, 'byte'))

export const describeFile = ({ name, width, height }: FileType): string =>
  joined(name, width !== undefined && `${width} × ${height}`)

/** "+33%": how much larger the encoded form is than the data. */
export function overhead(plainBytes: number, encodedBytes: number): string | undefined {
  if (!plainBytes) return undefined
  const percent = Math.round((encodedBytes / plainBytes - 1) * 100)
  return `${percent < 0 ? '−' : '+'}${Math.abs(percent).toLocaleString('en')}%`
}

export const describeRepairs = (repairs: string[]): string | undefined =>
  repairs.length ? `Repaired: ${repairs.join(', ')}.` : undefined

/** Chromium draws these; other images get the hex view. */
export const isDrawable = (file: FileType | undefined): file is FileType =>
  /^image\/(?:png|jpeg|gif|webp|bmp|x-icon|avif|svg\+xml)$/.test(file?.mime ?? '')

export const listed = (names: string[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(new Set(names))

export const describeStep = ({ format, charset }: SavedStep): string =>
  STEP_BY_ID[format].label + (charset ? ` of ${charsetLabel(charset)}` : '')

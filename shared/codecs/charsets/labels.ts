import { normalizeEncoding } from '@exodus/bytes/encoding-lite.js'
import { quoteInput, refuse } from '../result'

// Apart from the charsets themselves, so that reading a name does not load their tables.

const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  cp874: 'windows-874',
  macroman: 'macintosh',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  bigendianunicode: 'utf-16be',
  'latin-1': 'iso-8859-1',
}

/** The id of the charset that a WHATWG label names. Unlike WHATWG, it keeps ASCII and Latin-1 apart from 1252. */
export function resolveCharset(label: string): string | undefined {
  const name = label.trim().toLowerCase()
  if (Object.hasOwn(ALIASES, name)) return ALIASES[name]
  const id = normalizeEncoding(name)
  if (!id || id === 'replacement') return undefined
  if (id !== 'windows-1252' || name.includes('1252')) return id
  return /ascii|ansi_x3/.test(name) ? 'ascii' : 'iso-8859-1'
}

export const knownCharset = (label: string): string =>
  resolveCharset(label) ?? refuse(`Unknown charset ${quoteInput(label)}.`)

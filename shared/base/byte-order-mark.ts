/** The charset of a text that is UTF-8 unless marked otherwise. Windows shells redirect as UTF-16, with a mark. */
export function markedCharset([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

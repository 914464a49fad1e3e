// Text is edited in a form that is easy to read, and written back in the layout that it came in.

import { KIB } from '../../../shared/base/limits'

/** JSON up to this length can be checked and joined at each key. */
export const LONGEST_PARSED = 256 * KIB

const STRING_OR_GAP = /"(?:[^"\\]|\\.)*"|[,:]|\s+/g

function joinJson(text: string, gap: string): string {
  return text.replace(STRING_OR_GAP, (piece) => (piece[0] === '"' ? piece : piece.trim() && piece + gap))
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** The way from indented JSON back to the one line that it was made from. Undefined unless that way is exact. */
export function oneLineWriter(original: string, formatted: string): ((typed: string) => string) | undefined {
  const end = original.slice(original.trimEnd().length)
  const gap = ['', ' '].find((gap) => joinJson(formatted, gap) + end === original)
  // In broken JSON there is no telling which spaces are inside strings.
  return gap === undefined ? undefined : (typed) => (isJson(typed) ? joinJson(typed, gap) + end : typed)
}

export const hasOnlyCrlf = (text: string): boolean => text.includes('\r\n') && !/\r(?!\n)|(?<!\r)\n/.test(text)
export const withoutCrlf = (text: string): string => text.replaceAll('\r\n', '\n')
export const withCrlf = (text: string): string => withoutCrlf(text).replaceAll('\n', '\r\n')

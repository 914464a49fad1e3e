import { succeeded } from '../../../base/outcome'
import { writeUnicodeEscapes } from '../writing/backslashes'
import { ofText } from '../writing/text'
import { countMatches, proposeEscapes } from './escapes'
import type { Layer } from './layer'

const ESCAPE = /\\(?:u[0-9a-f]{4}|u\{[0-9a-f]{1,6}\}|U[0-9a-f]{8}|x[0-9a-f]{2})/gi
/** In code and regular expressions an escape is meant as written. Their strings are still looked at one by one. */
const CODE = /(?<!\\)\\[^uUxnrtbf0\\"'/]|-\\[ux]\w{2,4}\]|[[|]\\[ux]|[=(:,[?+] ?['"`/]\\[ux]|[;{]\r?$/m
const BITS = 8
/** These are escaped because they must be, not to hide anything. */
const CONTROL = /\\(?:(?:x|u00)(?:[01]|5c|7f|a0)|ufe[0f]f|ufff|u200|u202[8-f])/gi

export const unicodeEscape: Layer = {
  steps: { 'unicode-escape': 'Unicode escapes' },
  isInline: true,
  propose(text) {
    if (!text.includes('\\')) return []
    if (countMatches(text, ESCAPE, 1) === 0) {
      // Backslashes that a string literal doubled matter only if they spoil an encoding.
      const doubled = /\s/.test(text) ? [] : proposeEscapes('unicode-escape', text, /\\\\/g, 0)
      return doubled.map((proposal) => ({ ...proposal, bits: BITS, needsInnerLayer: true }))
    }
    if (CODE.test(text) || countMatches(text, CONTROL, 4096) === countMatches(text, ESCAPE, 4097)) return []
    return proposeEscapes('unicode-escape', text, ESCAPE, BITS)
  },
  wrap: ofText((text, found) => succeeded(writeUnicodeEscapes(text, found))),
}

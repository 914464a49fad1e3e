import { succeeded } from '../../../base/outcome'
import { writeReferences } from '../writing/references'
import { ofText } from '../writing/text'
import { countMatches, proposeEscapes } from './escapes'
import type { Layer } from './layer'

const REFERENCE = /&(?:#\d{1,8}|#x[0-9a-f]{1,8}|[a-z][a-z0-9]{1,31});/gi
/** An encoder would have escaped these, so beside them a reference belongs to markup or code. */
const UNESCAPED = /<[a-z/!]|&(?![#a-z0-9]{2,32};)/gi
/** Code about references puts them in quotes. */
const QUOTED = /(['"`])&#?\w{1,32};\1/g
const BITS = 6
const DOUBT_BITS = 30
const FEW_DOUBTS = 4

export const html: Layer = {
  steps: { html: 'HTML entities' },
  isInline: true,
  propose(text) {
    if (!text.includes('&') || !text.includes(';')) return []
    const doubts = countMatches(text, UNESCAPED, 4096) + countMatches(text, QUOTED, 4096)
    // A reference saves about as much as a doubt costs, so a long document need not be decoded to see it lose.
    if (doubts > 2 * countMatches(text, REFERENCE, 4096) + FEW_DOUBTS) return []
    return proposeEscapes('html', text, REFERENCE, BITS + DOUBT_BITS * doubts)
  },
  wrap: ofText((text, found) => succeeded(writeReferences(text, found))),
}

import { cutNotes, ELLIPSIS_REPAIR } from './layers/cut'
import type { Proposal } from './layers/layer'
import { isQuotedBytes } from './layers/printed/byte-string'

const QUOTES: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’', '«': '»', '„': '“' }
const FENCE = '```'

export interface Unwrapped {
  text: string
  /** Where `text` starts in what was copied. */
  start: number
  /** The closing quote, if it had quotes. */
  quote?: string
  /** They name all that was taken off but a final line break. */
  repairs: string[]
}

/** A value without what copying left around it. */
export function unwrap(copied: string): Unwrapped {
  // In mojibake a no-break space may be the second half of the last letter.
  if (copied.endsWith('Ã\u00a0') && copied === copied.trimStart()) return { text: copied, start: 0, repairs: [] }
  const repairs: string[] = []
  let text = copied
  let start = 0
  const narrow = (from: number, to: number): void => {
    const inside = text.slice(from, to).trimEnd()
    text = inside.trimStart()
    start += from + inside.length - text.length
  }

  narrow(0, copied.length)
  if (copied.startsWith('\ufeff')) repairs.push('removed a byte-order mark')
  else if (text !== copied && ![`${text}\n`, `${text}\r\n`].includes(copied)) repairs.push('removed surrounding spaces')

  if (text.startsWith(FENCE) && text.endsWith(FENCE) && text.length > 6) {
    narrow(/^```(?:[a-z]{0,12}\r?\n)?/.exec(text)![0].length, -FENCE.length)
    repairs.push('removed a code fence')
  }

  const opening = /^[bu]['"]/.test(text) ? 1 : 0
  const closer = QUOTES[text.charAt(opening)]
  const closing = closer ? text.indexOf(closer, opening + 1) : -1
  const isQuoted = closing > 0 && text.length - closing <= 2 && /^[,;]?$/.test(text.slice(closing + 1))
  const losesQuotes = isQuoted && !isQuotedBytes(text)
  if (losesQuotes) {
    narrow(opening + 1, closing)
    repairs.push('removed surrounding quotes')
  }

  const ellipsis = /[\w+/-](\.\.\.|…)$/.exec(text.slice(-4))?.[1]
  if (ellipsis && text.length > 16 && !text.includes(' ')) {
    text = text.slice(0, -ellipsis.length)
    repairs.push(ELLIPSIS_REPAIR)
  }
  return { text, start, quote: losesQuotes ? closer : undefined, repairs }
}

/** Puts what `unwrap` did before each proposal's own repairs. */
export const withRepairs = (proposals: Proposal[], repairs: string[]): Proposal[] =>
  repairs.length === 0
    ? proposals
    : proposals.map((proposal) => ({
        ...proposal,
        repairs: [...repairs, ...(proposal.repairs ?? [])],
        notes: proposal.notes?.some(({ kind }) => kind === 'partial')
          ? proposal.notes
          : [...cutNotes(repairs), ...(proposal.notes ?? [])],
      }))

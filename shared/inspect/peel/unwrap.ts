import type { Proposal } from './layers/layer'

const QUOTES: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’', '«': '»', '„': '“' }
const FENCE = '```'

/** A value without what copying left around it. `repairs` name all of that but a final line break. */
export function unwrap(copied: string): { text: string; repairs: string[] } {
  const repairs: string[] = []
  let text = copied.trim()
  if (copied.startsWith('\ufeff')) repairs.push('removed a byte-order mark')
  else if (text !== copied && ![`${text}\n`, `${text}\r\n`].includes(copied)) repairs.push('removed surrounding spaces')

  if (text.startsWith(FENCE) && text.endsWith(FENCE) && text.length > 6) {
    text = text
      .slice(3, -3)
      .replace(/^[a-z]{0,12}\r?\n/, '')
      .trim()
    repairs.push('removed a code fence')
  }

  const opening = /^[bu]['"]/.test(text) ? 1 : 0
  const closer = QUOTES[text.charAt(opening)]
  const closing = closer ? text.indexOf(closer, opening + 1) : -1
  if (closing > 0 && text.length - closing <= 2 && /^[,;]?$/.test(text.slice(closing + 1))) {
    text = text.slice(opening + 1, closing).trim()
    repairs.push('removed surrounding quotes')
  }

  const ellipsis = /[\w+/-](\.\.\.|…)$/.exec(text.slice(-4))?.[1]
  if (ellipsis && text.length > 16 && !text.includes(' ')) {
    text = text.slice(0, -ellipsis.length)
    repairs.push('removed the ellipsis where it was truncated')
  }
  return { text, repairs }
}

/** Puts what `unwrap` did before each proposal's own repairs. */
export const withRepairs = (proposals: Proposal[], repairs: string[]): Proposal[] =>
  repairs.length === 0
    ? proposals
    : proposals.map((proposal) => ({ ...proposal, repairs: [...repairs, ...(proposal.repairs ?? [])] }))

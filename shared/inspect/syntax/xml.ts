import { MAX_NESTING } from '../model/budget'
import type { SyntaxCheck } from './json'

// A tolerant tokenizer with positions. It never reads a DTD, so no entity is expanded and nothing is fetched.

interface XmlToken {
  kind: 'open' | 'close' | 'empty' | 'text' | 'cdata' | 'other' | 'cut'
  name: string
  start: number
  end: number
}

const TAG_START = /<(\/?)([A-Za-z_\u00c0-\ud7ff][\w:.\u00b7-\ud7ff-]{0,200})(?=[\s/>]|$)/y
const SECTIONS = [
  { opener: '<![CDATA[', closer: ']]>', kind: 'cdata' },
  { opener: '<!--', closer: '-->', kind: 'other' },
  { opener: '<?', closer: '?>', kind: 'other' },
  { opener: '<!', closer: '>', kind: 'other' },
] as const

/** Past the `>` that is in no attribute value, or -1. */
function endOfTag(text: string, from: number): number {
  for (let i = from; i < text.length; i++) {
    const character = text[i]!
    if (character === '>') return i + 1
    if ((character === '"' || character === "'") && (i = text.indexOf(character, i + 1)) < 0) break
  }
  return -1
}

function markupAt(text: string, start: number): XmlToken | undefined {
  const cut: XmlToken = { kind: 'cut', name: '', start, end: text.length }
  TAG_START.lastIndex = start
  const [head, slash, name = ''] = TAG_START.exec(text) ?? []
  if (head) {
    const end = endOfTag(text, start + head.length)
    return end < 0 ? cut : { kind: slash ? 'close' : text[end - 2] === '/' ? 'empty' : 'open', name, start, end }
  }
  const section = SECTIONS.find(({ opener }) => text.startsWith(opener, start))
  if (!section) return undefined
  const closing = text.indexOf(section.closer, start + section.opener.length)
  return closing < 0 ? cut : { kind: section.kind, name: '', start, end: closing + section.closer.length }
}

export function* xmlTokens(text: string): Generator<XmlToken> {
  let textStart = 0
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', Math.max(at + 1, textStart))) {
    const markup = markupAt(text, at)
    if (!markup) continue
    if (at > textStart) yield { kind: 'text', name: '', start: textStart, end: at }
    yield markup
    textStart = markup.end
  }
  if (textStart < text.length) yield { kind: 'text', name: '', start: textStart, end: text.length }
}

/** Undefined unless the text starts with markup. HTML, whose tags need not pair, is mostly "broken". */
export function checkXml(text: string): SyntaxCheck | undefined {
  if (!/^\s*<[A-Za-z_\u00c0-\ud7ff?!]/.test(text)) return undefined
  const open: string[] = []
  let tags = 0
  let isBroken = false
  let isCut = false
  for (const { kind, name, start, end } of xmlTokens(text)) {
    if (kind === 'open' && !isBroken && open.push(name) > MAX_NESTING) return { state: 'too deep', end: start }
    if (kind === 'close') isBroken ||= open.pop() !== name
    if (kind === 'text' && open.length === 0) isBroken ||= text.slice(start, end).trim() !== ''
    isCut = kind === 'cut'
    if (name) tags += kind === 'empty' || end - start > name.length + 3 ? 2 : 1
  }
  if (tags < 2) return undefined
  return { state: isBroken ? 'broken' : isCut || open.length > 0 ? 'truncated' : 'whole', end: text.length }
}

/** One element a line; an element that holds only text stays on its line. */
export function formatXml(text: string, maxLength: number): string | undefined {
  let formatted = ''
  let depth = 0
  let staysOnLine = false
  for (const { kind, start, end } of xmlTokens(text)) {
    const piece = text.slice(start, end)
    if (kind === 'text' && !piece.trim()) continue
    if (kind === 'close') depth = Math.max(0, depth - 1)
    const joins: boolean = staysOnLine && (kind === 'text' || kind === 'cdata' || kind === 'close')
    formatted += joins ? piece : `${formatted && '\n'}${'  '.repeat(depth)}${piece.trim()}`
    staysOnLine = kind === 'open' || (joins && kind !== 'close')
    if (kind === 'open') depth++
    if (formatted.length > maxLength) return undefined
  }
  return formatted
}

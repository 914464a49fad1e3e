// YAML's four ways to write a string, read from the text that a value takes up.

const BLOCK_HEADER = /^([|>])([+\d-]{0,2})[ \t]*(?:#.*)?(?:\r?\n|$)/
const ESCAPE = /\\(?:\r?\n[ \t]*|x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8}|[^])/gi
// prettier-ignore
const ESCAPED: Record<string, string> = {
  0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b', N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029',
}

export interface Scalar {
  text: string
  /** How much of what is written belongs to it: a comment may follow. */
  length: number
}

export function readEscape(escape: string): string {
  if (/^\\\r?\n/.test(escape)) return ''
  const code = escape.length > 2 ? parseInt(escape.slice(2), 16) : undefined
  if (code === undefined) return ESCAPED[escape[1]!] ?? escape[1]!
  return code <= 0x10ffff ? String.fromCodePoint(code) : escape
}

/** A line break is a space, unless an empty line follows. Lines without spaces are a wrapped value, and stay lines. */
function fold(lines: string[]): string {
  if (lines.length > 1 && lines.every((line) => !line.includes(' '))) return lines.join('\n')
  const isFolded = (line: string): boolean => !/^[ \t]/.test(line)
  let previous: string | undefined
  let empty = 0
  let text = ''
  for (const [index, line] of lines.entries()) {
    if (line === '' && index > 0 && index < lines.length - 1) empty++
    else {
      if (previous !== undefined)
        text += isFolded(previous) && isFolded(line) ? '\n'.repeat(empty) || ' ' : '\n'.repeat(empty + 1)
      text += line
      ;[previous, empty] = [line, 0]
    }
  }
  return text
}

function foldFlow(text: string): string {
  if (!text.includes('\n')) return text
  const lines = text.split('\n')
  return fold(
    lines.map((line, i) => (i === 0 ? line.trimEnd() : i === lines.length - 1 ? line.trimStart() : line.trim())),
  )
}

/** The parts of a block scalar as it is written. Undefined for any other. */
export function blockOf(written: string): { header: string; margin: string } | undefined {
  const header = BLOCK_HEADER.exec(written)?.[0]
  return header === undefined ? undefined : { header, margin: /^( *)\S/m.exec(written.slice(header.length))?.[1] ?? '' }
}

function readBlock(written: string, header: string, margin: string): string {
  if (header === written) return ''
  const lines = written
    .slice(header.length)
    .split(/\r?\n/)
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line.trimStart()))
  return (header.startsWith('>') ? fold(lines) : lines.join('\n')) + (/^.\d?-/.test(header) ? '' : '\n')
}

/** Past the quote that closes the one at `start`, or -1. */
export function endOfQuoted(text: string, start: number): number {
  const mark = text[start]
  for (let at = start + 1; at < text.length; at++) {
    if (mark === '"' ? text[at] === '\\' : text[at] === mark && text[at + 1] === mark) at++
    else if (text[at] === mark) return at + 1
  }
  return -1
}

export function readScalar(written: string): Scalar {
  if (!/[\s"'|>]/.test(written)) return { text: written, length: written.length }
  const block = blockOf(written)
  if (block) return { text: readBlock(written, block.header, block.margin), length: written.length }
  const length = /^["']/.test(written) ? endOfQuoted(written, 0) : -1
  if (length > 0 && /^\s*(?:#|$)/.test(written.slice(length))) {
    const inside = written.slice(1, length - 1)
    if (written[0] === "'") return { text: foldFlow(inside).replaceAll("''", "'"), length }
    const joined = inside.replace(ESCAPE, (escape) => (readEscape(escape) === '' ? '' : escape))
    return { text: foldFlow(joined).replace(ESCAPE, readEscape), length }
  }
  const comment = written.search(/\s#/)
  const plain = (comment < 0 ? written : written.slice(0, comment)).trimEnd()
  return { text: foldFlow(plain), length: plain.length }
}

import { firstLines, linesOf, plainDocument, valueAt, type DocumentKind, type Value } from './document'

/** Not the start of padding, nor of a quoted-printable letter. */
const ASSIGNMENT = /^\s*(?:export +)?([A-Za-z_][\w.-]{0,200}) ?= ?(?!=|[C-F][0-9A-F]=[89AB])/
const SECTION = /^\[[^\]]+\]\s*$/

/** Single quotes keep a shell from expanding anything. */
export const quoteForShell = (text: string): string =>
  /^[\w./:@%+,=-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`

function* valuesOf(text: string): Generator<Value> {
  let resumeAt = 0
  let number = 0
  for (const line of linesOf(text)) {
    number++
    if (line.start < resumeAt) continue
    const [head = '', key] = ASSIGNMENT.exec(line.text) ?? []
    const written = line.text.slice(head.length)
    if (!key || !written) {
      yield { ...valueAt(`line ${number}`, line.text, line.start), key: undefined }
      continue
    }
    const start = line.start + head.length
    const closing = /^["']/.test(written) ? text.indexOf(written[0]!, start + 1) : -1
    if (closing < 0 || text[closing - 1] === '\\') {
      yield { quote: quoteForShell, ...valueAt(key, written.replace(/ #.*/, '').trimEnd(), start) }
    } else {
      resumeAt = closing + 1
      yield { quote: quoteForShell, ...valueAt(key, text.slice(start + 1, closing), start), end: resumeAt }
    }
  }
}

/** .env, .properties and INI files. */
export const env: DocumentKind = (text) => {
  if (!text.includes('=')) return undefined
  const lines = firstLines(text, 3).filter((line) => !SECTION.test(line))
  const isAssignment = (line: string): boolean => ASSIGNMENT.test(line) && !/[;,({]$/.test(line)
  const hasValue = lines.some((line) => /=[^=]/.test(line))
  const isAlone = lines.length === 1 && !/^(export +)?[A-Z][A-Z0-9_]+=(\S+|"[^"]*"|'[^']*')$/.test(lines[0]!.trim())
  // A line of several pairs is a log line.
  const isLog = lines.some((line) => /^\w+=[^\s"']* \w+=/.test(line))
  if (!hasValue || isAlone || isLog || !lines.every(isAssignment)) return undefined
  return plainDocument('Variables', valuesOf(text))
}

import type { Writer } from '../model/place'
import { lineAfter, lineFrom, textOf } from '../tidy/lines'
import { NARROWEST_SCREEN } from '../tidy/wrapped'
import { firstLines, linesOf, plainDocument, type DocumentKind, type Value } from './document'
import { quoted } from './quoting'
import { readShellWord, shellWord } from './shell'
import { continuesValue, StrayLines } from './stray'

/** Not the start of padding, nor of a quoted-printable letter. */
const ASSIGNMENT = /^\s*(?:export +)?([A-Za-z_][\w.-]{0,200})[ \t]{0,40}=[ \t]{0,40}(?!=|[C-F][0-9A-F]=[89AB])/
const SECTION = /^\[[^\]]+\]\s*$/
/** A section, a key that no shell takes, or room around the sign. */
const NOT_SHELL = /^\[[^\]\n]{1,200}\]\r?$|^\w{1,200}(?:[.-][\w.-]{0,200} ?=| +=)/m
/** INI and .properties files have no quotes that their readers agree on. */
const UNSAFE_IN_INI = /[\r\n]|^\s|\s$|\\$|(?:^|\s)[;#]/

const iniValue = quoted({
  fits: (edited, { text, written }) =>
    (!UNSAFE_IN_INI.test(edited) || UNSAFE_IN_INI.test(text)) && (written === text || !edited.includes(written[0]!)),
  quote(edited, { text, written }) {
    const mark = written === text ? '' : written[0]!
    return UNSAFE_IN_INI.test(edited) || (mark && edited.includes(mark)) ? undefined : mark + edited + mark
  },
  refusal: 'A value in this file cannot hold a line break, a comment sign, or spaces at its ends.',
})

/** Past the lines that a bare value goes on over: after a backslash, indented as INI has them, or broken by a terminal. */
function endOfBareValue(text: string, start: number, lineStart: number): number {
  let line = lineFrom(text, lineStart)
  for (let next; (next = lineAfter(text, line)); line = next) {
    const isBroken =
      (line.end - line.start >= NARROWEST_SCREEN || /\s/.test(text[next.start]!)) &&
      continuesValue(textOf(text, line), textOf(text, next).trimStart())
    // An empty variable looks like padded Base64.
    if (text[line.end - 1] !== '\\' && (!isBroken || /^[A-Z][A-Z_\d]{3,}=$/.test(textOf(text, next)))) break
  }
  return start + text.slice(start, line.end).replace(/ #.*/, '').trimEnd().length
}

function readValue(text: string, start: number, lineStart: number): { text: string; end: number } {
  const closing = /["']/.test(text.charAt(start)) ? text.indexOf(text[start]!, start + 1) : -1
  if (closing < 0) {
    const end = endOfBareValue(text, start, lineStart)
    return { text: text.slice(start, end), end }
  }
  const hasEscapedQuote = text[start] === '"' ? text[closing - 1] === '\\' : /[\\"]/.test(text.charAt(closing + 1))
  return hasEscapedQuote ? readShellWord(text, start) : { text: text.slice(start + 1, closing), end: closing + 1 }
}

function* valuesOf(text: string, write: Writer): Generator<Value> {
  const stray = new StrayLines(text)
  let resumeAt = 0
  let number = 0
  for (const line of linesOf(text)) {
    number++
    if (line.start < resumeAt) continue
    const [head = '', key] = ASSIGNMENT.exec(line.text) ?? []
    // Base64 that ends in one = is no assignment.
    if (!key || (head === line.text && /[a-z]/.test(key) && /[A-Z]/.test(key))) {
      stray.add(line, number)
      continue
    }
    yield* stray.take()
    const start = line.start + head.length
    const value = readValue(text, start, line.start)
    resumeAt = value.end
    yield { label: () => key, text: value.text, start, end: resumeAt, key, write }
    const rest = line.text.slice(resumeAt - line.start)
    if (rest.includes('#')) stray.add({ start: resumeAt, text: rest }, number)
  }
  yield* stray.take()
}

/** .env, .properties and INI files. */
export const env: DocumentKind = (text) => {
  if (!text.includes('=')) return undefined
  const lines = firstLines(text, 3).filter((line) => !SECTION.test(line) && !line.startsWith(';'))
  const isAssignment = (line: string): boolean => ASSIGNMENT.test(line) && !/[;,({]$/.test(line)
  const hasValue = lines.some((line) => /=[^=]/.test(line))
  const isAlone = lines.length === 1 && !/^(export +)?[A-Z][A-Z0-9_]+=(\S+|"[^"]*"|'[^']*')$/.test(lines[0]!.trim())
  // A line of several pairs is a log line.
  const isLog = lines.some((line) => /^\w+=[^\s"']* \w+=/.test(line))
  const isIni = (): boolean => NOT_SHELL.test(text.slice(0, 4096))
  if (!hasValue || (isAlone && !SECTION.test(firstLines(text, 1)[0]!)) || isLog || !lines.every(isAssignment))
    return undefined
  return plainDocument('variables', 'Variables', valuesOf(text, isIni() ? iniValue : shellWord))
}

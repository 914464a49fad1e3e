import { LIMIT_NOTES, MAX_NESTING } from '../model/budget'
import { note, type Note } from '../model/notes'
import { parseJsonString } from '../syntax/json'
import { firstLines, linesOf, type DocumentKind } from './document'
import { titleOf, valuesOfFields, type Field } from './fields'

// Block YAML by its indentation alone. Unlike a parser this takes fragments and templates, holds nothing in
// memory, and can stop at any line. A flow collection stays one value, and is searched as a text.

const KEY = /^(?:([\w.$/@][\w.$/@ -]{0,250})|"([^"]{0,250})"|'([^']{0,250})'):(?:[ \t]+|$)/
/** An anchor or a tag before a value. */
const PROPERTIES = /^(?:[&!]\S*(?: +|$)){0,2}/
const BLOCK_HEADER = /^[|>][+\d-]{0,2}[ \t]*(?:#.*)?(?:\r?\n|$)/
const ALIAS = /(?:^|[[,] ?)\*[\w-]+(?:$|[,\]])/
const ALIAS_NOTE = note('remark', 'YAML aliases are not expanded: each value is searched once, at its anchor.')

interface Level {
  indent: number
  name: string | number
}

/** A scalar whose lines are still coming: those indented further than its key. */
interface OpenScalar {
  start: number
  end: number
  indent: number
  isBinary: boolean
}

const isSafeUnquoted = (text: string): boolean =>
  /^[a-z/][\w./@+=-]*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)

/** A JSON string is a YAML string too. */
const quote = (decoded: string): string => (isSafeUnquoted(decoded) ? decoded : JSON.stringify(decoded))

const joinLines = (text: string, joint: string): string =>
  text.includes('\n')
    ? text
        .split('\n')
        .map((line) => line.trim())
        .join(joint)
    : text

/** Its text, and how much of what is written belongs to it: a comment may follow. */
function readScalar(written: string): { text: string; length: number } {
  const header = BLOCK_HEADER.exec(written)?.[0]
  if (header) {
    const block = written.slice(header.length)
    const margin = block.slice(0, Math.max(0, block.search(/[^ ]/)))
    return { text: block.slice(margin.length).replaceAll(`\n${margin}`, '\n'), length: written.length }
  }
  const mark = written.charAt(0)
  const uncommented = written.slice(0, written.search(/[ \t]#[^"']{0,200}$|$/)).trimEnd()
  const { length } = uncommented
  if (!/["']/.test(mark) || length < 2 || !uncommented.endsWith(mark))
    return { text: joinLines(uncommented, '\n'), length }
  const literal = joinLines(uncommented.replace(/\\\r?\n[ \t]*/g, ''), ' ')
  const inside = literal.slice(1, -1)
  return { text: mark === '"' ? (parseJsonString(literal) ?? inside) : inside.replaceAll("''", "'"), length }
}

/** Leaves the levels that a key or a dash at this indent ends, and enters its own. */
function enter(levels: Level[], indent: number, key: string | undefined): void {
  while (levels.length > 0 && levels.at(-1)!.indent > indent) levels.pop()
  const isSibling = (type: string): boolean => levels.at(-1)?.indent === indent && typeof levels.at(-1)!.name === type
  const previousIndex = isSibling('number') ? (levels.pop()!.name as number) : -1
  // A list may stand at the indent of its key.
  if (key !== undefined && isSibling('string')) levels.pop()
  levels.push({ indent, name: key ?? previousIndex + 1 })
}

function* fieldsOf(text: string, notes: Note[]): Generator<Field> {
  const say = (message: Note): unknown => notes.includes(message) || notes.push(message)
  const levels: Level[] = /\S\s{0,8}\n---/.test(text) ? [{ indent: -1, name: 0 }] : []
  let scalar: OpenScalar | undefined

  function* close(): Generator<Field> {
    if (!scalar) return
    const { start, end, isBinary } = scalar
    scalar = undefined
    const written = text.slice(start, end)
    if (/^[*[]/.test(written) && ALIAS.test(written)) say(ALIAS_NOTE)
    const { text: value, length } = readScalar(written)
    const path = levels.map(({ name }) => name)
    yield { path, text: value, start, end: start + length, quote, declared: isBinary ? ['base64'] : undefined }
  }

  for (const line of linesOf(text)) {
    let column = line.text.search(/\S/)
    if (column < 0) continue
    const endsPlainScalar = scalar && /\w/.test(text[scalar.start]!) && KEY.test(line.text.slice(column))
    if (scalar && column > scalar.indent && !endsPlainScalar) {
      scalar.end = line.start + line.text.length
      continue
    }
    yield* close()
    if (line.text[column] === '#') continue
    if (line.text.startsWith('---')) {
      if (levels[0]?.indent === -1 && levels.length > 1) enter(levels, -1, undefined)
      continue
    }

    let rest = line.text.slice(column)
    for (
      let dash;
      levels.length <= MAX_NESTING && (dash = /^-(?: +|$)/.exec(rest)?.[0]);
      rest = rest.slice(dash.length)
    ) {
      enter(levels, column, undefined)
      column += dash.length
    }
    const [head = '', ...names] = KEY.exec(rest) ?? []
    if (head) enter(levels, column, names.join(''))
    if (levels.length > MAX_NESTING) return void say(LIMIT_NOTES.nesting)

    const properties = PROPERTIES.exec(rest.slice(head.length))![0]
    const start = line.start + column + head.length + properties.length
    const end = line.start + line.text.length
    const indent = Math.max(0, Math.min(column, levels.at(-1)?.indent ?? 0))
    if (start < end && text[start] !== '#') scalar = { start, end, indent, isBinary: properties.includes('!!binary') }
  }
  yield* close()
}

export const yaml: DocumentKind = (text) => {
  if (!text.includes('\n')) return undefined
  const lines = firstLines(text, 4).filter((line) => !/^(---|%YAML)/.test(line))
  const isEntry = (line: string): boolean => KEY.test(line.replace(/^[\s-]+/, '')) && !/[,;{]$/.test(line)
  const continues = (line: string): boolean => isEntry(line) || /^(\s|- |\{\{)/.test(line)
  if (lines.length < 2 || !isEntry(lines[0]!) || !lines.every(continues)) return undefined
  const notes: Note[] = []
  const values = valuesOfFields(text, () => fieldsOf(text, notes))
  return { title: titleOf(text, 'YAML'), mime: 'application/yaml', extension: 'yaml', notes, values }
}

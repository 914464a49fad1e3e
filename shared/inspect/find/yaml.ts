import { LIMIT_NOTES, MAX_NESTING } from '../model/budget'
import { note, type Note } from '../model/notes'
import { endOfQuoted, readScalar } from '../syntax/yaml-scalar'
import { NARROWEST_SCREEN } from '../tidy/wrapped'
import { firstLines, linesOf, type DocumentKind, type Line } from './document'
import { titleOf, valuesOfFields, type Field } from './fields'
import { continuesValue, StrayLines } from './stray'
import { yamlFlowScalar, yamlScalar } from './yaml-quoting'

// Block YAML by its indentation alone. Unlike a parser this takes fragments and templates, holds nothing in
// memory, and can stop at any line. The `yaml` package is no option here: it takes 50 ms to load and several
// times a whole inspection's time to parse. The tests use it as the judge.

const KEY = /^(?:([\w.$/@][\w.$/@ -]{0,250})|"([^"]{0,250})"|'([^']{0,250})'):(?:[ \t]+|$)/
/** Once a text is known to be YAML, a key may hold colons, brackets and any letter, or be the sign for merging. */
const ANY_KEY =
  /^(?:([\w.$/@\xc0-\uffff](?:[\w.$/@ ()+*=,\xc0-\uffff-]|:(?=[\w:])){0,250}|<< ?)|"([^"]{0,250})"|'([^']{0,250})'):(?:[ \t]+|$)/
/** An anchor or a tag before a value. */
const PROPERTIES = /^(?:[&!]\S*(?: +|$)){0,2}/
/** One token of a flow collection: a sign, or the start of a scalar. A plain one ends before a sign. */
const FLOW_TOKEN =
  /\s*(?:#.*\n\s*){0,50}(?:([[\]{},]|:(?=[\s"'[{])|(?<=["']):)|(["'])|((?:[^\s[\]{},:]|:(?!\s)| {1,20}(?=[^\s#[\]{},:])){1,2000}[^\s[\]{},:]*))/y
/** What `openssl x509 -text` and its kin print, indented LDIF, and words before JSON, as Ansible has them. */
const NOT_YAML =
  /^\s+dn::? |^\s*\w{1,40}: .{1,200} [{[]\r?\n +"|^(?:Certificate(?: Request| Revocation List \(CRL\))?|OCSP Re\w+ Data):\r?\n {4}|^(?:RSA )?(?:Private|Public)-Key: \(/
/** YAML has no such escapes. Protobuf's text format, which looks like it, has. */
const isOctalString = (written: string): boolean =>
  /^".*"$/.test(written) && /\\[1-3][0-7]{2}/.test(written.replaceAll('\\\\', ''))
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
  firstLine: number
}

/** The scalars of `{a: b}` or `[a, b]`. Undefined if it is no whole collection, as in a template. */
function flowFields(text: string, start: number, end: number, outer: (string | number)[]): Field[] | undefined {
  const written = text.slice(start, end)
  const fields: Field[] = []
  const path = [...outer]
  let expectsKey = false
  for (let at = 0; path.length < MAX_NESTING;) {
    FLOW_TOKEN.lastIndex = at
    const [token, sign, mark, plain = ''] = FLOW_TOKEN.exec(written) ?? []
    if (!token || (sign === '{' && expectsKey)) return undefined
    const from = FLOW_TOKEN.lastIndex - (mark ?? plain).length
    at = mark ? endOfQuoted(written, from) : FLOW_TOKEN.lastIndex
    const last = path.at(-1)
    if (at < 0) return undefined
    if (sign === '{' || sign === '[') path.push(sign === '[' ? 0 : '')
    else if (sign === '}' || sign === ']') path.pop()
    else if (sign === ',' && typeof last === 'number') path[path.length - 1] = last + 1
    else if (!sign) {
      const { text: scalar } = readScalar(written.slice(from, at))
      if (expectsKey) path[path.length - 1] = scalar
      else fields.push({ path: [...path], text: scalar, start: start + from, end: start + at, write: yamlFlowScalar })
    }
    if (path.length === outer.length) return /^\s*(?:#|$)/.test(written.slice(at)) ? fields : undefined
    if (sign) expectsKey = sign === '{' || (sign === ',' && typeof last === 'string')
  }
  return undefined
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
  const stray = new StrayLines(text)
  let scalar: OpenScalar | undefined
  let number = 0
  /** A key has no value yet, so the next line that is indented further may be it. */
  let awaitsValue = false

  function* close(): Generator<Field> {
    if (!scalar) return
    const { start, end, isBinary, firstLine } = scalar
    scalar = undefined
    const written = text.slice(start, end)
    if (/^[*[]/.test(written) && ALIAS.test(written)) say(ALIAS_NOTE)
    const path = levels.map(({ name }) => name)
    const inFlow = /^[[{]/.test(written) ? flowFields(text, start, end, path) : undefined
    if (inFlow) return yield* inFlow
    if (isOctalString(written)) return yield* [{ path, text: written, start, end }]
    const { text: value, length } = readScalar(written)
    yield {
      path,
      text: value,
      start,
      end: start + length,
      write: yamlScalar,
      declared: isBinary ? ['base64'] : undefined,
    }
    if (length === written.length || written.includes('\n')) return
    stray.add({ start: start + length, text: written.slice(length) }, firstLine)
    yield* takeStray()
  }

  function* takeStray(): Generator<Field> {
    for (const value of stray.take()) yield { ...value, path: [] }
  }

  /** Whether the open scalar goes on in a line with this text at this column. */
  function goesOn({ start, end, indent }: OpenScalar, line: Line, column: number): boolean {
    const isPlain = /\w/.test(text[start]!)
    if (column > indent) return !isPlain || !(ANY_KEY.test(line.text.slice(column)) || line.text[column] === '#')
    if (/^[[{]/.test(text[start]!) && /^[\]}]/.test(line.text.slice(column))) return true
    const isAfterFullLine = line.start <= end + 2 && end - text.lastIndexOf('\n', end - 1) > NARROWEST_SCREEN
    return isAfterFullLine && continuesValue(text.slice(end - 8, end), line.text.slice(column))
  }

  for (const line of linesOf(text)) {
    number++
    let column = line.text.search(/\S/)
    if (column < 0) continue
    if (scalar && goesOn(scalar, line, column)) {
      scalar.end = line.start + line.text.length
      continue
    }
    yield* close()
    const isEntry = /^-(?: |$|--(?!-))/.test(line.text.slice(column)) || ANY_KEY.test(line.text.slice(column))
    const isValue = awaitsValue && column > (levels.at(-1)?.indent ?? 0)
    if (line.text[column] === '#' || !(isEntry || isValue)) {
      stray.add(line, number)
      continue
    }
    yield* takeStray()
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
    const [head = '', ...names] = ANY_KEY.exec(rest) ?? []
    if (head) enter(levels, column, names.join(''))
    if (levels.length > MAX_NESTING) return void say(LIMIT_NOTES.nesting)

    const properties = PROPERTIES.exec(rest.slice(head.length))![0]
    const start = line.start + column + head.length + properties.length
    const end = line.start + line.text.length
    const indent = Math.max(0, Math.min(column, levels.at(-1)?.indent ?? 0))
    if (text[start] === '#') stray.add({ start, text: text.slice(start, end) }, number)
    else if (start < end) scalar = { start, end, indent, isBinary: properties.includes('!!binary'), firstLine: number }
    awaitsValue = !scalar
  }
  yield* close()
  yield* takeStray()
}

/** One word before every line, or a number, is decoration, however much it looks like a key. */
function startAlike(lines: string[]): boolean {
  const words = new Set(lines.map((line) => line.trim().split(/\s/, 1)[0]!.replace(/^\d+/, '0')))
  return words.size === 1 && !words.has('-')
}

export const yaml: DocumentKind = (text) => {
  if (!text.includes('\n') || NOT_YAML.test(text)) return undefined
  const lines = firstLines(text, 4).filter((line) => !/^(---(?!-)|%YAML)/.test(line))
  const isEntry = (line: string): boolean => KEY.test(line.replace(/^\s*(?:-\s+){0,20}/, ''))
  const continues = (line: string): boolean => isEntry(line) || /^(\s|- |\{\{)/.test(line)
  const codeLines = lines.filter((line) => isEntry(line) && /[,;{]$/.test(line)).length
  const isCode = 2 * codeLines > lines.length && !lines.some((line) => line.endsWith(':'))
  if (startAlike(lines)) return undefined
  if (lines.length < 2 || !isEntry(lines[0]!) || !lines.every(continues) || isCode) return undefined
  const notes: Note[] = []
  const values = valuesOfFields(text, () => fieldsOf(text, notes))
  return { kind: 'yaml', title: titleOf(text, 'YAML'), mime: 'application/yaml', extension: 'yaml', notes, values }
}

import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type Scalar } from 'yaml'
import { KIB } from '../../limits'
import { LIMIT_NOTES, MAX_NESTING } from '../budget'
import { firstLines, type DocumentKind } from './document'
import { valuesOfFields, type Field } from './fields'
import { valuesInText } from './text'

const ENTRY = /^\s*(?:- +)?(?:[\w.$/@-]+|"[^"]*"|'[^']*'):(?:\s|$)/
/** The parser holds about a hundred times its input. A longer document is searched line by line. */
const MAX_PARSED_LENGTH = 768 * KIB
const ALIAS_NOTE = 'YAML aliases are not expanded: each value is searched once, at its anchor.'
const YAML = { title: 'YAML', mime: 'application/yaml', extension: 'yaml' }

/** The parser recurses, so it must not see this. */
function isTooDeep(text: string): boolean {
  if (new RegExp(`^[ ?:-]{${MAX_NESTING}}`, 'm').test(text)) return true
  let depth = 0
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + (bracket === '[' || bracket === '{' ? 1 : -1))
    if (depth > MAX_NESTING) return true
  }
  return false
}

const isSafeUnquoted = (text: string): boolean =>
  /^[a-z/][\w./@+=-]*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)

/** A JSON string is a YAML string too. */
const quote = (decoded: string): string => (isSafeUnquoted(decoded) ? decoded : JSON.stringify(decoded))

function fieldOf({ source = '', range, tag }: Scalar, path: Field['path'], text: string): Field {
  const [start, end] = range!
  const declared = tag?.endsWith(':binary') ? ['base64'] : undefined
  return { path, text: source.trimEnd(), start, end: start + text.slice(start, end).trimEnd().length, declared, quote }
}

export const yaml: DocumentKind = (text) => {
  const lines = firstLines(text, 3).filter((line) => !/^(---|%YAML)/.test(line))
  const continues = (line: string): boolean => ENTRY.test(line) || /^(\s|- )/.test(line)
  if (!ENTRY.test(lines[0] ?? '') || !lines.every(continues)) return undefined
  if (isTooDeep(text.slice(0, MAX_PARSED_LENGTH)))
    return { ...YAML, values: valuesInText(text), notes: [LIMIT_NOTES.nesting] }
  if (lines.length < 2) return undefined
  if (text.length > MAX_PARSED_LENGTH) return { ...YAML, values: valuesInText(text) }

  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false })
  if (documents.some(({ errors }) => errors.length > 0)) return undefined

  const fields: Field[] = []
  const notes = new Set<string>()
  const collect = (node: unknown, path: Field['path']): void => {
    if (isAlias(node)) notes.add(ALIAS_NOTE)
    else if (isScalar(node) && node.source) fields.push(fieldOf(node, path, text))
    else if (isSeq(node)) node.items.forEach((item, index) => collect(item, [...path, index]))
    else if (isMap(node)) {
      for (const { key, value } of node.items) collect(value, [...path, isScalar(key) ? (key.source ?? '') : '?'])
    }
  }
  documents.forEach(({ contents }, index) => collect(contents, documents.length > 1 ? [index] : []))
  return { ...YAML, notes: [...notes], values: valuesOfFields(text, () => fields) }
}

import { LIMIT_NOTES } from '../model/budget'
import { noteIf } from '../model/notes'
import { checkJson, jsonScalars, parseJsonString } from '../syntax/json'
import type { DocumentKind } from './document'
import { holdsJson, titleOf, valuesOfFields, type Field } from './fields'

/** A letter that cannot be read as it is written, unlike the `\u003c` of a careful encoder. */
const ESCAPED_LETTER = /\\u(?!00[0-9ab]|20|fe)[0-9a-f]{4}/i

const quote = (decoded: string): string => JSON.stringify(decoded)

function* fieldsOf(text: string): Generator<Field> {
  for (const { kind, path, start, end } of jsonScalars(text)) {
    if (kind !== 'string' || end - start === 2) continue
    const literal = text.slice(start, end)
    const written = literal.slice(1, -1)
    const value = parseJsonString(literal) ?? written
    const isLayer =
      value.length < written.length &&
      (holdsJson(value) || (ESCAPED_LETTER.test(written) && !ESCAPED_LETTER.test(value)))
    if (!isLayer) yield { path, text: value, start, end, quote }
    else
      yield {
        path,
        text: written,
        start,
        end,
        declared: ['json-string'],
        quote: (decoded) => (holdsJson(decoded) ? decoded : quote(decoded)),
      }
  }
}

export const json: DocumentKind = (text) => {
  const state = checkJson(text)?.state
  if (!state) return undefined
  const notes = [
    ...noteIf(state === 'truncated', 'partial', 'The JSON is truncated: it stops before its closing bracket.'),
    ...(state === 'too deep' ? [LIMIT_NOTES.nesting] : []),
  ]
  return {
    title: titleOf(text, 'JSON'),
    mime: 'application/json',
    extension: 'json',
    notes,
    values: valuesOfFields(text, () => fieldsOf(text)),
  }
}
